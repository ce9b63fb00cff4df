import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { packageRoot } from "../package-root";

export interface Migration {
  name: string;
  sql: string;
}

export const migrationsFolder = () => join(packageRoot(), "prisma", "migrations");

export const readSchema = () => readFileSync(join(packageRoot(), "prisma", "schema.prisma"), "utf8");

/** Oldest first. */
export function readMigrations(): Migration[] {
  const folder = migrationsFolder();
  return readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map((entry) => entry.name)
    .sort()
    .map((name) => ({ name, sql: readFileSync(join(folder, name, "migration.sql"), "utf8") }));
}
