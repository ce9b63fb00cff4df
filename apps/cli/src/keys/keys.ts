import { OperatorError } from "@evenhand/db/operator-error";
import { dataFolder } from "../data-folder/locate";
import { newKey, newSecrets, readSecrets, secretsFile, writeSecrets } from "../data-folder/secrets";

const KEY_LISTS = ["EVENHAND_SEALING_KEYS", "EVENHAND_SIGNING_KEYS"] as const;

export function printNewSecrets(): void {
  for (const [name, value] of Object.entries(newSecrets())) console.log(`${name}=${value}`);
}

/** Each list changes where the server reads it: in secrets.json, or in the environment, which only its owner can edit. */
export function rotateKeys(): void {
  const given = KEY_LISTS.filter((name) => process.env[name]);
  const stored = KEY_LISTS.filter((name) => !process.env[name]);
  if (stored.length > 0) {
    const folder = dataFolder();
    const secrets = readSecrets(folder);
    if (!secrets)
      throw new OperatorError(`There are no keys to rotate: ${stored[0]} is not set, and ${folder} holds none.`);
    for (const name of stored) secrets[name] = `${newKey()},${secrets[name]}`;
    writeSecrets(folder, secrets);
    console.error(`New keys are in ${secretsFile(folder)}. Restart Evenhand to use them, then make a backup.`);
  }
  if (given.length > 0) console.error("Give every web and worker process these settings, and restart them together:");
  for (const name of given) console.log(`${name}=${newKey()},${process.env[name]}`);
}
