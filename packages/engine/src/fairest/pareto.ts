import type { Holdings, Problem } from "./problem";

/**
 * Swaps single units for as long as that helps one person and hurts nobody. No such move exists to begin with, since
 * every unit is held by somebody who values it, and these swaps keep that so.
 */
export function swapWhileHarmless({ people, values }: Problem, start: Holdings): Holdings {
  const held = start.slice();
  for (let swapped = true; swapped; ) {
    swapped = false;
    const cells: number[] = [];
    for (let cell = 0; cell < held.length; cell++) if (held[cell] > 0) cells.push(cell);
    const holders = cells.map((cell) => cell % people);
    for (let first = 0; first < cells.length; first++) {
      const ofA = cells[first];
      for (let second = 0; second < first && held[ofA] > 0; second++) {
        const ofB = cells[second];
        const toA = ofB - holders[second] + holders[first];
        const toB = ofA - holders[first] + holders[second];
        const forB = values[toB] - values[ofB];
        if (forB < 0) continue;
        const forA = values[toA] - values[ofA];
        if (forA < 0 || forA + forB === 0 || held[ofB] === 0) continue;
        const units = Math.min(held[ofA], held[ofB]);
        held[ofA] -= units;
        held[ofB] -= units;
        held[toA] += units;
        held[toB] += units;
        swapped = true;
      }
    }
  }
  return held;
}
