import { guaranteeFor } from "@evenhand/engine/guarantee";
import { maximinShare } from "@evenhand/engine/share/maximin-share";
import { toCounts, toSeats, toUnitRow } from "@evenhand/engine/units";
import { fromInteger } from "@evenhand/sheets/numbers";

export interface GuaranteeRequest {
  values: number[];
  decimals: number;
  items: { quantity: number; divisible: boolean }[];
  /** Everybody's shares, and this person's position among them. */
  shares: number[];
  seat: number;
}

/** Amounts are plain decimals in the person's own scale. */
export interface Guarantee {
  /** How many of the piles count as this person's. */
  seats: number;
  /** What the smallest pile is worth, times `seats`. */
  share: string;
  /** False when a better split than the one shown may exist. */
  exact: boolean;
  /** What the rule promises at the least, rounded down. */
  floor: string;
  percent: number;
  /** Smallest first. */
  piles: { total: string; lots: { item: number; units: number; worth: number }[] }[];
}

export function guaranteeOf({ values, decimals, items, shares, seat }: GuaranteeRequest, deadline?: number): Guarantee {
  const { counts, scale } = toCounts(items);
  const row = toUnitRow(values, items);
  const allSeats = toSeats(shares);
  const bundles = allSeats.reduce((sum, seats) => sum + seats, 0);
  const { lower, upper, partition } = maximinShare(row, bundles, { counts, deadline });

  const places = decimals + String(scale).length - 1;
  const share = BigInt(lower) * BigInt(allSeats[seat]);
  const { numerator, denominator } = guaranteeFor(bundles);
  // Two more decimals, so that 7/9 of a share of 1 does not show as 0.
  const fine = (share * 100n * BigInt(numerator)) / BigInt(denominator);
  const shownPlaces = fine >= 10n ** BigInt(places + 4) ? 0 : Math.max(decimals, 1);
  const floor = fromInteger(fine / 10n ** BigInt(places + 2 - shownPlaces), shownPlaces);

  const piles = partition.map((pile) => {
    const units = new Map<number, number>();
    for (const item of pile) units.set(item, (units.get(item) ?? 0) + 1);
    const lots = [...units].map(([item, count]) => ({ item, units: count, worth: (count * row[item]) / 10 ** places }));
    return { sum: pile.reduce((sum, item) => sum + row[item], 0), lots };
  });
  return {
    seats: allSeats[seat],
    share: fromInteger(share, places),
    exact: lower === upper,
    floor,
    percent: Math.floor((100 * numerator) / denominator),
    piles: piles.sort((a, b) => a.sum - b.sum).map(({ sum, lots }) => ({ total: fromInteger(sum, places), lots })),
  };
}
