import type { LaunchOptions } from "@playwright/test";
import { findProgram } from "./programs";

/** A Chromium that needs no download from outside npm. Undefined means the installed Google Chrome. */
export async function findChromium(): Promise<string | undefined> {
  const found =
    process.env.CHROMIUM_PATH ??
    findProgram("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome");
  if (found || process.platform !== "linux" || process.arch !== "x64") return found;
  // This makes the package unpack the system libraries that Chromium needs, and point the environment at them.
  process.env.AWS_EXECUTION_ENV = "AWS_Lambda_nodejs20.x";
  const { default: packaged } = await import("@sparticuz/chromium");
  return packaged.executablePath();
}

export function launchOptions(executablePath: string | undefined): LaunchOptions {
  return { executablePath, channel: executablePath ? undefined : "chrome", args: ["--disable-gpu", "--disable-quic"] };
}
