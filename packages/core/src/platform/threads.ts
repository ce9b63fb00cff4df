import { join } from "node:path";
import { parentPort, Worker } from "node:worker_threads";
import { packageRoot } from "@evenhand/db/package-root";
import type { Progress } from "@evenhand/engine";

const IDLE_MS = 60_000;
const BRIEF_MS = 50;

type Report = (progress: Progress) => void;
type TaskList = Record<string, (input: never, report: Report) => unknown>;

export type Threads<Tasks extends TaskList> = ReturnType<typeof createThreads<Tasks>>;

/** The whole of a thread's script. An error ends the thread and reaches the pool as its "error" event. */
export function serveTasks(tasks: TaskList) {
  parentPort?.on("message", async ({ name, input }: { name: string; input: never }) => {
    const briefUntil = performance.now() + BRIEF_MS;
    let started = false;
    const result = await tasks[name](input, (progress) => {
      // Each message wakes the other thread, and most tasks end before anybody could see their steps.
      if (!started || performance.now() > briefUntil) parentPort?.postMessage({ progress });
      started = true;
    });
    parentPort?.postMessage({ result });
  });
}

/**
 * Runs tasks on threads of `script`, an entry point of the build. The caller bounds their number. A task waits at most
 * `patienceMs` for a thread before it gets a new one, so that large tasks do not hold up small ones. One thread stays
 * warm; the others end when idle. With `lazy`, the first starts with the first task.
 */
export function createThreads<Tasks extends TaskList>(script: string, { lazy = false, patienceMs = 0 } = {}) {
  const all = new Set<Worker>();
  const idle = new Map<Worker, NodeJS.Timeout>();
  const waiting = new Set<(thread: Worker) => void>();

  function spawn() {
    const thread = new Worker(join(packageRoot(), "dist", script));
    all.add(thread);
    // While it has a task, `run` hears of the error too.
    return thread.on("error", () => {}).on("exit", () => all.delete(take(thread)));
  }

  function take(thread: Worker) {
    clearTimeout(idle.get(thread));
    idle.delete(thread);
    return thread;
  }

  function rest(thread: Worker) {
    const [next] = waiting;
    if (next) return next(thread);
    idle.set(
      thread,
      setTimeout(() => idle.size > 1 && take(thread).terminate(), IDLE_MS),
    );
  }

  function nextThread() {
    // The one used last has the warmest compiled code.
    const last = [...idle.keys()].at(-1);
    if (last) return take(last);
    if (patienceMs === 0 || all.size === 0) return spawn();
    return new Promise<Worker>((resolve) => {
      const timer = setTimeout(() => give(spawn()), patienceMs);
      function give(thread: Worker) {
        clearTimeout(timer);
        waiting.delete(give);
        resolve(thread);
      }
      waiting.add(give);
    });
  }

  if (!lazy) rest(spawn());
  return {
    async run<N extends keyof Tasks>(name: N, input: Parameters<Tasks[N]>[0], onProgress?: Report) {
      type Result = Awaited<ReturnType<Tasks[N]>>;
      const thread = await nextThread();
      return new Promise<Result>((resolve, reject) => {
        const onExit = () => reject(new Error(`A thread of ${script} ended`));
        const onMessage = (message: { progress: Progress } | { result: Result }) => {
          if ("progress" in message) return onProgress?.(message.progress);
          rest(thread.off("message", onMessage).off("error", reject).off("exit", onExit));
          resolve(message.result);
        };
        thread.on("message", onMessage).on("error", reject).on("exit", onExit).postMessage({ name, input });
      });
    },
    /** Tasks that are still under way fail. */
    close: () => Promise.all([...all].map((thread) => take(thread).terminate())),
  };
}
