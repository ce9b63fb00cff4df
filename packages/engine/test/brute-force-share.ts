import type { Random } from "../src/random";

/** The share by trying every partition, skipping only piles of equal worth. */
export function bruteForceShare(values: readonly number[], bundles: number): number {
  const worths = new Array<number>(bundles).fill(0);
  function best(item: number): number {
    if (item === values.length) return Math.min(...worths);
    let most = 0;
    for (let pile = 0; pile < bundles; pile++) {
      if (worths.indexOf(worths[pile]) < pile) continue;
      worths[pile] += values[item];
      most = Math.max(most, best(item + 1));
      worths[pile] -= values[item];
    }
    return most;
  }
  return best(0);
}

/** Values in one of several styles: ties and zeros, round, nearly equal, skewed, or of high precision. */
export function drawValues(random: Random, length: number): number[] {
  const styles = [
    () => random.below(6),
    () => random.below(100),
    () => (random.below(6) === 0 ? random.below(60) : 5 * random.below(17)),
    () => 85 + random.below(16),
    () => 1 + random.below(2 ** (1 + random.below(12))),
    () => random.below(10 ** 12),
  ];
  return Array.from({ length }, styles[random.below(styles.length)]);
}

/** The most piles worth `target` that the units can make, by filling piles in every order over every subset. */
export function mostPiles(values: readonly number[], counts: readonly number[], target: number): number {
  const places = [1];
  for (const [item, count] of counts.entries()) places.push(places[item] * (count + 1));
  const subsets = places[counts.length];
  // Full piles times the target, plus what the open pile holds.
  const progress = new Float64Array(subsets);
  for (let subset = 1; subset < subsets; subset++) {
    for (let item = 0, digits = subset; digits > 0; digits = Math.floor(digits / (counts[item++] + 1))) {
      if (digits % (counts[item] + 1) === 0) continue;
      const before = progress[subset - places[item]];
      const nextFull = (Math.floor(before / target) + 1) * target;
      progress[subset] = Math.max(progress[subset], Math.min(before + values[item], nextFull));
    }
  }
  return Math.floor(progress[subsets - 1] / target);
}
