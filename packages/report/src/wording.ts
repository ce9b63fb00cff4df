import { countOf, formatAmount, formatFraction, formatGuarantee } from "@evenhand/certificate/figures";
import type { Certificate, Receipt } from "@evenhand/certificate/format";
import { FULL_SHARE, type Standing } from "@evenhand/certificate/standing";
import { unitsOf } from "@evenhand/certificate/units";
import { hasUnequalShares } from "./listing";

// The result page and the PDFs both speak through this module, so that they never tell two stories.

export const SHARE_MEANING =
  "A person’s fair share is what they could be sure of, by their own values, if they split everything into piles and then chose last.";

export const AGREED_MEANING =
  "Items agreed in advance stayed out of the calculation, and count towards nobody’s share.";

export const UNCLAIMED_MEANING = "Nobody gave these any value, so they go to nobody.";

const names = new Intl.ListFormat("en-GB");

export function formatShare({ share, decimals }: Standing): string {
  const lower = formatAmount(share.lower, decimals);
  return share.lower === share.upper ? lower : `${lower} to ${formatAmount(share.upper, decimals)}`;
}

/** What everybody may know about how well the group came out. */
export function describeGroup(certificate: Certificate): string {
  const least = Math.min(...certificate.fractions);
  if (least === FULL_SHARE) return "Everybody receives at least 100% of their fair share.";
  const reached = `Everybody receives at least ${formatFraction(least)} of their fair share.`;
  if (certificate.fullShareImpossible) {
    return `${reached} With these items and values, 100% for everybody is impossible: no way of handing them out achieves it.`;
  }
  if (certificate.setup.rule === "approx-mms") {
    return `${reached} The rule chosen for this division promises ${formatGuarantee(certificate.guarantee)}, and does not search for more.`;
  }
  return `${reached} The search found no way to prove 100% for everybody, and did not rule one out.`;
}

/** The further claims that hold, leaving out those that a stronger one implies. */
export function describeProperties(certificate: Certificate): string[] {
  const { envyFree, efx, ef1, proportional } = certificate.properties;
  const unequal = hasUnequalShares(certificate);
  const nobody = `${unequal ? "Share for share, nobody" : "Nobody"} would rather have another person’s bundle`;
  const claims: string[] = [];
  if (envyFree) claims.push(`${nobody} (envy-free).`);
  else if (efx) claims.push(`${nobody} once any one thing that they value is taken out of it (EFX).`);
  else if (ef1) claims.push(`${nobody} once the one thing that they value most is taken out of it (EF1).`);
  if (proportional) {
    const part = unequal ? "their shares’ part" : "an equal part";
    claims.push(`Everybody receives at least ${part} of the whole, by their own values (proportional).`);
  }
  if (certificate.optimal)
    claims.push("No other allocation is better for somebody and worse for nobody (Pareto-optimal).");
  return claims;
}

export function describeFraction(standing: Standing): string {
  const received = formatAmount(standing.received, standing.decimals);
  if (standing.fraction === null) return `By your own values, you receive ${received}. Your fair share is 0.`;
  const atLeast = standing.share.lower === standing.share.upper ? "" : "at least ";
  return `By your own values, you receive ${received}. That is ${atLeast}${formatFraction(standing.fraction)} of your fair share of ${formatShare(standing)}.`;
}

export function describeZeroShare({ setup }: Certificate, { values }: Standing): string {
  const { counts, piles } = unitsOf(setup);
  const wanted = counts.reduce((sum, count, item) => sum + (values[item] > 0 ? count : 0), 0);
  const cause =
    wanted === 0
      ? "You gave every item a value of 0, so every pile is worth 0 to you."
      : `You gave a value to ${countOf(wanted, "thing")}, and there are ${piles} piles to fill. However you split them, one pile holds nothing that you want.`;
  return `${cause} This says nothing about what you deserve: it means that this measure can promise you nothing. The others see 100% beside your name, as for anybody whose share is met.`;
}

export function describeRange(standing: Standing): string {
  const [lower, upper] = [standing.share.lower, standing.share.upper].map((end) =>
    formatAmount(end, standing.decimals),
  );
  return `Your values can be split in too many ways to try them all. Your share is proven to be at least ${lower} and at most ${upper}. Your percentage is taken of the higher figure, so it is never overstated; the promised floor is taken of the lower.`;
}

export function describePiles(certificate: Certificate, { share }: Receipt, standing: Standing): string {
  const count = share.piles.length;
  const why = count === certificate.setup.people.length && standing.weight === 1 ? "person" : "share";
  const best = share.lower === share.upper ? "the best that you could do" : "the best split found";
  const smallest = formatAmount(share.lower, standing.decimals);
  const held =
    standing.weight > 1
      ? ` You hold ${standing.weight} of the ${count} shares, so your fair share is ${standing.weight} times that.`
      : "";
  return `Suppose that you split everything into ${count} piles, one for each ${why}, and had to take the smallest. This is ${best}: the smallest pile is worth ${smallest} to you.${held}`;
}

/** Why no split has a smallest pile above the upper bound. */
export function describeProof({ share }: Receipt, standing: Standing): string {
  const upper = formatAmount(share.upper, standing.decimals);
  const count = share.piles.length;
  const goal = `all ${count} piles worth more than ${upper}`;
  if (standing.total < count * (share.upper + 1)) {
    return `Everything together is worth ${formatAmount(standing.total, standing.decimals)} to you. That is not enough to make ${goal}.`;
  }
  return `A complete search ruled out every way to make ${goal}. Checking your receipt runs that search again.`;
}

export function describeEnvy(certificate: Certificate, standing: Standing): string {
  const lead = hasUnequalShares(certificate) ? "Share for share, you" : "You";
  const preferred = standing.bundles.filter((bundle) => bundle.preferred);
  if (preferred.length === 0) return `${lead} value nobody’s bundle above your own.`;
  const others = preferred.map(({ seat }) => certificate.setup.people[seat].name);
  const whose = others.length > 5 ? `${others.length} other people` : names.format(others);
  const gap = standing.properties.ef1
    ? `The gap is no more than one thing: without the one that you value most in ${others.length > 1 ? "each of those bundles" : "that bundle"}, you would not.`
    : "The gap is more than any one thing.";
  return `${lead} would rather have the bundle of ${whose}. ${gap} The promise is about your fair share, and cannot always rule this out.`;
}

/** In UTC, so that every copy shows the same moment. */
export function formatIssuedAt({ issuedAt }: Certificate): string {
  const day = new Date(issuedAt).toLocaleDateString("en-GB", { dateStyle: "long", timeZone: "UTC" });
  return `${day}, ${issuedAt.slice(11, 16)} UTC`;
}
