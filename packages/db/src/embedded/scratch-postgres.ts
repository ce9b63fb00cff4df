import { randomBytes } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { startPostgres } from "./start-postgres";

/** An empty Postgres whose files go when it stops. */
export async function startScratchPostgres(): Promise<{ url: string; stop(): Promise<void> }> {
  const parent = mkdtempSync(join(tmpdir(), "evenhand-postgres-"));
  const password = randomBytes(16).toString("hex");
  const server = await startPostgres({ folder: join(parent, "postgres"), password, durable: false });
  return {
    url: server.url,
    async stop() {
      await server.stop();
      rmSync(parent, { recursive: true });
    },
  };
}
