import { setImmediate } from "node:timers/promises";
import { toUnits } from "@evenhand/engine";
import { expect, test } from "vitest";
import { spreadShares } from "./solve";
import { tasks } from "./solver-tasks";

test("spreads people over threads, solves equal rows once, and reports each person", async () => {
  const load = { calls: 0, now: 0, most: 0 };
  async function run(name, input) {
    load.calls++;
    load.most = Math.max(load.most, ++load.now);
    await setImmediate();
    load.now--;
    return tasks[name](input);
  }
  const values = [
    [1, 2, 3, 4, 5],
    [5, 5, 5, 5, 5],
    [1, 2, 3, 4, 5],
    [9, 9, 9, 4, 4],
  ];
  const done = [];
  const shares = await spreadShares({ run }, 2, toUnits({ values }), (progress) => done.push(progress.done));
  expect(shares.map(({ lower }) => lower)).toEqual([3, 5, 3, 8]);
  expect(load).toMatchObject({ calls: 3, most: 2 });
  expect(done).toEqual([0, 1, 2, 3, 4]);
});
