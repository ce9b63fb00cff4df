import { randomBytes } from "node:crypto";
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { OperatorError } from "@evenhand/db/operator-error";
import { z } from "zod";

export const SECRET_SETTINGS = ["AUTH_SECRET", "EVENHAND_SEALING_KEYS", "EVENHAND_SIGNING_KEYS"] as const;

export const secretsSchema = z.object({
  AUTH_SECRET: z.string().min(1),
  EVENHAND_SEALING_KEYS: z.string().min(1),
  EVENHAND_SIGNING_KEYS: z.string().min(1),
  POSTGRES_PASSWORD: z.string().min(1),
});
export type Secrets = z.infer<typeof secretsSchema>;

export const newKey = () => randomBytes(32).toString("hex");

export const newSecrets = (): Secrets => ({
  AUTH_SECRET: newKey(),
  EVENHAND_SEALING_KEYS: newKey(),
  EVENHAND_SIGNING_KEYS: newKey(),
  POSTGRES_PASSWORD: newKey(),
});

export const secretsFile = (folder: string) => join(folder, "secrets.json");

export function readSecrets(folder: string): Secrets | undefined {
  const file = secretsFile(folder);
  if (!existsSync(file)) return undefined;
  const text = readFileSync(file, "utf8");
  try {
    return secretsSchema.parse(JSON.parse(text));
  } catch {
    throw new OperatorError(`${file} is damaged. Put back a copy of it, or restore a backup into a new data folder.`);
  }
}

/** Flushed and then renamed: a power cut must not leave sealed values without their key. */
export function writeSecrets(folder: string, secrets: Secrets): void {
  const file = secretsFile(folder);
  writeFileSync(`${file}.new`, `${JSON.stringify(secrets, null, 2)}\n`, { mode: 0o600, flush: true });
  renameSync(`${file}.new`, file);
}

/** Secrets given in the environment win over stored ones. */
export function useSecrets(secrets: Secrets): void {
  for (const name of SECRET_SETTINGS) process.env[name] ||= secrets[name];
}

export const secretsAreGiven = () => SECRET_SETTINGS.every((name) => process.env[name]);
