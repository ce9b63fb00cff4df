import { publicKeyOf } from "@evenhand/certificate";
import { createDb, type Db } from "@evenhand/db";
import type { Backend } from "./backend/backend";
import { poolSizes, type Role } from "./backend/connections";
import { createEvents, type Events } from "./backend/events";
import { createJobs, type Jobs } from "./backend/jobs";
import { openBackend } from "./backend/open-backend";
import { openPool } from "./backend/pool";
import { createRateLimits, type RateLimits } from "./backend/rate-limits";
import { createWriteTrial } from "./backend/write-trial";
import { createLog, type Log } from "./log";
import { serveMetrics } from "./metrics";
import { createKeyring, type Keyring } from "./sealing/keyring";
import { registerKeys } from "./sealing/register-keys";
import { type Settings, SettingsError } from "./settings";
import { within } from "./within";

/** Everything that a use case may reach. */
export interface App {
  settings: Settings;
  log: Log;
  db: Db;
  keyring: Keyring;
  /** Of the key that signs today. */
  publicKey: string;
  backend: Backend;
  jobs: Jobs;
  events: Events;
  limits: RateLimits;
  tryWriting(): Promise<void>;
  close(): Promise<void>;
}

export async function openApp(settings: Settings, role: Role): Promise<App> {
  const log = createLog(settings, role);
  const sizes = poolSizes(settings, role);
  const pool = openPool(settings.databaseUrl, sizes.main, log);
  const db = createDb(pool);
  const keyring = createKeyring(settings.sealingKeys);
  let stopMetrics = () => {};
  let backend: Backend;
  try {
    await registerKeys(db, keyring, settings);
    stopMetrics = await serveMetrics(settings);
    backend = await openBackend(settings, role, sizes.backend, log);
  } catch (error) {
    stopMetrics();
    await pool.end();
    throw error;
  }

  const jobs = createJobs(backend, log);
  const events = createEvents(backend);
  const app: App = {
    settings,
    log,
    db,
    keyring,
    publicKey: publicKeyOf(settings.signingKeys[0]),
    backend,
    jobs,
    events,
    limits: createRateLimits(backend, settings.rateLimitFactor),
    tryWriting: createWriteTrial(db, log, settings.recoveryMs / 3),
    async close() {
      stopMetrics();
      await events.close();
      await jobs.close();
      await backend.close();
      await db.$disconnect();
      await pool.end();
    },
  };
  await within(10_000, jobs.ready()).catch(async (error: NodeJS.ErrnoException) => {
    if (error.code === "ETIMEDOUT") return log.warn({ error }, "starting while the queue is away");
    await app.close();
    throw new SettingsError(`Cannot use the queue: ${error.message}.`);
  });
  return app;
}
