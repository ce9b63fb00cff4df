import { setTimeout as sleep } from "node:timers/promises";
import { withConnection } from "@evenhand/db/connection";
import { migrate } from "@evenhand/db/migrations/migrate";
import { OperatorError } from "@evenhand/db/operator-error";

const PATIENCE_MS = 10_000;
/** Refused, or still starting: usual when the database and we are started together. */
const MAY_PASS = ["ECONNREFUSED", "ECONNRESET", "EAI_AGAIN", "57P03"];

export async function awaitDatabase(url: string): Promise<void> {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await withConnection(url, async () => {});
    } catch (error) {
      const { code = "", message } = error as NodeJS.ErrnoException;
      if (!MAY_PASS.includes(code) || Date.now() > deadline) {
        throw new OperatorError(`Cannot use the database at DATABASE_URL: ${message || code}.`);
      }
      await sleep(250);
    }
  }
}

export async function prepareDatabase(url: string): Promise<void> {
  await awaitDatabase(url);
  await migrate(url);
}
