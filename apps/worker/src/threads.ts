import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { packageRoot } from "@evenhand/core";
import type { Progress } from "@evenhand/engine";
import type { Tasks } from "./solver-tasks";

const IDLE_MS = 60_000;

export type Threads = ReturnType<typeof createThreads>;

/**
 * Never makes a task wait: the queues' concurrency bounds the number of threads, and a waiting line here would let a
 * large division hold up small ones. One thread stays warm; the others end when idle.
 */
export function createThreads() {
  const idle = new Map<Worker, NodeJS.Timeout>();

  function spawn() {
    const thread = new Worker(join(packageRoot(), "dist/solver-thread.js"));
    // While it has a task, `run` hears of the error too.
    return thread.on("error", () => {}).on("exit", () => take(thread));
  }

  function take(thread: Worker) {
    clearTimeout(idle.get(thread));
    idle.delete(thread);
    return thread;
  }

  function rest(thread: Worker) {
    idle.set(
      thread,
      setTimeout(() => idle.size > 1 && take(thread).terminate(), IDLE_MS),
    );
  }

  rest(spawn());
  return {
    run<N extends keyof Tasks>(name: N, input: Parameters<Tasks[N]>[0], onProgress?: (progress: Progress) => void) {
      // The one used last has the warmest compiled code.
      const last = [...idle.keys()].at(-1);
      const thread = last ? take(last) : spawn();
      return new Promise<ReturnType<Tasks[N]>>((resolve, reject) => {
        const onExit = () => reject(new Error("A solver thread ended"));
        const onMessage = (message: { progress: Progress } | { result: ReturnType<Tasks[N]> }) => {
          if ("progress" in message) return onProgress?.(message.progress);
          rest(thread.off("message", onMessage).off("error", reject).off("exit", onExit));
          resolve(message.result);
        };
        thread.on("message", onMessage).on("error", reject).on("exit", onExit).postMessage({ name, input });
      });
    },
    close: () => Promise.all([...idle.keys()].map((thread) => take(thread).terminate())),
  };
}
