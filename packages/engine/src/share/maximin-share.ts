import { Budget } from "../budget";
import { InputError } from "../limits";
import { type Piles, type Shrunk, shrink } from "./problem";
import { DEFAULT_WORK, solve } from "./solve";
import type { Share, ShareOptions, ShareProof } from "./types";
import { validateShareInput } from "./validate";

/**
 * The most that the poorest of `bundles` piles can be worth: a partition that reaches `lower`, and a proof that none
 * passes `upper`. They are equal unless the work budget ran out or the deadline passed.
 */
export function maximinShare(values: readonly number[], bundles: number, options: ShareOptions = {}): Share {
  validateShareInput(values, bundles, options.counts);
  const { counts = values.map(() => 1), effort = 1, deadline } = options;
  if (!Number.isFinite(effort) || effort < 0) throw new InputError(`The effort must be 0 or more, not ${effort}.`);

  const problem = shrink(values, counts, bundles);
  const { step } = problem;
  const budget = new Budget(effort * DEFAULT_WORK, deadline);
  const { lower, upper, piles, bound } = solve(problem, budget);
  const setAside = problem.setAside.length;
  let proof: ShareProof = { kind: "search" };
  if (upper === bound.upper) {
    const { counted, piles } = bound;
    proof = counted === 0 ? { kind: "average", setAside, step } : { kind: "counting", setAside, step, counted, piles };
  }
  return {
    lower: lower * step,
    upper: upper * step,
    partition: toPartition(values, counts, problem, piles),
    proof,
    cutShort: budget.cutShort,
  };
}

/** Turns piles of kinds back into item positions. Worthless units join the last pile. */
function toPartition(values: readonly number[], counts: readonly number[], problem: Shrunk, piles: Piles): number[][] {
  const unitsOf = new Map<number, number[]>();
  for (let item = values.length - 1; item >= 0; item--) {
    const units = unitsOf.get(values[item]) ?? [];
    for (let unit = 0; unit < counts[item]; unit++) units.push(item);
    unitsOf.set(values[item], units);
  }
  const take = (value: number) => unitsOf.get(value)?.pop() as number;
  const partition = [
    ...problem.setAside.map((value) => [take(value)]),
    ...piles.map((pile) => pile.map((kind) => take(problem.values[kind] * problem.step))),
  ];
  partition[partition.length - 1].push(...(unitsOf.get(0) ?? []));
  for (const pile of partition) pile.sort((a, b) => a - b);
  return partition.sort((a, b) => (a[0] ?? values.length) - (b[0] ?? values.length));
}
