import { runCommand } from "@evenhand/testing/command";
import { expect, test } from "vitest";

test.each([[["divvy"]], [["serve", "--fast"]], [["backup"]], [["keys", "melt"]]])(
  "%j is a usage error",
  async (args) => {
    expect(await runCommand(args)).toEqual({ status: 2, output: expect.stringMatching(/^error: /) });
  },
);

test("keys from the environment are rotated by printing them, with the old ones kept", async () => {
  const fresh = await runCommand(["keys", "new"]);
  const env = Object.fromEntries(fresh.output.match(/.+/g).map((line) => line.split("=")));
  const { output } = await runCommand(["keys", "rotate"], env);
  for (const name of ["EVENHAND_SEALING_KEYS", "EVENHAND_SIGNING_KEYS"]) {
    expect(output).toMatch(new RegExp(`^${name}=[0-9a-f]{64},${env[name]}$`, "m"));
  }
});
