import type { LegacyHighs } from "highs";
import type { Case } from "./families";

export const PEER_SECONDS = 5;

/** The textbook integer program: each unit goes to one pile, and `least` is at most every pile's worth. */
function program({ values, counts, bundles }: Case): string {
  const piles = Array.from({ length: bundles }, (_, pile) => pile);
  const items = [...values.keys()].filter((item) => values[item] > 0);
  const taken = (item: number) => piles.map((pile) => `x${item}_${pile}`);
  return [
    "Maximize",
    "least",
    "Subject To",
    ...piles.map((pile) => `${items.map((item) => `${values[item]} x${item}_${pile}`).join(" + ")} - least >= 0`),
    ...items.map((item) => `${taken(item).join(" + ")} = ${counts?.[item] ?? 1}`),
    // Told that the share is whole, the solver can round its bound down.
    "General",
    "least",
    ...items.flatMap(taken),
    "End",
  ].join("\n");
}

/** The share, if HiGHS reports an optimum within its time. */
export function shareOnHighs(highs: LegacyHighs, test: Case): number | undefined {
  const { Status, ObjectiveValue } = highs.solve(program(test), { time_limit: PEER_SECONDS, mip_rel_gap: 0 });
  return Status === "Optimal" ? Math.round(ObjectiveValue) : undefined;
}
