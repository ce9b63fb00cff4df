import type { OrderedAgent } from "./order";
import type { Reduction } from "./reduce";

export interface Pile {
  ranks: number[];
  /** The worth of its ranks and of the dummy goods in it. */
  total: number;
}

/**
 * An agent's partition of the reduced instance: one pile for each agent left, each still worth the agent's share.
 * It follows the proofs that the reductions are valid (Lemmas 1 and 16), which saves solving for the share again.
 */
export function carryPartition(
  ordered: readonly OrderedAgent[],
  agent: number,
  reductions: readonly Reduction[],
): Pile[] {
  const { values } = ordered[agent];
  const piles: Pile[] = [];
  const pileOf = ordered[agent].piles.map((position, rank) => {
    piles[position] ??= { ranks: [], total: 0 };
    piles[position].ranks.push(rank);
    piles[position].total += values[rank];
    return piles[position];
  });
  const gone = new Set<number>();

  const lightest = () => piles.reduce((a, b) => (b.total < a.total ? b : a));
  const put = (rank: number, pile: Pile) => {
    pileOf[rank] = pile;
    pile.ranks.push(rank);
    pile.total += values[rank];
  };
  const lift = (rank: number) => {
    const pile = pileOf[rank];
    pile.ranks.splice(pile.ranks.indexOf(rank), 1);
    pile.total -= values[rank];
  };
  const dissolve = (pile: Pile, into?: Pile) => {
    piles.splice(piles.indexOf(pile), 1);
    const target = into ?? lightest();
    for (const rank of pile.ranks) {
      pileOf[rank] = target;
      target.ranks.push(rank);
    }
    target.total += pile.total;
    return target;
  };
  /** The first k goods to share a pile. By pigeonhole they come no later than the last good of S_k. */
  const firstTogether = (k: number) => {
    const seen = new Map<Pile, number[]>();
    for (let rank = 0; ; rank++) {
      if (gone.has(rank)) continue;
      const together = [...(seen.get(pileOf[rank]) ?? []), rank];
      if (together.length === k) return together;
      seen.set(pileOf[rank], together);
    }
  };

  // The piles of people who were set aside.
  while (piles.length > ordered.length) dissolve(lightest());

  for (const { ranks, dummy } of reductions) {
    if (dummy) {
      const [first, second] = ranks.map((rank) => pileOf[rank]);
      ranks.forEach(lift);
      dissolve(first, first === second ? undefined : second).total += dummy[agent];
    } else {
      // One pile gives up k goods that are at least as good as S_k, and they stand in for S_k in the other piles.
      const together = firstTogether(ranks.length);
      const source = pileOf[together[0]];
      const standIns = together.filter((rank) => !ranks.includes(rank));
      for (const [k, rank] of ranks.filter((taken) => !together.includes(taken)).entries()) {
        lift(standIns[k]);
        put(standIns[k], pileOf[rank]);
      }
      ranks.forEach(lift);
      dissolve(source);
    }
    for (const rank of ranks) gone.add(rank);
  }
  return piles;
}
