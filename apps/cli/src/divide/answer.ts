import type { Lot, Outcome } from "@evenhand/engine";
import type { DivisionInput } from "@evenhand/sheets/division";
import { JsonNumber } from "@evenhand/sheets/json/parse";
import { fromInteger } from "@evenhand/sheets/numbers";

export type Answer = ReturnType<typeof answerOf>;

/** The public JSON form, with amounts back in each person's own units. */
export function answerOf(input: DivisionInput, outcome: Outcome) {
  const named = (lots: readonly Lot[]) => lots.map(({ item, units }) => ({ name: input.items[item].name, units }));
  const scalePlaces = String(outcome.scale).length - 1;
  return {
    rule: outcome.rule,
    guarantee: `${outcome.guarantee.numerator}/${outcome.guarantee.denominator}`,
    optimal: outcome.optimal,
    unclaimed: named(outcome.unclaimed),
    people: outcome.people.map(({ bundle, value, share, seats, basisPoints }, at) => {
      const { name, shares, decimals } = input.people[at];
      const amount = (integer: number) => new JsonNumber(fromInteger(integer, decimals + scalePlaces));
      return {
        name,
        shares,
        items: named(bundle),
        value: amount(value),
        share: { lower: amount(seats * share.lower), upper: amount(seats * share.upper) },
        fraction: basisPoints === null ? null : new JsonNumber(fromInteger(basisPoints, 4)),
      };
    }),
    properties: outcome.properties,
    fullShareImpossible: outcome.fullShareImpossible,
    cutShort: outcome.cutShort,
  };
}
