import { compareProducts } from "../exact";
import type { Ratio } from "../types";
import type { Pile } from "./carry-partition";

/** A rank, with its value as an exact fraction of its pile. */
export interface NormalGood extends Ratio {
  rank: number;
}

/** normalize (Algorithm 1) for one agent: every pile becomes worth 1. Dummy goods count, and are then dropped. */
export function normalize(values: readonly number[], piles: readonly Pile[]): NormalGood[] {
  return piles.flatMap(({ ranks, total }) =>
    ranks.map((rank) => ({ rank, numerator: values[rank], denominator: total })),
  );
}

/** The second toOrd: piles shrink by different factors, so normalizing breaks the order. */
export function orderAgain(goods: readonly NormalGood[]): NormalGood[] {
  return goods.toSorted(
    (a, b) => compareProducts(b.numerator, a.denominator, a.numerator, b.denominator) || a.rank - b.rank,
  );
}
