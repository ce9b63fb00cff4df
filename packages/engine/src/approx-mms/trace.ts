export type ReductionRule = "R1" | "R2" | "R3" | "R4";

/**
 * One step of approxMMS. An agent is one seat of a person; `Trace.agents` says whose. A rank is a good of the ordered
 * instance: rank 0 is, to each agent, the unit that they value most. A place is the same after normalizing and
 * ordering again.
 */
export type Step =
  /** People whose share is 0 are owed nothing, and take part again only for the leftovers. */
  | { kind: "set-aside"; people: number[] }
  /** `values[agent][rank]`, and each agent's share. */
  | { kind: "order"; values: number[][]; shares: number[] }
  /** `agent` leaves with `ranks`, worth `value` to them. R4 leaves a dummy good, worth `dummy[agent]` to those who stay. */
  | { kind: "reduce"; rule: ReductionRule; agent: number; ranks: number[]; value: number; dummy: number[] | null }
  /** For the k-th of `agents`, `values[k][place]` in shares (rounded, for display) and the rank at each place. */
  | { kind: "normalize"; agents: number[]; values: number[][]; ranks: number[][] }
  /** The places that each bag starts with. */
  | { kind: "bags"; bags: number[][] }
  /** Nobody wants any bag, so `bag` gains a good. */
  | { kind: "fill"; bag: number; place: number }
  /** `value` is in shares, rounded for display. */
  | { kind: "take"; bag: number; agent: number; places: number[]; value: number }
  /** The holder of `rank` picks the real unit that they like best of those left. */
  | { kind: "pick"; rank: number; agent: number; item: number }
  /** A unit that nobody picked; `person` is null when nobody values it. */
  | { kind: "leftover"; item: number; person: number | null };

/** It reveals everybody's values, so it is for samples and tests and is never published. */
export interface Trace {
  /** The person behind each agent. The order comes from the seed, and an earlier agent wins a tie. */
  agents: number[];
  steps: Step[];
}
