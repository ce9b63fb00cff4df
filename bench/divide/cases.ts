import { readFileSync } from "node:fs";
import type { Instance } from "@evenhand/engine";
import { Random } from "@evenhand/engine/random";
import { between, FAMILIES, list } from "../../packages/engine/test/instances";

export interface Case extends Instance {
  family: string;
}

export type Family = keyof typeof FAMILIES;

export const sizeOf = ({ values }: Instance) => `${values.length} × ${values[0].length}`;
export const isSmall = ({ values }: Instance) => values.length <= 5 && values[0].length <= 30;

/** One JSON object a line, each with `values` and perhaps a `family`. */
export function readCases(file: string): Case[] {
  return readFileSync(file, "utf8")
    .split("\n")
    .filter(Boolean)
    .map((line) => ({ family: "file", ...JSON.parse(line) }));
}

export function draw(family: Family, people: number, items: number, count = 1): Case[] {
  const random = new Random(`${family} ${people} ${items}`);
  return list(count, () => ({ family, values: FAMILIES[family](random, people, items) }));
}

/** From 2 to 5 people, and from as many items to three times as many. */
export function drawTiny(family: Family, count: number): Case[] {
  const random = new Random(`tiny ${family}`);
  return list(count, () => {
    const people = between(random, 2, 5);
    return { family, values: FAMILIES[family](random, people, between(random, people, 3 * people)) };
  });
}

/** 4 people and 30 items: cash, which is worth the same to all, two sets of twelve, and 27 single things. */
export function drawEstates(family: Family, count: number): Case[] {
  const random = new Random(`estate ${family}`);
  const items = [{ divisible: true }, { quantity: 12 }, { quantity: 12 }, ...list(27, () => ({}))];
  return draw(family, 4, 29, count).map(({ values }) => {
    const cash = Math.round(values[0].reduce((a, b) => a + b) * (0.1 + random.float()));
    return { family, items, values: values.map((row) => [cash, ...row]) };
  });
}

export function withUnequalShares(cases: readonly Case[]): Case[] {
  const random = new Random("shares");
  return cases.map((plain) => ({
    ...plain,
    entitlements: plain.values.map((_, person) => (person === 0 ? 2 : between(random, 1, 2))),
  }));
}
