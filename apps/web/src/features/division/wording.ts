import type { Rule } from "@evenhand/engine/types";
import { counted } from "@evenhand/sheets/limits";

export const RULE_WORDS: Record<Rule, { name: string; meaning: string }> = {
  fairest: {
    name: "The fairest we can find",
    meaning: "Aims at a whole fair share for everybody, and then gives things to those who value them most.",
  },
  "approx-mms": {
    name: "The basic guarantee",
    meaning: "Plain approxMMS, as published: it stops once everybody has a little over three quarters of a fair share.",
  },
};

export const sizeInWords = (people: number, items: number) =>
  `${counted(people, "person", "people")} · ${counted(items, "item")}`;

const conjunction = new Intl.ListFormat("en-GB");

/** "Ada, Ben and Cleo", or "Ada, Ben and 7 more" when there are over `most`. */
export function listed(names: readonly string[], most = 4): string {
  return conjunction.format(
    names.length > most ? [...names.slice(0, most - 1), `${names.length - most + 1} more`] : names,
  );
}
