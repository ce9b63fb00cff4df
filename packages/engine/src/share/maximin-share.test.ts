import { describe, expect, it } from "vitest";
import { bruteForceShare, drawValues, mostPiles } from "../../test/brute-force-share";
import { InputError } from "../limits";
import { Random } from "../random";
import { checkShareProof } from "./check-proof";
import { maximinShare } from "./maximin-share";

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const expand = (values, counts) => values.flatMap((value, item) => new Array(counts[item]).fill(value));
const between = (random, length, least, most) => Array.from({ length }, () => least + random.below(most - least + 1));

/** Solves, and holds the answer to all that it claims. */
function solved(values, bundles, options = {}) {
  const share = maximinShare(values, bundles, options);
  const { counts = values.map(() => 1) } = options;
  expect(share.partition).toHaveLength(bundles);
  expect(share.partition.flat().sort((a, b) => a - b)).toEqual(expand([...values.keys()], counts));
  expect(Math.min(...share.partition.map((pile) => sum(pile.map((item) => values[item]))))).toBe(share.lower);
  expect(checkShareProof({ values, counts, bundles, upper: share.upper, proof: share.proof })).toBe(true);
  return share;
}

function exact(values, bundles, options) {
  const share = solved(values, bundles, options);
  expect(share.upper).toBe(share.lower);
  return share.lower;
}

describe("maximinShare", () => {
  it.each([
    [[18, 12, 22, 22], 2, 34],
    [[11, 11, 11, 11, 22], 2, 33],
    // Minimising the largest pile leaves a smallest pile of 55.
    [[46, 39, 27, 26, 16, 13, 10], 3, 56],
    [[5, 3, 1, 0], 3, 1],
    // The largest unit equals the average rounded down, yet is no pile of its own.
    [[2, 1, 1, 1], 2, 2],
    [[4, 5], 1, 9],
    [[9, 9, 0], 3, 0],
    [[0, 0], 2, 0],
    [[], 2, 0],
    [[10 ** 14, 10 ** 14 - 1, 10 ** 14 - 2, 3], 2, 10 ** 14 + 3],
  ])("gives %j in %i bundles a share of %i", (values, bundles, share) => {
    expect(exact(values, bundles)).toBe(share);
  });

  it("agrees with brute force", () => {
    const random = new Random("brute force");
    for (let run = 0; run < 400; run++) {
      const values = drawValues(random, 1 + random.below(11));
      const bundles = 1 + random.below(5);
      expect(exact(values, bundles), JSON.stringify({ values, bundles })).toBe(bruteForceShare(values, bundles));
    }
  });

  it("agrees with brute force on the expanded units", () => {
    const random = new Random("counts");
    for (let run = 0; run < 200; run++) {
      const values = drawValues(random, 2 + random.below(3));
      const counts = between(random, values.length, 0, Math.floor(12 / values.length));
      const bundles = 2 + random.below(3);
      expect(exact(values, bundles, { counts })).toBe(bruteForceShare(expand(values, counts), bundles));
    }
  });

  it("agrees with a search of every subset on cash, a set and single things", () => {
    const random = new Random("cash");
    const counts = [100, 4, 1, 1, 1, 1, 1];
    for (let run = 0; run < 40; run++) {
      const values = [1 + random.below(900), ...between(random, 6, 1, 150).map((value) => 100 * value)];
      const bundles = 2 + random.below(5);
      expect(mostPiles(values, counts, exact(values, bundles, { counts }) + 1)).toBeLessThan(bundles);
    }
  });

  it("does not depend on the order of the items, even when the work runs out", () => {
    const random = new Random("order");
    for (const effort of [0, 0.0002, 0.002]) {
      for (let run = 0; run < 8; run++) {
        const values = drawValues(random, 32);
        const { lower, upper } = maximinShare(values, 7, { effort });
        expect(maximinShare(random.shuffle(values.slice()), 7, { effort })).toMatchObject({ lower, upper });
      }
    }
  });

  it("finds a planted split of 2,000 items into 100 bundles", () => {
    const random = new Random("planted");
    const piles = Array.from({ length: 100 }, () => between(random, 19, 1_000, 5_000));
    const values = random.shuffle(piles.flatMap((pile) => [...pile, 70_000 - sum(pile)]));
    expect(exact(values, 100)).toBe(70_000);
  });

  it("is exact on round numbers, nearly equal numbers and three items a bundle", () => {
    const random = new Random("stubborn");
    for (let run = 0; run < 3; run++) {
      exact([...between(random, 50, 1, 16).map((value) => 5 * value), ...between(random, 3, 1, 60)], 9);
      exact(between(random, 59, 85, 100), 7);
      exact(between(random, 30, 1, 1_000), 10);
    }
  });

  it("handles cash and sets as counts", () => {
    const random = new Random("estate");
    for (let run = 0; run < 5; run++) {
      const values = [...between(random, 1, 500, 40_000), ...between(random, 29, 20, 900).map((value) => 100 * value)];
      exact(values, 4, { counts: [100, 12, 12, ...new Array(27).fill(1)] });
    }
    expect(exact([7, 3], 100, { counts: [5_000, 5_000] })).toBe(500);
  });

  it("gives an honest range when the work runs out, and the same one each time", () => {
    const values = between(new Random("range"), 30, 1, 999_999_999);
    const range = solved(values, 5, { effort: 0.00005 });
    const share = exact(values, 5);
    expect(range.lower).toBeLessThan(share);
    expect(range.upper).toBeGreaterThan(share);
    expect(range.cutShort).toBe(false);
    expect(maximinShare(values, 5, { effort: 0.00005 })).toEqual(range);
  });

  it("stops at a deadline and says so", () => {
    const share = solved(between(new Random("late"), 60, 1, 10 ** 12), 6, { deadline: Date.now() - 1 });
    expect(share.cutShort).toBe(true);
    expect(share.lower).toBeLessThan(share.upper);
  });

  it.each([
    [[1, -1], 2, {}, { item: 1 }],
    [[1.5], 2, {}, { item: 0 }],
    [[Number.NaN], 2, {}, { item: 0 }],
    [[10 ** 14 + 1], 2, {}, { limit: "maxValue", item: 0 }],
    [[10 ** 14], 2, { counts: [91] }, { limit: "maxTotal" }],
    [new Array(2_001).fill(1), 2, {}, { limit: "maxItems" }],
    [[1], 2, { counts: [10_001] }, { limit: "maxUnits" }],
    [[1], 2, { counts: [-1] }, { item: 0 }],
    [[1], 2, { counts: [1, 1] }, {}],
    [[1], 101, {}, { limit: "maxBundles" }],
    [[1], 0, {}, {}],
    [[1], 2, { effort: Number.NaN }, {}],
  ])("refuses bad input (%#)", (values, bundles, options, where) => {
    expect(() => maximinShare(values, bundles, options)).toThrow(InputError);
    expect(() => maximinShare(values, bundles, options)).toThrow(expect.objectContaining({ where }));
  });
});
