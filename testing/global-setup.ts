import { migrate } from "@evenhand/db";
import { withConnection } from "@evenhand/db/connection";
import { startScratchPostgres } from "@evenhand/db/embedded/scratch-postgres";
import type { TestProject } from "vitest/node";

declare module "vitest" {
  interface ProvidedContext {
    postgresUrl: string;
  }
}

/** One Postgres for the whole run, with a migrated template that `freshDatabase` copies. */
export default async function setup(project: TestProject) {
  const postgres = await startScratchPostgres();
  await withConnection(postgres.url, (client) => client.query("CREATE DATABASE migrated"));
  await migrate(new URL("/migrated", postgres.url).href);
  project.provide("postgresUrl", postgres.url);
  return postgres.stop;
}
