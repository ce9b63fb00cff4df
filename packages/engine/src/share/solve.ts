import type { Budget } from "../budget";
import { countingBound } from "./counting-bound";
import { searchPiles } from "./pile-search";
import { completePiles, type Problem, worthOf } from "./problem";

export const DEFAULT_WORK = 20_000_000;

export function solve(problem: Problem, budget: Budget, floor = 0) {
  const bound = countingBound(problem);
  let upper = bound.upper;
  let piles = completePiles(problem, []);
  const poorest = () => Math.min(...piles.map((pile) => worthOf(pile, problem.values)));
  for (let work = 10_000; Math.max(floor, poorest()) < upper && !budget.exhausted; work *= 4) {
    for (let low = Math.max(floor, poorest()) + 1, high = upper; low <= high; ) {
      const target = Math.ceil((low + high) / 2);
      const verdict = searchPiles(problem, target, budget.slice(work));
      if (verdict === "impossible") upper = target - 1;
      if (typeof verdict === "string") high = target - 1;
      else {
        piles = completePiles(problem, verdict);
        low = poorest() + 1;
      }
    }
  }
  return { lower: poorest(), upper, piles, bound };
}
