/** Why no partition beats `upper`. Plain JSON of safe integers, since receipts carry it. */
export type ShareProof = { kind: "average" } | { kind: "search" };

export interface Share {
  lower: number;
  upper: number;
  /** One list of item positions for each bundle, reaching `lower`. A position appears once for each of its units. */
  partition: number[][];
  proof: ShareProof;
  /** The caller's deadline stopped the search, so another run may give another answer. */
  cutShort: boolean;
}

export interface ShareOptions {
  /** How many equal units each item has; 1 by default. */
  counts?: readonly number[];
  /** Multiplies the work budget; 1 by default. The same effort gives the same answer on any machine. */
  effort?: number;
  /** A time, as from `Date.now()`, at which to stop. */
  deadline?: number;
}
