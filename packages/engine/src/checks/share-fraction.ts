import { compareProducts, floorOfProduct } from "../exact";
import { worthOf } from "../lots";
import type { Ratio } from "../types";
import type { Viewpoint } from "./viewpoint";

export interface ShareCheck {
  holds: boolean;
  value: number;
  /** The person's seats times the share. */
  benchmark: number;
  /** `value / benchmark` in ten-thousandths, rounded down and not capped; null for a share of 0. */
  basisPoints: number | null;
}

/** Whether the person has `fraction` of their benchmark. A promise needs the share's upper bound. */
export function checkShareFraction(
  { person, values, seats, allocation }: Viewpoint,
  share: number,
  fraction: Ratio = { numerator: 1, denominator: 1 },
): ShareCheck {
  const value = worthOf(values, allocation[person]);
  const benchmark = seats[person] * share;
  return {
    holds: compareProducts(value, fraction.denominator, benchmark, fraction.numerator) >= 0,
    value,
    benchmark,
    basisPoints: share === 0 ? null : Math.min(floorOfProduct(value, 10_000, benchmark), Number.MAX_SAFE_INTEGER),
  };
}
