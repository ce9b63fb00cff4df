import type { Certificate, Receipt } from "./format";
import { unitsOf, unitValues, worth } from "./units";

/** 100% in the ten-thousandths that fractions are counted in. */
export const FULL_SHARE = 10_000;

/** How one person sees a bundle, allowing for the shares that each of the two holds. */
export interface BundleView {
  seat: number;
  worth: number;
  preferred: boolean;
  /** Still preferred without the unit in it that they value most: EF1 fails. */
  preferredWithoutBest: boolean;
  /** Still preferred without the unit in it that they value least, above 0: EFX fails. */
  preferredWithoutLeast: boolean;
}

/** Where one person stands, by their own values. Amounts are whole numbers of 10^-`decimals`. */
export interface Standing {
  decimals: number;
  /** For one unit of each item. */
  values: number[];
  total: number;
  received: number;
  /** How many of the piles count towards their share. */
  weight: number;
  /** `weight` times the maximin share. */
  share: { lower: number; upper: number };
  /** The guarantee times `share.lower`, rounded up, since any bundle is worth a whole amount. */
  floor: number;
  /** Of `share.upper`, in ten-thousandths, rounded down and not capped; null for a share of 0. */
  fraction: number | null;
  pileWorths: number[];
  /** In order of seat, their own included. */
  bundles: BundleView[];
  properties: Certificate["properties"];
}

const times = (a: number, b: number) => BigInt(a) * BigInt(b);

/** Works everything out from the values and the allocation. It takes the share's bounds as the receipt gives them. */
export function standingOf(certificate: Certificate, receipt: Receipt): Standing {
  const { counts, weights, piles, extraDecimals } = unitsOf(certificate.setup);
  const values = unitValues(certificate.setup, receipt.opening.values);
  const weight = weights[receipt.seat];
  const total = values.reduce((sum, value, item) => sum + value * counts[item], 0);
  const received = worth(certificate.bundles[receipt.seat], values);
  const bundles = certificate.bundles.map((bundle, seat): BundleView => {
    const whole = worth(bundle, values);
    const wanted = bundle.map(({ item }) => values[item]).filter((value) => value > 0);
    const preferredWithout = (part: number) => times(whole - part, weight) > times(received, weights[seat]);
    const preferred = preferredWithout(0);
    return {
      seat,
      worth: whole,
      preferred,
      preferredWithoutBest: preferred && preferredWithout(Math.max(...wanted)),
      preferredWithoutLeast: preferred && preferredWithout(Math.min(...wanted)),
    };
  });
  const { lower, upper } = receipt.share;
  const numerator = BigInt(certificate.guarantee.numerator);
  const denominator = BigInt(certificate.guarantee.denominator);
  return {
    decimals: receipt.opening.decimals + extraDecimals,
    values,
    total,
    received,
    weight,
    share: { lower: weight * lower, upper: weight * upper },
    floor: Number((times(weight, lower) * numerator + denominator - 1n) / denominator),
    fraction: upper === 0 ? null : Number(times(received, FULL_SHARE) / times(weight, upper)),
    pileWorths: receipt.share.piles.map((pile) => worth(pile, values)),
    bundles,
    properties: {
      proportional: times(received, piles) >= times(total, weight),
      envyFree: !bundles.some((bundle) => bundle.preferred),
      ef1: !bundles.some((bundle) => bundle.preferredWithoutBest),
      efx: !bundles.some((bundle) => bundle.preferredWithoutLeast),
    },
  };
}
