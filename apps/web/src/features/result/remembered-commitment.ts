// By seat as well, since a family may pass one tablet round.
const keyOf = (divisionId: string, seat: number) => `evenhand:commitment:${divisionId}:${seat}`;

/** Keeps the commitment that this browser made, to compare with the one in the certificate. */
export function rememberCommitment(divisionId: string, seat: number, commitment: string): void {
  try {
    localStorage.setItem(keyOf(divisionId, seat), commitment);
  } catch {
    // Storage may be full or switched off. The result page then says that it had nothing to compare.
  }
}

export function recallCommitment(divisionId: string, seat: number): string | undefined {
  try {
    return localStorage.getItem(keyOf(divisionId, seat)) ?? undefined;
  } catch {
    return undefined;
  }
}
