import { readSettings } from "@evenhand/core";
import { OperatorError } from "@evenhand/db/operator-error";
import type { Cleanup } from "../cleanup";
import { openDataFolder, startDatabase } from "../data-folder/open";
import { SECRET_SETTINGS, secretsAreGiven } from "../data-folder/secrets";
import type { PageOptions } from "./command";
import { prepareDatabase } from "./prepare-database";
import { untilStopped } from "./until-stopped";

type Settings = ReturnType<typeof readSettings>;

/** Everything in one process. */
export function serve(pages: PageOptions): Promise<never> {
  return untilStopped(async (cleanup) => {
    const external = process.env.DATABASE_URL;
    const data = external && secretsAreGiven() ? undefined : await openDataFolder(cleanup);
    // A wrong setting should not have to wait for Postgres.
    readSettings({ ...process.env, DATABASE_URL: external || "postgresql://localhost/embedded" });
    if (data && !external) await startDatabase(data, cleanup);
    const settings = await prepare();
    await addWeb(settings, pages, cleanup);
    await addWorker(settings, cleanup);
    const address = new URL(settings.publicUrl).origin;
    if (data) data.holder.address = address;
    console.log(`Evenhand is ready at ${address}`);
    if (data) console.log(`Its data is in ${data.path}. Ctrl-C stops it.`);
  });
}

export function web(pages: PageOptions): Promise<never> {
  return untilStopped(async (cleanup) => {
    await addWeb(await prepareShared(), pages, cleanup);
  });
}

export function worker(): Promise<never> {
  return untilStopped(async (cleanup) => {
    await addWorker(await prepareShared(), cleanup);
  });
}

/** Processes that run apart must agree on the database and the secrets, so none of them makes its own. */
function prepareShared(): Promise<Settings> {
  const missing = ["DATABASE_URL", ...SECRET_SETTINGS].filter((name) => !process.env[name]);
  if (missing.length > 0) {
    throw new OperatorError(
      `Set ${missing.join(", ")}, the same for every process. \`evenhand keys new\` makes secrets; \`evenhand serve\` needs no settings.`,
    );
  }
  return prepare();
}

async function prepare(): Promise<Settings> {
  const settings = readSettings(process.env);
  await prepareDatabase(settings.databaseUrl);
  return settings;
}

async function addWeb(settings: Settings, { dev = false, pages }: PageOptions, cleanup: Cleanup): Promise<void> {
  // React and Next read these as they load.
  Object.assign(process.env, { NODE_ENV: dev ? "development" : "production", NEXT_TELEMETRY_DISABLED: "1" });
  const { startWeb } = await import("@evenhand/web");
  const running = await startWeb(settings, { dev, pages });
  cleanup.add(() => running.close());
}

async function addWorker(settings: Settings, cleanup: Cleanup): Promise<void> {
  const { startWorker } = await import("@evenhand/worker");
  const running = await startWorker(settings);
  cleanup.add(() => running.close());
}
