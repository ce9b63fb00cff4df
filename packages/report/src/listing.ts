import { formatAmount } from "@evenhand/certificate/figures";
import type { Certificate } from "@evenhand/certificate/format";
import { HUNDREDTHS } from "@evenhand/engine/limits";

type Lots = Certificate["unclaimed"];

/** One line of a list of items. */
export interface Entry {
  name: string;
  /** Hundredths, for a divisible item. */
  units: number;
  divisible: boolean;
  /** "2 of 6", "all 6" or "35%"; empty for a single whole item. */
  portion: string;
  agreed: boolean;
}

export interface PersonListing {
  seat: number;
  name: string;
  shares: number;
  /** In ten-thousandths, capped at 100%. */
  fraction: number;
  /** Their bundle, and then what was agreed for them in advance. */
  entries: Entry[];
}

function portionOf(units: number, quantity: number, divisible: boolean): string {
  if (divisible) return units === HUNDREDTHS ? "all of it" : `${units}%`;
  if (quantity === 1) return "";
  return `${units === quantity ? "all" : `${formatAmount(units, 0)} of`} ${formatAmount(quantity, 0)}`;
}

export function entriesOf({ setup }: Certificate, lots: Lots): Entry[] {
  return lots.map(({ item, units }) => {
    const { name, quantity, divisible } = setup.items[item];
    return { name, units, divisible, portion: portionOf(units, quantity, divisible), agreed: false };
  });
}

export function listPeople(certificate: Certificate): PersonListing[] {
  return certificate.setup.people.map(({ name, shares }, seat) => {
    const agreed = certificate.setup.agreed
      .filter(({ person }) => person === seat)
      .map(({ name, quantity }) => ({
        name,
        units: quantity,
        divisible: false,
        portion: portionOf(quantity, quantity, false),
        agreed: true,
      }));
    const entries = [...entriesOf(certificate, certificate.bundles[seat]), ...agreed];
    return { seat, name, shares, fraction: certificate.fractions[seat], entries };
  });
}

export function labelOf({ name, portion }: Entry): string {
  return portion ? `${name} (${portion})` : name;
}

export function hasUnequalShares({ setup }: Certificate): boolean {
  return setup.people.some(({ shares }) => shares !== setup.people[0].shares);
}
