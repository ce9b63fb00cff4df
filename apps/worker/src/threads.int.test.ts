import { createThreads } from "@evenhand/core/platform/threads";
import { expect, onTestFinished, test } from "vitest";

async function threadsUsedByFour(patienceMs) {
  const started = [];
  const count = (thread) => started.push(thread);
  process.on("worker", count);
  const threads = createThreads("solver-thread.js", { patienceMs });
  onTestFinished(async () => {
    process.off("worker", count);
    await threads.close();
  });
  const shares = await Promise.all(
    [1, 2, 3, 4].map((n) => threads.run("share", { values: [n, n, 2 * n], people: 2, bundles: 2 })),
  );
  expect(shares.map(({ lower }) => lower)).toEqual([2, 4, 6, 8]);
  return started.length;
}

test("a burst of small tasks starts no further thread", async () => {
  expect(await threadsUsedByFour(100_000)).toBe(1);
});

test("a task that has waited long enough gets a thread of its own", async () => {
  expect(await threadsUsedByFour(1)).toBe(4);
});
