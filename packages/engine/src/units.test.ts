import { expect, test } from "vitest";
import { list } from "../test/instances";
import { guaranteeFor } from "./guarantee";
import { InputError } from "./limits";
import { toUnits } from "./units";

test("restates quantities, cash and shares in whole units", () => {
  const items = [{}, { quantity: 6 }, { divisible: true }];
  expect(
    toUnits({
      values: [
        [7, 3, 501],
        [0, 2, 501],
      ],
      items,
      entitlements: [50, 25],
    }),
  ).toEqual({
    values: [
      [700, 300, 501],
      [0, 200, 501],
    ],
    counts: [1, 6, 100],
    seats: [2, 1],
    bundles: 3,
    scale: 100,
  });
});

test("takes input at the limits", () => {
  const unit = toUnits({ values: list(100, () => list(2000, () => 1e12)) });
  expect([unit.bundles, unit.counts.length]).toEqual([100, 2000]);
  expect(toUnits({ values: [[1], [1]], items: [{ quantity: 10_000 }], entitlements: [990, 10] }).seats).toEqual([
    99, 1,
  ]);
});

const pair = [
  [1, 2],
  [3, 4],
];
test.each([
  [{ values: [[1]] }, /at least 2 people/, { limit: "minPeople" }],
  [{ values: [] }, /at least 2 people/, { limit: "minPeople" }],
  [{ values: list(101, () => [1]) }, /at most 100 people/, { limit: "maxPeople" }],
  [{ values: [[], []] }, /at least 1 item/, {}],
  [{ values: list(2, () => list(2001, () => 1)) }, /at most 2,000 items/, { limit: "maxItems" }],
  [{ values: [1, 2] }, /a row for each person/, {}],
  [{ values: [[1, 2], [3]] }, /Person 2 has 1 values for 2 items/, { person: 1 }],
  [
    {
      values: [
        [1, 2],
        [-3, 4],
      ],
    },
    /item 1 to person 2.*not -3/,
    { person: 1, item: 0 },
  ],
  [
    {
      values: [
        [1, 2.5],
        [3, 4],
      ],
    },
    /whole number/,
    { person: 0, item: 1 },
  ],
  [
    {
      values: [
        [1, "2"],
        [3, 4],
      ],
    },
    /whole number/,
    { person: 0, item: 1 },
  ],
  [
    {
      values: [
        [1, Number.NaN],
        [3, 4],
      ],
    },
    /whole number/,
    { person: 0, item: 1 },
  ],
  [
    {
      values: [
        [1, 1e12 + 1],
        [3, 4],
      ],
    },
    /1,000,000,000,000/,
    { limit: "maxValue", person: 0, item: 1 },
  ],
  [{ values: [[1], [1e12]], items: [{ quantity: 10_000 }] }, /add up/, { limit: "maxTotal", person: 1 }],
  [{ values: pair, items: [{}, { quantity: 0 }] }, /quantity of item 2/, { item: 1 }],
  [{ values: pair, items: [{ quantity: 2, divisible: true }, {}] }, /divisible/, { item: 0 }],
  [{ values: pair, items: [{ quantity: 9_901 }, { divisible: true }] }, /10,001/, { limit: "maxUnits" }],
  [{ values: pair, entitlements: [1] }, /shares for 1/, {}],
  [{ values: pair, entitlements: [1, 0] }, /shares of person 2/, { person: 1 }],
  [{ values: pair, entitlements: [100, 1] }, /101/, { limit: "maxBundles" }],
])("refuses bad input %#, naming the cause and the place", (instance, message, where) => {
  expect(() => toUnits(instance)).toThrow(InputError);
  expect(() => toUnits(instance)).toThrow(expect.objectContaining({ message: expect.stringMatching(message), where }));
});

test("α is 3/4 + min(1/36, 3/(16n − 4)) in lowest terms", () => {
  for (let n = 2; n <= 100; n++) {
    const { numerator, denominator } = guaranteeFor(n);
    expect(numerator / denominator).toBeCloseTo(3 / 4 + Math.min(1 / 36, 3 / (16 * n - 4)), 14);
  }
  expect(guaranteeFor(10)).toEqual({ numerator: 10, denominator: 13 });
});
