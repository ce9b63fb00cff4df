import type { Lot, Outcome, Properties } from "@evenhand/engine";
import type { DivisionInput } from "@evenhand/sheets/division";
import { counted } from "@evenhand/sheets/limits";
import { fromInteger } from "@evenhand/sheets/numbers";
import { answerOf } from "./answer";
import { formatTable } from "./text-table";

const PROPERTIES: [keyof Properties, string][] = [
  ["proportional", "proportional"],
  ["envyFree", "envy-free"],
  ["efx", "envy-free up to any item (EFX)"],
  ["ef1", "envy-free up to one item (EF1)"],
];

export const whatWasRead = ({ people, items }: DivisionInput) =>
  `Read ${counted(people.length, "person", "people")} and ${counted(items.length, "item")}.`;

function verdict(outcome: Outcome): string[] {
  const { numerator, denominator } = outcome.guarantee;
  const holding = PROPERTIES.filter(([key]) => outcome.properties[key]).map(([, words]) => words);
  const search = outcome.optimal
    ? "This result is proven best."
    : "This is the best result found; it is not proven best.";
  return [
    `Rule: ${outcome.rule}, which promises at least ${numerator}/${denominator} of each maximin share.`,
    outcome.properties.fullShare && "Everybody receives at least 100% of their share.",
    outcome.fullShareImpossible && "No allocation gives everybody 100% of their share.",
    outcome.rule === "fairest" && search,
    outcome.cutShort && "The time limit stopped the search.",
    holding.length > 0 && `It is ${holding.join(", ")}.`,
    outcome.people.some(({ share }) => share.upper === 0) &&
      "A share of 0 means that the person values too few items to put one in every pile.",
    outcome.people.some(({ share }) => share.lower < share.upper) &&
      "A share shown as a range is not exact, and its fraction is taken of the upper end.",
  ].filter((line) => line !== false);
}

export function readable(input: DivisionInput, outcome: Outcome): string {
  const describe = ({ item, units }: Lot) => {
    const { name, divisible, quantity } = input.items[item];
    return divisible ? `${units}% of ${name}` : quantity > 1 ? `${units} × ${name}` : name;
  };
  const isUnequal = outcome.people.some(({ seats }) => seats > 1);
  const rows = answerOf(input, outcome).people.map(({ name, shares, value, share: { lower, upper } }, at) => {
    const { basisPoints, bundle } = outcome.people[at];
    return [
      isUnequal ? `${name} (${counted(shares, "share")})` : name,
      value.text,
      lower.text === upper.text ? lower.text : `${lower.text} to ${upper.text}`,
      basisPoints === null ? "-" : `${fromInteger(basisPoints, 2)}%`,
      bundle.map(describe).join(", ") || "nothing",
    ];
  });
  return [
    formatTable([["Person", "Value", "Share", "Of share", "Receives"], ...rows]),
    outcome.unclaimed.length > 0 &&
      `Nobody values, so to sell or donate: ${outcome.unclaimed.map(describe).join(", ")}`,
    verdict(outcome).join("\n"),
  ]
    .filter((part) => part !== false)
    .join("\n\n");
}
