/** One agent's side of the ordered instance. */
export interface OrderedAgent {
  /** The value of each rank, falling. */
  values: number[];
  /** The item behind each rank. */
  items: number[];
  /** The pile of the agent's maximin partition that each rank lies in. */
  piles: number[];
  /** Every pile is worth at least this. */
  share: number;
}

/** toOrd (Definition 2) for one agent. Among items of equal value, the lower `priority` comes first. */
export function order(
  values: readonly number[],
  partition: readonly (readonly number[])[],
  share: number,
  priority: readonly number[],
): OrderedAgent {
  const units = partition
    .flatMap((items, pile) => items.map((item) => ({ item, pile })))
    .sort((a, b) => values[b.item] - values[a.item] || priority[a.item] - priority[b.item]);
  return {
    values: units.map(({ item }) => values[item]),
    items: units.map(({ item }) => item),
    piles: units.map(({ pile }) => pile),
    share,
  };
}
