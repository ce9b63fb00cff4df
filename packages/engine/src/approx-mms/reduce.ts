import { compareProducts } from "../exact";
import type { Ratio } from "../types";
import type { OrderedAgent } from "./order";
import type { ReductionRule, Step } from "./trace";

export type Reduction = Extract<Step, { kind: "reduce" }>;

export interface Reduced {
  reductions: Reduction[];
  /** Who and what is left, in order. */
  agents: number[];
  ranks: number[];
}

type Valuation = Pick<OrderedAgent, "values" | "share">;

/** S1 to S4 (Definition 4) as positions among the goods left. R4 comes last: it is valid only when R1 and R3 fail. */
function candidates(n: number): [ReductionRule, number[]][] {
  return [
    ["R1", [0]],
    ["R2", [n - 1, n]],
    ["R3", [2 * n - 2, 2 * n - 1, 2 * n]],
    ["R4", [0, 2 * n]],
  ];
}

function nextReduction(ordered: readonly Valuation[], { agents, ranks }: Reduced, alpha: Ratio): Reduction | null {
  for (const [rule, positions] of candidates(agents.length)) {
    if (positions.some((position) => position >= ranks.length)) continue;
    const goods = positions.map((position) => ranks[position]);
    const worth = (agent: number) => goods.reduce((total, rank) => total + ordered[agent].values[rank], 0);
    const agent = agents.find(
      (a) => compareProducts(worth(a), alpha.denominator, ordered[a].share, alpha.numerator) >= 0,
    );
    if (agent === undefined) continue;
    const excess = ({ share }: Valuation, a: number) =>
      a !== agent && agents.includes(a) ? Math.max(0, worth(a) - share) : 0;
    return {
      kind: "reduce",
      rule,
      agent,
      ranks: goods,
      value: worth(agent),
      dummy: rule === "R4" ? ordered.map(excess) : null,
    };
  }
  return null;
}

/** reduce_α (sections 2.2 and A.2): applies R1 to R4 until none applies. The first shares stay the thresholds. */
export function reduce(ordered: readonly Valuation[], alpha: Ratio): Reduced {
  const state: Reduced = { reductions: [], agents: [...ordered.keys()], ranks: [...(ordered[0]?.values.keys() ?? [])] };
  while (state.agents.length > 0) {
    const reduction = nextReduction(ordered, state, alpha);
    if (!reduction) break;
    state.reductions.push(reduction);
    state.agents = state.agents.filter((agent) => agent !== reduction.agent);
    for (const rank of reduction.ranks) state.ranks.splice(state.ranks.indexOf(rank), 1);
  }
  return state;
}
