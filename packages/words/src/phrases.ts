// Small shapes that many lines share.
import { currentDirection, isolate, t } from "@evenhand/language";

type Part = string | false | undefined;

const given = (parts: Part[]) => parts.filter((part): part is string => Boolean(part));

/** Whole sentences, one after another. */
export const sentences = (...parts: Part[]) => given(parts).join(" ");

/** Such as "Kitchen, 2 of 6". */
export const details = (...parts: Part[]) =>
  given(parts)
    .map(isolate)
    .join(currentDirection() === "rtl" ? "، " : ", ");

/** Such as "Chair (Kitchen, 2 of 6)". */
export function noted(label: string, ...notes: Part[]): string {
  const note = details(...notes);
  // Made of isolates alone, it would count as left-to-right wherever it is itself isolated.
  return note ? `${currentDirection() === "rtl" ? "\u200f" : ""}${isolate(label)} (${note})` : label;
}

export const labelled = (label: string, value: string) => t("{label}: {value}", { label, value });

export const countShares = (count: number) => t("{count, plural, one {# share} other {# shares}}", { count });

export const unevenShares = (shares: number, all: number[]) =>
  all.some((other) => other !== shares) ? countShares(shares) : undefined;

export const countHeads = (count: number) => t("{count, plural, one {# person} other {# people}}", { count });
