export interface Pick {
  /** A good of the ordered instance. */
  turn: number;
  agent: number;
  /** The good that the agent takes for it. */
  good: number;
}

/**
 * Undoes an ordering by a picking sequence (Barman and Krishnamurthy). The holder of the k-th ordered good picks k-th,
 * when at most k − 1 goods are gone, so they get one at least as good as their k-th best.
 *
 * `preferences[agent]` lists the goods that the agent would take, best first. `stock[good]` is counted down.
 */
export function pickBack(
  holders: ReadonlyMap<number, number>,
  preferences: readonly (readonly number[])[],
  stock: number[],
): Pick[] {
  const cursors = preferences.map(() => 0);
  const picks: Pick[] = [];
  for (const [turn, agent] of [...holders].sort(([a], [b]) => a - b)) {
    const wanted = preferences[agent];
    while (cursors[agent] < wanted.length && stock[wanted[cursors[agent]]] === 0) cursors[agent]++;
    if (cursors[agent] === wanted.length) continue;
    const good = wanted[cursors[agent]];
    stock[good]--;
    picks.push({ turn, agent, good });
  }
  return picks;
}
