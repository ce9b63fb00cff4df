import type { Lot } from "@evenhand/engine/types";
import type { Setup } from "../commitment";
import { unitsOf } from "../units";

/** What is wrong, unless the lists, each in rising order of item, together hold every unit exactly once. */
export function placementFault(setup: Setup, lists: readonly (readonly Lot[])[]): string | undefined {
  const { counts } = unitsOf(setup);
  const placed = counts.map(() => 0);
  for (const lots of lists) {
    let previous = -1;
    for (const { item, units } of lots) {
      if (item >= counts.length) return `There is no item at position ${item}.`;
      if (item <= previous) return `“${setup.items[item].name}” is repeated or out of order within a list.`;
      previous = item;
      placed[item] += units;
    }
  }
  const item = counts.findIndex((count, position) => placed[position] !== count);
  if (item < 0) return undefined;
  const { name, divisible } = setup.items[item];
  return divisible
    ? `${placed[item]}% of “${name}” is placed.`
    : `“${name}”: ${placed[item]} placed, of ${counts[item]}.`;
}
