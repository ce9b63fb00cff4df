import { expect, it } from "vitest";
import { Random } from "./random";

const draws = (seed) => {
  const random = new Random(seed);
  return [random.uint32(), random.below(1_000), random.shuffle([0, 1, 2, 3, 4]).join("")];
};

it("keeps its draws, on which published tie-breaks depend", () => {
  expect(draws("evenhand")).toMatchInlineSnapshot(`
    [
      2162262847,
      164,
      "03124",
    ]
  `);
});

it("draws otherwise for another seed", () => {
  const seeds = ["", "a", "b", "ab", "ba", 0, 1];
  expect(new Set(seeds.map((seed) => draws(seed)[0])).size).toBe(seeds.length);
});

it("shuffles evenly, over seeds that differ little", () => {
  const seen = new Map();
  for (let seed = 0; seed < 6_000; seed++) {
    const order = new Random(seed).shuffle([0, 1, 2]).join("");
    seen.set(order, (seen.get(order) ?? 0) + 1);
  }
  expect(seen.size).toBe(6);
  for (const times of seen.values()) expect(Math.abs(times - 1_000)).toBeLessThan(120);
});
