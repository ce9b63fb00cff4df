import type { Budget } from "../budget";
import { sum } from "../exact";
import type { Bracket } from "./bracket";
import type { LpBound } from "./lp-bound";
import { searchPiles, type Verdict } from "./pile-search";
import { MAX_POOL_UNITS, searchPool } from "./pool-search";
import { findRounding, Remainders, type Rounding } from "./remainders";

/** Chooses targets for the two complete searches, and favours the search that last reached a verdict. */
export class Prober {
  private readonly rounding: Rounding | undefined;
  private readonly poolFits: boolean;
  private poolFirst = false;
  private remainders: { target: number; table: Remainders } | undefined;

  constructor(
    private readonly bracket: Bracket,
    private readonly lp: LpBound,
  ) {
    const { problem } = bracket;
    this.rounding = findRounding(problem);
    this.poolFits = problem.bundles > 2 && sum(problem.counts) <= MAX_POOL_UNITS;
  }

  /** Narrows the bracket from both ends, for as long as each search ends within `work`. */
  narrow(work: number, whole: Budget): void {
    const { bracket } = this;
    const budget = whole.slice(8 * work);
    // High targets leave little to spare and are quickly refuted, so go down in growing strides.
    let ceiling = bracket.upper;
    for (let stride = Math.floor((bracket.upper - bracket.lower) / 8); bracket.open && !budget.exhausted; ) {
      const target = Math.max(bracket.lower + 1, bracket.upper - stride);
      const verdict = this.attempt(target, work, budget);
      ceiling = verdict === "unknown" ? target - 1 : bracket.upper;
      if (verdict !== "impossible") break;
      stride = 2 * stride + 1;
    }
    for (let stride = 0; bracket.lower < Math.min(ceiling, bracket.upper) && !budget.exhausted; ) {
      const before = bracket.lower;
      const target = before + 1 + Math.min(stride, Math.floor((Math.min(ceiling, bracket.upper) - before) / 3));
      const verdict = this.attempt(target, work, budget);
      if (verdict === "unknown" && target === before + 1) return;
      if (verdict === "unknown") ceiling = target - 1;
      stride = typeof verdict === "string" ? 0 : stride + (bracket.lower - before) - 1 + (stride > 0 ? 0 : 1);
    }
  }

  private attempt(target: number, work: number, budget: Budget): Verdict {
    const { bracket, rounding } = this;
    const { problem } = bracket;
    const weighting = this.lp.weightingFor(target, budget.slice(3 * work));
    if (rounding && this.remainders?.target !== target) {
      this.remainders = { target, table: new Remainders(problem, rounding, target, budget) };
    }
    const search = (pool: boolean, slice: Budget) =>
      pool
        ? searchPool(problem, target, slice, weighting)
        : searchPiles(problem, target, slice, weighting, this.remainders?.table);

    let verdict = search(this.poolFirst, budget.slice(work));
    if (verdict === "unknown" && this.poolFits) {
      verdict = search(!this.poolFirst, budget.slice(work * 0.5));
      if (verdict !== "unknown") this.poolFirst = !this.poolFirst;
    }
    bracket.record(target, verdict);
    return verdict;
  }
}
