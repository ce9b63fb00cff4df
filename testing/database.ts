import { randomBytes } from "node:crypto";
import { withConnection } from "@evenhand/db/connection";
import { inject } from "vitest";

async function copyOf(template: string): Promise<string> {
  const server = inject("postgresUrl");
  const name = `test_${randomBytes(8).toString("hex")}`;
  await withConnection(server, (client) => client.query(`CREATE DATABASE ${name} TEMPLATE ${template}`));
  return new URL(`/${name}`, server).href;
}

/** The address of a new, migrated database. It goes when the run ends. */
export const freshDatabase = () => copyOf("migrated");

export const unmigratedDatabase = () => copyOf("template0");
