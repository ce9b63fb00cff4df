import { Budget } from "@evenhand/engine/budget";
import { sum } from "@evenhand/engine/exact";
import { Random } from "@evenhand/engine/random";
import { uncheckedShare } from "@evenhand/engine/share/maximin-share";
import { DEFAULT_WORK } from "@evenhand/engine/share/solve";
import { printTable, timed } from "../divide/measure";
import { isExact } from "./run-case";

const BUNDLES = [2, 3, 4, 6, 8, 10];
const ITEMS = [20, 30, 40, 50, 60];
const PRECISIONS = { "9-digit": 10 ** 9, "48-bit": 2 ** 48 };

/** Sixty 48-bit values now and then add up to 2^53, where sums stop being exact. Such a draw is made again. */
function draw(random: Random, items: number, below: number): number[] {
  const values = Array.from({ length: items }, () => 1 + random.below(below - 1));
  return sum(values) <= Number.MAX_SAFE_INTEGER ? values : draw(random, items, below);
}

/** 48-bit values are past the limit on input, so this calls the solver behind the check. */
function cell(bundles: number, items: number, below: number): string {
  const values = draw(new Random(`reach ${below} ${bundles} ${items}`), items, below);
  const counts = values.map(() => 1);
  const { result: share, ms } = timed(() => uncheckedShare(values, counts, bundles, new Budget(DEFAULT_WORK)));
  const width = (share.upper - share.lower) / share.upper;
  return isExact({ share }) ? `${Math.ceil(ms)} ms` : `range ${width.toExponential(0)}`;
}

export function benchReach(): void {
  for (const [name, below] of Object.entries(PRECISIONS)) {
    printTable(
      `Random ${name} values, one draw each: the time to an exact share, or the range as a part of the share`,
      BUNDLES.map((bundles) => ({
        bundles,
        ...Object.fromEntries(ITEMS.map((items) => [`${items} items`, cell(bundles, items, below)])),
      })),
    );
  }
}
