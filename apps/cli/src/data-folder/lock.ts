// The lock is a listening socket. Unlike a file with a process id, it cannot outlive its holder or name a stranger.
import { createHash } from "node:crypto";
import { once } from "node:events";
import { mkdtempSync, rmSync, symlinkSync } from "node:fs";
import { connect, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import { OperatorError } from "@evenhand/db/operator-error";

/** What the holder tells those who ask. */
export interface Holder {
  pid: number;
  address?: string;
  databasePort?: number;
}

export interface Lock {
  holder: Holder;
  release(): Promise<void>;
}

const LONGEST_SOCKET_PATH = 100;
const ANSWER_MS = 5000;

async function atSocket<T>(folder: string, use: (path: string) => Promise<T>): Promise<T> {
  if (process.platform === "win32") {
    return use(`\\\\.\\pipe\\evenhand-${createHash("sha256").update(folder.toLowerCase()).digest("hex")}`);
  }
  if (Buffer.byteLength(join(folder, "lock")) <= LONGEST_SOCKET_PATH) return use(join(folder, "lock"));
  const short = mkdtempSync(join(tmpdir(), "evenhand-"));
  symlinkSync(folder, join(short, "data"));
  try {
    return await use(join(short, "data", "lock"));
  } finally {
    rmSync(short, { recursive: true });
  }
}

export function findHolder(folder: string): Promise<Holder | undefined> {
  return atSocket(folder, async (path) => {
    const socket = connect(path);
    socket.setTimeout(ANSWER_MS, () => {
      socket.destroy(new OperatorError(`Another Evenhand holds ${folder} but does not answer. Is it suspended?`));
    });
    try {
      return JSON.parse(await text(socket));
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "ENOENT" || code === "ECONNREFUSED") return undefined;
      throw error;
    }
  });
}

export async function lock(folder: string): Promise<Lock> {
  const holder: Holder = { pid: process.pid };
  const server = createServer((socket) => socket.on("error", () => {}).end(JSON.stringify(holder)));
  const listen = () => atSocket(folder, (path) => once(server.listen(path), "listening"));
  try {
    await listen();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EADDRINUSE") throw error;
    const other = await findHolder(folder);
    if (other) {
      const where = other.address ? ` at ${other.address}` : "";
      throw new OperatorError(`Evenhand is already running${where} on the data in ${folder} (process ${other.pid}).`);
    }
    rmSync(join(folder, "lock"), { force: true });
    await listen();
  }
  return { holder, release: async () => void (await once(server.close(), "close")) };
}
