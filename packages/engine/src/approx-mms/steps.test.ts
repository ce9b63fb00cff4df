import { describe, expect, test } from "vitest";
import { tightExample } from "../../test/instances";
import { bagFill } from "./bag-fill";
import { carryPartition } from "./carry-partition";
import { handOutLeftovers } from "./leftovers";
import { normalize, orderAgain } from "./normalize";
import { order } from "./order";
import { pickBack } from "./pick-back";
import { reduce } from "./reduce";

const alpha = { numerator: 7, denominator: 9 };
const over = (denominator, numerators) => numerators.map((numerator) => ({ numerator, denominator }));

test("order ranks units by value, ties by priority, and keeps their piles", () => {
  expect(order([2, 5, 2], [[1], [0, 2, 2]], 5, [1, 2, 0])).toEqual({
    values: [5, 2, 2, 2],
    items: [1, 2, 2, 0],
    piles: [0, 1, 1, 1],
    share: 5,
  });
});

describe("reduce", () => {
  const first = (values, share) =>
    reduce(
      [
        { values, share },
        { values, share },
      ],
      alpha,
    ).reductions[0];

  test.each([
    ["R1", [70, 35, 34, 34], [0]],
    ["R2", [69, 40, 30, 30], [1, 2]],
    ["R3", [45, 44, 25, 23, 22, 21], [2, 3, 4]],
    ["R4", [60, 30, 30, 20, 10, 10, 10, 10], [0, 4]],
  ])("%s applies from exactly α", (rule, values, ranks) => {
    expect(first(values, 90)).toMatchObject({ rule, agent: 0, ranks, value: 70 });
    expect(first(values, 91)).toBeUndefined();
  });

  test("R4 waits while R3 applies to anybody", () => {
    const wantsR4 = { values: [60, 30, 30, 20, 10, 10, 10, 10], share: 90 };
    const wantsR3 = { values: [45, 44, 25, 23, 22, 21, 0, 0], share: 90 };
    expect(reduce([wantsR4, wantsR3], alpha).reductions[0]).toMatchObject({ rule: "R3", agent: 1 });
  });

  test("R4 leaves a dummy good worth what the pair exceeds a share by", () => {
    expect(first([69, 23, 23, 23, 23, 21], 90)).toMatchObject({ rule: "R4", ranks: [0, 4], dummy: [0, 2] });
  });
});

describe("carryPartition", () => {
  test("better goods stand in for those that R2 takes", () => {
    const agent = { values: [9, 8, 7, 6, 5, 4], piles: [0, 0, 1, 2, 1, 2], share: 10 };
    expect(carryPartition([agent, agent, agent], 1, [{ ranks: [2, 3], dummy: null }])).toEqual([
      { ranks: [4, 0], total: 14 },
      { ranks: [5, 1], total: 12 },
    ]);
  });

  test("R4 merges two piles, and the dummy good makes up the share", () => {
    const agent = { values: [69, 23, 23, 23, 23, 19], piles: [0, 1, 1, 1, 1, 0], share: 88 };
    expect(carryPartition([agent, agent], 1, [{ ranks: [0, 4], dummy: [0, 4] }])).toEqual([
      { ranks: [1, 2, 3, 5], total: 92 },
    ]);
  });
});

test("normalize breaks the order, and ordering again mends it exactly", () => {
  const goods = normalize(
    [6, 5, 4, 1],
    [
      { ranks: [0, 2], total: 10 },
      { ranks: [1, 3], total: 7 },
    ],
  );
  expect(orderAgain(goods).map(({ rank, numerator, denominator }) => `${rank}: ${numerator}/${denominator}`)).toEqual([
    "1: 5/7",
    "0: 6/10",
    "2: 4/10",
    "3: 1/7",
  ]);
  const close = [1e15, 1e15 + 1].map((numerator, rank) => ({ rank, numerator, denominator: numerator + 1 }));
  expect(orderAgain(close).map(({ rank }) => rank)).toEqual([1, 0]);
});

describe("bagFill", () => {
  test("adds a good only when nobody wants any bag", () => {
    const keen = over(18, [11, 5, 4, 3, 3, 3, 3, 2, 2]);
    const flat = over(18, [4, 4, 4, 4, 4, 4, 4, 4, 4]);
    expect(bagFill([flat, keen], alpha)).toMatchObject([
      {
        kind: "bags",
        bags: [
          [0, 3],
          [1, 2],
        ],
      },
      { kind: "take", bag: 0, agent: 1, places: [0, 3] },
      { kind: "fill", bag: 1, place: 4 },
      { kind: "fill", bag: 1, place: 5 },
      { kind: "take", bag: 1, agent: 0, places: [1, 2, 4, 5] },
    ]);
  });

  test("does not take a bag that is short of α by less than a float shows", () => {
    const goods = [
      { numerator: 4, denominator: 9 },
      { numerator: 3e15, denominator: 9e15 + 1 },
      { numerator: 2, denominator: 9 },
    ];
    expect(bagFill([goods], alpha).map(({ kind }) => kind)).toEqual(["bags", "fill", "take"]);
  });

  test.each([3, 8, 20])(
    "on the tight example for %i, serves everybody at (3n − 1)/(4n − 2) and fails above it",
    (n) => {
      const values = tightExample(n).map((row) => over(4 * n - 2, row));
      const steps = bagFill(values, { numerator: 3 * n - 1, denominator: 4 * n - 2 });
      expect(steps.map(({ kind }) => kind)).toEqual(["bags", ...Array(n).fill("take")]);
      expect(() => bagFill(values, { numerator: 3 * n, denominator: 4 * n - 2 })).toThrow(/ran out of goods/);
    },
  );
});

test("pickBack lets holders pick in turn, and nobody takes what they do not want", () => {
  const stock = [1, 2, 1];
  const holders = new Map([
    [2, 0],
    [0, 1],
    [1, 0],
    [3, 1],
  ]);
  expect(
    pickBack(
      holders,
      [
        [0, 1, 2],
        [0, 1],
      ],
      stock,
    ),
  ).toEqual([
    { turn: 0, agent: 1, good: 0 },
    { turn: 1, agent: 0, good: 1 },
    { turn: 2, agent: 0, good: 1 },
  ]);
  expect(stock).toEqual([0, 0, 1]);
});

test("leftovers go first to who has nothing, then to who gains most, and never to who does not want them", () => {
  const unit = {
    values: [
      [9, 4, 0],
      [0, 1, 0],
    ],
    counts: [1, 3, 1],
    seats: [1, 1],
  };
  expect(handOutLeftovers(unit, [9, 0], [0, 3, 1], [0, 1], [0, 1, 2]).map(({ person }) => person)).toEqual([
    1,
    1,
    1,
    null,
  ]);
  expect(handOutLeftovers(unit, [9, 2], [0, 2, 0], [0, 1], [0, 1, 2]).map(({ person }) => person)).toEqual([1, 0]);
});
