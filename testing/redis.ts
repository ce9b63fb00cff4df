import { tmpdir } from "node:os";
import { freePort } from "./ports";
import { canTestWith, startProgram } from "./programs";

/** For `describe.skipIf(!hasRedis())`. */
export const hasRedis = () => canTestWith("redis-server");

export interface TestRedis {
  url: string;
  port: number;
  stop(): Promise<void>;
}

/** An empty Redis that keeps nothing on disk. */
export async function startRedis(port?: number): Promise<TestRedis> {
  port ??= await freePort();
  const flags = ["--port", String(port), "--bind", "127.0.0.1", "--save", "", "--dbfilename", `none-${port}.rdb`];
  const redis = startProgram("redis-server", flags, { cwd: tmpdir() });
  await redis.until("Redis", () => redis.output().includes("Ready to accept connections"));
  return { url: `redis://127.0.0.1:${port}`, port, stop: async () => void (await redis.stop()) };
}
