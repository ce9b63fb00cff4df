import { checkShareFraction } from "../checks/share-fraction";
import { guaranteeFor } from "../guarantee";
import { toLots, worthOf } from "../lots";
import type { Share } from "../share/types";
import { tieOrder } from "../tie-order";
import type { Lot, Ratio, UnitInstance } from "../types";
import { bagFill } from "./bag-fill";
import { carryPartition } from "./carry-partition";
import { handOutLeftovers } from "./leftovers";
import { normalize, orderAgain } from "./normalize";
import { type OrderedAgent, order } from "./order";
import { pickBack } from "./pick-back";
import { type Reduced, reduce } from "./reduce";
import type { Step, Trace } from "./trace";

export interface ApproxMmsResult {
  /** Each person's bundle. */
  allocation: Lot[][];
  unclaimed: Lot[];
  guarantee: Ratio;
  trace: Trace;
}

/**
 * Algorithm 2 of Akrami, Garg, Sharma and Taki, "Simplification and Improvement of MMS Approximation"
 * (arXiv 2303.16788), with the dummy goods of appendix A. Each person receives at least α × seats × `share.lower`.
 * docs/rules.md lists where it departs from the paper.
 */
export function approxMms(
  unit: UnitInstance,
  shares: readonly Pick<Share, "lower" | "partition">[],
  seed = "",
): ApproxMmsResult {
  const { values, counts, seats } = unit;
  const guarantee = guaranteeFor(unit.bundles);
  const ties = tieOrder(seed, values.length, counts.length);
  const priority: number[] = [];
  for (const [position, item] of ties.items.entries()) priority[item] = position;

  const agents = ties.people.flatMap((person) =>
    shares[person].lower > 0 ? Array<number>(seats[person]).fill(person) : [],
  );
  const byPerson = shares.map(({ lower, partition }, person) => order(values[person], partition, lower, priority));
  const ordered = agents.map((person) => byPerson[person]);
  const reduced = reduce(ordered, guarantee);
  const bagged = fillBags(ordered, reduced, guarantee);

  const holders = new Map(bagged.holders);
  for (const { agent, ranks } of reduced.reductions) for (const rank of ranks) holders.set(rank, agent);
  const stock = [...counts];
  const valued = ordered.map((agent) => agent.items.filter((_, rank) => agent.values[rank] > 0));
  const picks = pickBack(holders, valued, stock);

  const units = values.map((): number[] => []);
  for (const { agent, good } of picks) units[agents[agent]].push(good);
  const received = units.map((items, person) => worthOf(values[person], toLots(items)));
  const leftovers = handOutLeftovers(unit, received, stock, ties.people, ties.items);
  const unclaimed: number[] = [];
  for (const { item, person } of leftovers) (person === null ? unclaimed : units[person]).push(item);

  const allocation = units.map(toLots);
  for (const [person, { lower }] of shares.entries())
    if (!checkShareFraction({ person, values: values[person], counts, seats, allocation }, lower, guarantee).holds)
      throw new Error(`approxMMS missed its guarantee for person ${person + 1}.`);

  const steps: Step[] = [
    { kind: "set-aside", people: [...values.keys()].filter((person) => shares[person].lower === 0) },
    { kind: "order", values: ordered.map((agent) => agent.values), shares: ordered.map((agent) => agent.share) },
    ...reduced.reductions,
    ...bagged.steps,
    ...picks.map(({ turn, agent, good }): Step => ({ kind: "pick", rank: turn, agent, item: good })),
    ...leftovers,
  ];
  return { allocation, unclaimed: toLots(unclaimed), guarantee, trace: { agents, steps } };
}

/** Serves the agents whom no reduction served, and says which of them holds each rank. */
function fillBags(ordered: readonly OrderedAgent[], { agents, reductions, ranks }: Reduced, alpha: Ratio) {
  if (agents.length === 0) return { holders: [], steps: [] };
  const normal = agents.map((agent) =>
    orderAgain(normalize(ordered[agent].values, carryPartition(ordered, agent, reductions))),
  );
  const bagSteps = bagFill(normal, alpha);

  const places = new Map<number, number>();
  for (const step of bagSteps) if (step.kind === "take") for (const place of step.places) places.set(place, step.agent);
  const preferences = normal.map((goods) => goods.map((good) => good.rank));
  const stock = ordered[0].values.map(() => 0);
  for (const rank of ranks) stock[rank] = 1;
  const holders = pickBack(places, preferences, stock).map(({ good, agent }): [number, number] => [
    good,
    agents[agent],
  ]);

  const rounded = normal.map((goods) => goods.map((good) => good.numerator / good.denominator));
  const steps: Step[] = [
    { kind: "normalize", agents, values: rounded, ranks: preferences },
    ...bagSteps.map((step) => (step.kind === "take" ? { ...step, agent: agents[step.agent] } : step)),
  ];
  return { holders, steps };
}
