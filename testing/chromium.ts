import { mkdirSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packageRoot } from "@evenhand/db/package-root";
import type { LaunchOptions } from "@playwright/test";
import { findProgram } from "./programs";

/** A Chromium that needs no download from outside npm. Undefined means the installed Google Chrome. */
export async function findChromium(): Promise<string | undefined> {
  const found =
    process.env.CHROMIUM_PATH ??
    findProgram("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome");
  if (found || process.platform !== "linux" || process.arch !== "x64") return found;
  return unpackChromium();
}

/** Not into the shared temporary folder, where the package would take another user's copy for its own. */
async function unpackChromium(): Promise<string> {
  const folder = join(packageRoot(), "node_modules", ".cache", "chromium");
  mkdirSync(folder, { recursive: true });
  const shared = tmpdir();
  process.env.TMPDIR = folder;
  // This makes the package unpack the system libraries that Chromium needs, and point the environment at them.
  process.env.AWS_EXECUTION_ENV = "AWS_Lambda_nodejs20.x";
  const { default: packaged } = await import("@sparticuz/chromium");
  const program = await packaged.executablePath();
  process.env.TMPDIR = shared;
  // The package's own list looks for its fonts in /tmp.
  const fonts = join(folder, "fonts");
  writeFileSync(
    join(fonts, "fonts.conf"),
    `<fontconfig><dir>${fonts}</dir><cachedir>${folder}</cachedir></fontconfig>`,
  );
  return program;
}

export function launchOptions(executablePath: string | undefined): LaunchOptions {
  return { executablePath, channel: executablePath ? undefined : "chrome", args: ["--disable-gpu", "--disable-quic"] };
}
