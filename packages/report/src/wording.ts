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
export function describeProof({ share }: Receipt, { values, total, decimals }: Standing): string {
  const { proof, piles } = share;
  const upper = formatAmount(share.upper, decimals);
  const count = piles.length;
  if (total < count * (share.upper + 1)) {
    return `Everything together is worth ${formatAmount(total, decimals)} to you. That is not enough to make ${count} piles that are each worth more than ${upper}.`;
  }
  switch (proof.kind) {
    case "average": {
      const units = piles.flat().flatMap(({ item, units }) => new Array<number>(units).fill(values[item]));
      const rest = units
        .sort((a, b) => b - a)
        .slice(proof.setAside)
        .reduce((sum, value) => sum + value, 0);
      const left = count - proof.setAside;
      const best =
        proof.setAside === 1
          ? "The thing that you value most can fill only one pile"
          : `The ${proof.setAside} things that you value most can fill only ${proof.setAside} piles`;
      const start = proof.setAside === 0 ? "Everything together is" : `${best}. The rest is`;
      const stated = `${start} worth ${formatAmount(rest, decimals)} to you`;
      if (left === 1) return `${stated}, which is the most that the last pile can hold.`;
      if (rest < left * (share.upper + 1)) {
        return `${stated}, which is not enough to make ${left} piles that are each worth more than ${upper}.`;
      }
      const next = (Math.floor(share.upper / proof.step) + 1) * proof.step;
      return `${stated}. Any pile made of it is worth a multiple of ${formatAmount(proof.step, decimals)}, so doing better takes ${left} piles of ${formatAmount(next, decimals)}, and there is not enough for that.`;
    }
    case "counting":
      return `Things cannot be cut, so your ${proof.setAside + proof.counted} most valuable ones cannot be spread evenly over ${count} piles. Even if the piles that get fewest had the best of them, and every smaller thing as well, one would be worth no more than ${upper}.`;
    case "weights":
      return `Your receipt gives each thing a weight. However you split them, one pile weighs no more than the average, and no pile that light can be worth more than ${upper}.`;
    case "search":
      return `A complete search ruled out every way to make ${count} piles that are each worth more than ${upper}. Checking your receipt runs that search again.`;
  }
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
