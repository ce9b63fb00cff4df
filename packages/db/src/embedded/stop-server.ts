import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { withConnection } from "../connection";
import { OperatorError } from "../operator-error";

const CANNOT_CONNECT_NOW = "57P03";

/** Postgres's fast shutdown: open transactions roll back, and everything committed is written out. */
export function askToStop(binaries: string, pid: number): void {
  if (process.platform === "win32") spawnSync(join(binaries, "pg_ctl"), ["kill", "INT", String(pid)]);
  else process.kill(pid, "SIGINT");
}

function probe(url: string): Promise<"ready" | "busy" | "absent"> {
  return withConnection(url, async () => "ready" as const).catch((error) =>
    error.code === CANNOT_CONNECT_NOW ? "busy" : "absent",
  );
}

/**
 * Clears what a hard kill leaves: a server that still runs, or only its pid file. The number in that file may by now
 * be another program's, so it is signalled only if the server on the file's port accepts our password.
 */
export async function clearLeftovers(binaries: string, folder: string, urlAt: (port: number) => string) {
  const pidFile = join(folder, "postmaster.pid");
  for (let tries = 0; existsSync(pidFile); tries++) {
    if (tries === 600) throw new OperatorError(`An earlier Postgres on ${folder} does not stop.`);
    const [pid, , , port] = readIfThere(pidFile).split("\n").map(Number);
    const state = port ? await probe(urlAt(port)) : "absent";
    // Should backends of a killed server linger, Postgres still refuses to start: it finds their shared memory.
    if (state === "absent") return rmSync(pidFile, { force: true });
    if (state === "ready") askToStop(binaries, pid);
    await sleep(100);
  }
}

function readIfThere(file: string): string {
  try {
    return readFileSync(file, "utf8");
  } catch {
    return "";
  }
}
