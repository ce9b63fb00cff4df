import { setFlagsFromString } from "node:v8";

/** Four times V8's own threshold, by its major version: those of Node 20 and 22. Others were not measured. */
const FLAGS: Record<string, string | undefined> = {
  11: "--interrupt-budget=270336",
  12: "--invocation-count-for-turbofan=12000",
};

export const thresholdFlag = (version: string) => FLAGS[version.split(".")[0]];

/**
 * Optimising all that a small division touches costs more than it saves over hundreds of them, and the loops of a large
 * one pass this threshold at once too. It holds for the whole process and slows a web server, so it is for workers alone.
 */
export function optimiseLater() {
  const flag = thresholdFlag(process.versions.v8);
  if (flag) setFlagsFromString(flag);
}
