import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import { packageRoot } from "@evenhand/db/package-root";

const isCheckout = () => existsSync(join(packageRoot(), "apps", "cli"));

/** An installed package keeps its data elsewhere, because an upgrade replaces the package's folder. */
export function dataFolder(): string {
  const { EVENHAND_DATA, XDG_DATA_HOME } = process.env;
  if (EVENHAND_DATA) return resolve(EVENHAND_DATA);
  if (isCheckout()) return join(packageRoot(), ".evenhand");
  return join(XDG_DATA_HOME || join(homedir(), ".local", "share"), "evenhand");
}

/**
 * Variables that are already set win over the file. The working directory's .env is never read: it may be another
 * project's, with another project's DATABASE_URL.
 */
export function loadSettingsFile(): void {
  const named = process.env.EVENHAND_ENV_FILE;
  const beside = join(packageRoot(), ".env");
  if (named) process.loadEnvFile(named);
  else if (named === undefined && existsSync(beside)) process.loadEnvFile(beside);
}
