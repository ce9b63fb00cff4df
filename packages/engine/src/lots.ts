import type { Lot } from "./types";

/** What some lots are worth to the person with these unit values. */
export function worthOf(values: ArrayLike<number>, lots: readonly Lot[]): number {
  return lots.reduce((total, { item, units }) => total + values[item] * units, 0);
}

/** What everything is worth to the person with these unit values. */
export function totalWorth(values: ArrayLike<number>, counts: readonly number[]): number {
  return counts.reduce((total, count, item) => total + values[item] * count, 0);
}

/** Gathers units, each given as its item's position, into lots in order of item. */
export function toLots(units: Iterable<number>): Lot[] {
  const counts = new Map<number, number>();
  for (const item of units) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].map(([item, count]) => ({ item, units: count })).sort((a, b) => a.item - b.item);
}
