import { mkdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { tempFolder } from "@evenhand/testing/command";
import { expect, onTestFinished, test } from "vitest";
import { findHolder, lock } from "./lock";

test.each([
  ["a short path", "data"],
  ["a path too long for a socket's name", "d".repeat(150)],
])("a folder with %s has one holder at a time", async (_, name) => {
  const parent = tempFolder();
  onTestFinished(() => rmSync(parent, { recursive: true }));
  const folder = join(parent, name);
  mkdirSync(folder);

  const first = await lock(folder);
  first.holder.address = "http://localhost:4000";
  await expect(lock(folder)).rejects.toThrow("already running at http://localhost:4000");
  await first.release();
  expect(await findHolder(folder)).toBeUndefined();
  await (await lock(folder)).release();
});
