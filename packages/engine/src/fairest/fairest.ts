import { Budget } from "../budget";
import { guaranteeFor } from "../guarantee";
import { Random } from "../random";
import type { Share } from "../share/types";
import { tieOrder } from "../tie-order";
import type { DivideOptions, Lot, Outcome, Progress, UnitInstance } from "../types";
import { highestCommonFraction } from "./common-fraction";
import { cutAndChoose } from "./cut-and-choose";
import { makeModel } from "./model";
import { swapWhileHarmless } from "./pareto";
import { highestWelfare } from "./welfare";

/** Work for each step at effort 1; a unit is about one look at one person's value of one item. */
const BASE_WORK = 300_000_000;
const WORK_PER_VALUE = 15_000;
const CUTTERS = 3;

export interface FairestResult extends Pick<Outcome, "optimal" | "fullShareImpossible" | "cutShort"> {
  allocation: Lot[][];
}

/** The rule `fairest`, from approxMMS's allocation as its floor. docs/rules.md defines it. */
export function fairest(
  unit: UnitInstance,
  shares: readonly Share[],
  floor: Lot[][],
  { seed = "", effort = 1, deadline, onProgress }: DivideOptions,
): FairestResult {
  const ties = tieOrder(seed, unit.values.length, unit.counts.length);
  const model = makeModel(unit, shares, ties);
  const { problem } = model;
  const random = new Random(`search ${seed}`);
  const work = Math.ceil(effort * (BASE_WORK + WORK_PER_VALUE * problem.values.length));
  const contextFor = (phase: Progress["phase"]) => {
    const budget = new Budget(work, deadline);
    const report = (done = Math.min(budget.used, work)) =>
      onProgress?.({ phase, done: Math.floor((100 * done) / (work || 1)), total: 100 });
    report();
    return { budget, random, report };
  };

  const cutters = model.people.filter((_, position) => problem.twin[position] === position).slice(0, CUTTERS);
  const starts = [floor, ...cutters.map((cutter) => cutAndChoose(unit, shares[cutter], cutter, ties.people))].map(
    model.toHoldings,
  );
  const first = contextFor("common-fraction");
  const common = highestCommonFraction(model, guaranteeFor(unit.bundles), starts, first);
  const second = contextFor("welfare");
  const { held, proven } = highestWelfare(problem, common.floors, [common.held, ...starts], second);
  onProgress?.({ phase: "welfare", done: 100, total: 100 });

  // The searches measure against upper bounds, so what they prove is about the true shares only when those are exact.
  const exact = shares.every(({ lower, upper }) => lower === upper);
  return {
    allocation: model.toAllocation(proven ? held : swapWhileHarmless(problem, held)),
    optimal: exact && common.proven && proven,
    fullShareImpossible: exact && common.wholeImpossible,
    cutShort: first.budget.cutShort || second.budget.cutShort,
  };
}
