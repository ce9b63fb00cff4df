import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const HINT = "//# allFunctionsCalledOnLoad\n";

/**
 * Marks the scripts that a page starts with. Chromium then compiles them on another thread while they arrive, and not
 * function by function while the person waits.
 * @param {string} built Next's folder.
 */
export function addCompileHints(built) {
  const pages = join(built, "server/app");
  const ofPages = readdirSync(pages, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith("page_client-reference-manifest.js"))
    .flatMap((name) => readFileSync(join(pages, name), "utf8").match(/static\/chunks\/[\w.~-]+\.js/g) ?? []);
  const { rootMainFiles } = JSON.parse(readFileSync(join(built, "build-manifest.json"), "utf8"));
  for (const name of new Set([...rootMainFiles, ...ofPages])) {
    const file = join(built, name);
    writeFileSync(file, HINT + readFileSync(file, "utf8"));
  }
}
