import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The folder that holds prisma/, dist/ and apps/web, whether this runs from source, from the bundle or installed. */
export function packageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, "prisma", "schema.prisma"))) {
    if (folder === dirname(folder)) throw new Error("This installation of Evenhand lacks prisma/schema.prisma.");
    folder = dirname(folder);
  }
  return folder;
}
