import { type SpawnOptions, spawn } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { until } from "./until";

export function findProgram(...names: string[]): string | undefined {
  const folders = [...(process.env.PATH ?? "").split(delimiter), "/usr/sbin"];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

/** Whether tests that need a program from outside npm can run. Under CI, its absence is an error. */
export function canTestWith(name: string): boolean {
  if (findProgram(name)) return true;
  if (process.env.CI) throw new Error(`${name} is not on PATH, and CI may not skip the tests that need it.`);
  console.warn(`SKIPPING the tests that need ${name}: it is not on PATH.`);
  return false;
}

export interface Program {
  pid: number;
  /** Standard output and error so far. */
  output(): string;
  isRunning(): boolean;
  /** The exit status, or null after a signal. */
  exited: Promise<number | null>;
  /** Signals the program and waits for its end. */
  stop(signal?: NodeJS.Signals): Promise<number | null>;
  /** Like `until`, but gives up, showing the output, if the program ends first. */
  until(what: string, ask: () => unknown, timeoutMs?: number): Promise<void>;
}

const running = new Set<() => void>();
process.once("exit", () => {
  for (const kill of running) kill();
});

export function startProgram(file: string, args: string[], options: SpawnOptions = {}): Program {
  const child = spawn(file, args, { ...options, stdio: ["ignore", "pipe", "pipe"] });
  let output = "";
  let ended = false;
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding("utf8").on("data", (text) => {
      output += text;
    });
  }
  const kill = () => void child.kill("SIGKILL");
  running.add(kill);
  const exited = new Promise<number | null>((resolve, reject) => {
    child.once("error", reject).once("close", (status) => {
      ended = true;
      running.delete(kill);
      resolve(status);
    });
  });
  return {
    pid: child.pid as number,
    output: () => output,
    isRunning: () => !ended,
    exited,
    stop(signal = "SIGTERM") {
      child.kill(signal);
      return exited;
    },
    async until(what, ask, timeoutMs) {
      try {
        await until(what, () => ended || ask(), timeoutMs);
        if (ended) throw new Error("it ended");
      } catch (cause) {
        throw new Error(`No sign of ${what}. The program printed:\n${output}`, { cause });
      }
    },
  };
}
