import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { addBrotli } from "./brotli.js";
import { addCompileHints } from "./compile-hints.js";
import { readJson, root, runNode, tool } from "./run.js";
import { whenStale } from "./when-stale.js";

export function generateClient() {
  return whenStale("packages/db/src/generated", ["prisma/schema.prisma"], () =>
    // Generating needs no schema engine, but Prisma downloads one unless it is shown some executable.
    runNode([tool("prisma"), "generate", "--no-hints"], { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath }),
  );
}

/** @returns {import("esbuild").BuildOptions} */
export function bundleOptions() {
  return {
    absWorkingDir: root,
    entryPoints: [
      "apps/cli/src/main.ts",
      "apps/worker/src/solver-thread.ts",
      "apps/web/server/files/drawing-thread.ts",
    ],
    entryNames: "[name]",
    outdir: "dist",
    bundle: true,
    // Each command loads only its own chunks, so `divide` starts without the server's.
    splitting: true,
    format: "esm",
    platform: "node",
    target: "node20",
    // next-auth's main file names Next's files with no extension, which Node cannot import. So it is bundled.
    external: Object.keys(readJson("package.json").dependencies).map((name) => name.replace(/^next-auth$/, "$&/*")),
    alias: Object.fromEntries(["server", "headers", "navigation"].map((name) => [`next/${name}`, `next/${name}.js`])),
    logLevel: "warning",
  };
}

/** The command, the web server and the worker, into dist/. */
export async function buildCommand() {
  await generateClient();
  await whenStale("dist", ["apps", "packages", "package.json", "scripts/steps/build.js"], async () => {
    const { build, stop } = await import("esbuild");
    rmSync(join(root, "dist"), { recursive: true, force: true });
    await build(bundleOptions()).catch(() => process.exit(1));
    await stop();
  });
}

export function buildFonts() {
  // Imported late, as the messages' code is below, since it needs what `install` brings.
  return whenStale("apps/web/.fonts", ["scripts/steps/fonts.js"], async () => (await import("./fonts.js")).cutFonts());
}

/** Next's pages, into apps/web/.next. */
export async function buildPages() {
  const sources = [
    "apps/web",
    "packages/engine",
    "packages/certificate",
    "packages/sheets",
    "packages/words",
    "packages/language",
    "scripts/messages",
    "scripts/steps/fonts.js",
    "scripts/steps/compile-hints.js",
  ];
  await buildFonts();
  await whenStale("apps/web/.next", sources, async () => {
    console.log("Building the pages…");
    const { routes, files } = await (await import("../messages/page-files.js")).pageFiles();
    runNode([tool("next"), "build", "apps/web"], { NODE_ENV: "production" });
    const built = join(root, "apps/web/.next");
    mkdirSync(join(built, "static/messages"), { recursive: true });
    for (const [name, text] of files) writeFileSync(join(built, "static/messages", name), text);
    writeFileSync(join(built, "page-routes.json"), JSON.stringify(routes));
    addCompileHints(join(built, "static/chunks"));
    await addBrotli(join(built, "static"), join(built, "cache/brotli"));
  });
}

export async function buildAll() {
  await buildCommand();
  await buildPages();
}
