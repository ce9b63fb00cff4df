import { checkShareArgument } from "./check-argument";
import { searchAgain } from "./search-again";
import type { ShareClaim } from "./types";

/**
 * Whether `proof` shows that no partition into `bundles` piles has every pile above `upper`. Nothing in the claim is
 * trusted: malformed input, and a proof that would take too much work to check, give false.
 */
export function checkShareProof(claim: ShareClaim): boolean {
  return claim.proof?.kind === "search" ? searchAgain(claim) === "holds" : checkShareArgument(claim);
}
