import type { Share } from "./share/types";

export const RULES = ["fairest", "approx-mms"] as const;
export type Rule = (typeof RULES)[number];

export interface Instance {
  /** `values[person][item]`: the worth of one unit, or of the whole of a divisible item. Non-negative integers. */
  values: readonly (readonly number[])[];
  items?: readonly { quantity?: number; divisible?: boolean }[];
  /** How many shares each person holds; 1 each by default. */
  entitlements?: readonly number[];
}

/** An instance in whole units, which is what solvers and checkers work on. */
export interface UnitInstance {
  /** `values[person][item]`: the worth of one unit, times `scale`. */
  values: number[][];
  counts: number[];
  /** The entitlements divided by their greatest common divisor. */
  seats: number[];
  /** The sum of `seats`: how many piles a maximin share is taken over. */
  bundles: number;
  /** 100 when an item is divisible, so that a hundredth has a whole value; otherwise 1. */
  scale: number;
}

/** Some units of one item; hundredths of a divisible one. */
export interface Lot {
  item: number;
  units: number;
}

export interface Ratio {
  numerator: number;
  denominator: number;
}

export interface Progress {
  phase: "shares" | "approx-mms" | "common-fraction" | "welfare";
  done: number;
  total: number;
}

export interface DivideOptions {
  /** `fairest` by default. */
  rule?: Rule;
  seed?: string;
  /** Multiplies the work budgets; 1 by default. */
  effort?: number;
  /** A time, as from `Date.now()`, at which to stop. */
  deadline?: number;
  /** Where the fairest allocation is not EF1, give up Nash welfare for one that is, at the same common fraction. */
  preferEf1?: boolean;
  /** Each person's `maximinShare` of the unit instance, for a caller that has spread them over threads. */
  shares?: readonly Share[];
  onProgress?: (progress: Progress) => void;
}

/** Amounts are in the unit instance's values: divide by `Outcome.scale` for the input's own. */
export interface PersonOutcome {
  /** In order of item. */
  bundle: Lot[];
  value: number;
  /** The maximin share of one seat. */
  share: Share;
  /** The person's benchmark is `seats` times the share. */
  seats: number;
  /** `value / (seats × share.upper)` in ten-thousandths, rounded down and not capped; null for a share of 0. */
  basisPoints: number | null;
}

export interface Properties {
  /** Everybody has at least 100% of their benchmark. */
  fullShare: boolean;
  proportional: boolean;
  envyFree: boolean;
  ef1: boolean;
  efx: boolean;
}

export interface Outcome {
  rule: Rule;
  /** α: the fraction of their share that approxMMS promises to everybody. */
  guarantee: Ratio;
  scale: number;
  people: PersonOutcome[];
  /** What nobody values. */
  unclaimed: Lot[];
  properties: Properties;
  /** Both steps of the fairest rule are proven best. */
  optimal: boolean;
  /** It is proven that no allocation gives everybody 100%. */
  fullShareImpossible: boolean;
  cutShort: boolean;
}
