import { compareProducts } from "../exact";
import { worthOf } from "../lots";
import type { Lot } from "../types";
import type { Viewpoint } from "./viewpoint";

/** Another person's bundle that is worth more, seat for seat, than one's own. */
export interface Envy {
  other: number;
  ownValue: number;
  otherValue: number;
  /** The item of which one unit is taken from the other's bundle before comparing; null for plain envy. */
  without: number | null;
}

export interface EnvyCheck {
  holds: boolean;
  /** The first bundle that breaks the property; null when it holds. */
  witness: Envy | null;
}

function checkEnvy(view: Viewpoint, chooseRemoval: (valued: Lot[]) => number | null): EnvyCheck {
  const { person, values, seats, allocation } = view;
  const ownValue = worthOf(values, allocation[person]);
  for (const [other, bundle] of allocation.entries()) {
    const valued = bundle.filter(({ item, units }) => units > 0 && values[item] > 0);
    if (other === person || valued.length === 0) continue;
    const otherValue = worthOf(values, valued);
    const without = chooseRemoval(valued);
    const rest = otherValue - (without === null ? 0 : values[without]);
    if (compareProducts(ownValue, seats[other], rest, seats[person]) < 0)
      return { holds: false, witness: { other, ownValue, otherValue, without } };
  }
  return { holds: true, witness: null };
}

/** The person likes no other bundle better than their own, seat for seat. */
export function checkEnvyFree(view: Viewpoint): EnvyCheck {
  return checkEnvy(view, () => null);
}

/** Any envy ends when the unit that the person values most is taken from the other bundle. */
export function checkEf1(view: Viewpoint): EnvyCheck {
  return checkEnvy(view, (lots) => lots.reduce((a, b) => (view.values[b.item] > view.values[a.item] ? b : a)).item);
}

/** Any envy ends when any one unit that the person values above 0 is taken from the other bundle. */
export function checkEfx(view: Viewpoint): EnvyCheck {
  return checkEnvy(view, (lots) => lots.reduce((a, b) => (view.values[b.item] < view.values[a.item] ? b : a)).item);
}
