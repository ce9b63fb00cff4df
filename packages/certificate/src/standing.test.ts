import { expect, it } from "vitest";
import { formatAmount, formatFraction, formatGuarantee } from "./figures";
import { standingOf } from "./standing";
import { issueSample } from "./testing/sample";

const lots = (...items) => items.map((item) => ({ item, units: 1 }));

function standing(row, bundles, shares = [1, 1]) {
  const people = shares.map((count, seat) => ({ name: `P${seat}`, shares: count }));
  const { certificate, receipts } = issueSample({ values: [row, row], setup: { people } });
  return standingOf({ ...certificate, bundles }, receipts[0]);
}

it("tells envy, EFX and EF1 apart, and ignores worthless items for EFX", () => {
  const holding = (row) =>
    Object.entries(standing(row, [lots(0), lots(1, 2, 3)]).properties).flatMap(([name, holds]) =>
      holds ? [name] : [],
    );
  expect(holding([7, 5, 2, 0])).toEqual(["proportional", "envyFree", "ef1", "efx"]);
  expect(holding([5, 5, 2, 0])).toEqual(["ef1", "efx"]);
  expect(holding([4, 5, 2, 0])).toEqual(["ef1"]);
  expect(holding([1, 5, 2, 0])).toEqual([]);
});

it("compares bundles share for share", () => {
  const bundles = [lots(0), lots(1, 2)];
  expect(standing([5, 5, 5], bundles, [2, 4])).toMatchObject({ fraction: 10_000, properties: { envyFree: true } });
  expect(standing([5, 5, 5], bundles, [4, 2])).toMatchObject({ share: { lower: 10 }, floor: 8, fraction: 5_000 });
});

it("writes amounts exactly and percentages without rounding up", () => {
  expect(formatAmount(9_007_199_254_740_991, 2)).toBe("90,071,992,547,409.91");
  expect([formatAmount(5, 3), formatAmount(1200, 2), formatAmount(0, 2)]).toEqual(["0.005", "12", "0"]);
  expect([formatFraction(9_999), formatGuarantee({ numerator: 7, denominator: 9 })]).toEqual(["99.99%", "77.77%"]);
});
