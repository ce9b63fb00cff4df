// Makes dist/ for `npm pack`. Inside the repository, tsconfig's `paths` lead to the source instead.
import { copyFileSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import ts from "typescript";

const here = dirname(fileURLToPath(import.meta.url));
const entry = join(here, "src/index.ts");
const dist = join(here, "dist");

rmSync(dist, { recursive: true, force: true });
await build({ absWorkingDir: here, entryPoints: [entry], outdir: dist, bundle: true, format: "esm", target: "es2023" });
copyFileSync(join(here, "../../LICENSE"), join(dist, "LICENSE"));

const program = ts.createProgram([entry], {
  strict: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  // Neither Node's types nor the browser's, so that anything impure fails the build.
  lib: ["lib.es2023.d.ts"],
  types: [],
  declaration: true,
  emitDeclarationOnly: true,
  noEmitOnError: true,
  rootDir: dirname(entry),
  outDir: dist,
});
const { diagnostics } = program.emit(undefined, (file, text) => {
  mkdirSync(dirname(file), { recursive: true });
  // Under Node's module resolution, an import needs its extension.
  writeFileSync(file, text.replace(/((?:from |import\()"\.[^"]*)"/g, '$1.js"'));
});
if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
