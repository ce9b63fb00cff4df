import type { Ratio } from "../types";
import type { Step } from "./trace";

export type BagStep = Extract<Step, { kind: "bags" | "fill" | "take" }>;

/** A rounded sum of 10,000 fractions of at most 1 is off by far less than this near α. */
const ROUNDING_MARGIN = 1e-9;

function reachesExactly(goods: readonly Ratio[], alpha: Ratio): boolean {
  const byDenominator = new Map<number, number>();
  for (const good of goods)
    byDenominator.set(good.denominator, (byDenominator.get(good.denominator) ?? 0) + good.numerator);
  let [numerator, denominator] = [0n, 1n];
  for (const [below, above] of byDenominator) {
    numerator = numerator * BigInt(below) + BigInt(above) * denominator;
    denominator *= BigInt(below);
  }
  return numerator * BigInt(alpha.denominator) >= denominator * BigInt(alpha.numerator);
}

/**
 * bagFill (Algorithm 3) on an ordered, normalized, irreducible instance: `values[agent][place]`.
 * Of the choices that the paper leaves free, it adds the best good left to the first bag left.
 */
export function bagFill(values: readonly (readonly Ratio[])[], alpha: Ratio): BagStep[] {
  const n = values.length;
  const threshold = alpha.numerator / alpha.denominator;
  const rounded = (agent: number, place: number) => values[agent][place].numerator / values[agent][place].denominator;
  const bags = values.map((_, k) => [k, 2 * n - 1 - k]);
  const worth = bags.map(([a, b]) => values.map((_, agent) => rounded(agent, a) + rounded(agent, b)));
  const steps: BagStep[] = [{ kind: "bags", bags: bags.map((bag) => [...bag]) }];
  const waiting = [...values.keys()];

  const wants = (agent: number, bag: number) =>
    Math.abs(worth[bag][agent] - threshold) > ROUNDING_MARGIN
      ? worth[bag][agent] > threshold
      : reachesExactly(
          bags[bag].map((place) => values[agent][place]),
          alpha,
        );
  const offer = (bag: number) => {
    const position = waiting.findIndex((agent) => wants(agent, bag));
    if (position < 0) return false;
    const [agent] = waiting.splice(position, 1);
    steps.push({ kind: "take", bag, agent, places: bags[bag], value: worth[bag][agent] });
    return true;
  };

  // After this pass nobody wants any bag, so only the bag that grows needs offering again.
  const unwanted = [...bags.keys()].filter((bag) => !offer(bag));
  let place = 2 * n;
  for (const bag of unwanted) {
    do {
      if (place >= values[0].length) throw new Error("approxMMS ran out of goods while filling bags.");
      bags[bag].push(place);
      for (const agent of waiting) worth[bag][agent] += rounded(agent, place);
      steps.push({ kind: "fill", bag, place: place++ });
    } while (!offer(bag));
  }
  return steps;
}
