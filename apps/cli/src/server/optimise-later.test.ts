import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { thresholdFlag } from "./optimise-later";

const flag = thresholdFlag(process.versions.v8);

test.runIf(flag)("this Node knows the flag, which is four times its default", () => {
  const [name, value] = flag.split("=");
  const options = execFileSync(process.execPath, ["--v8-options"], { encoding: "utf8" });
  expect(options).toContain(`default: ${name}=${value / 4}\n`);
});

test("a V8 that was not measured is left alone", () => {
  expect(thresholdFlag("13.6.233.10-node.28")).toBeUndefined();
  expect(thresholdFlag("110.0.1")).toBeUndefined();
});
