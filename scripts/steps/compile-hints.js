import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const HINT = "//# allFunctionsCalledOnLoad\n";

/**
 * Has Chromium compile each script on another thread while it arrives, and not function by function while the person
 * waits. Pages fetch a script only when they need it.
 * @param {string} folder
 */
export function addCompileHints(folder) {
  for (const name of readdirSync(folder).filter((name) => name.endsWith(".js"))) {
    writeFileSync(join(folder, name), HINT + readFileSync(join(folder, name), "utf8"));
  }
}
