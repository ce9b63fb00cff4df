const keyOf = (divisionId: string) => `evenhand:commitment:${divisionId}`;

/** Keeps the commitment that this browser made, to compare with the one in the certificate. */
export function rememberCommitment(divisionId: string, commitment: string): void {
  try {
    localStorage.setItem(keyOf(divisionId), commitment);
  } catch {
    // Storage may be full or switched off. The result page then says that it had nothing to compare.
  }
}

export function recallCommitment(divisionId: string): string | null {
  try {
    return localStorage.getItem(keyOf(divisionId));
  } catch {
    return null;
  }
}
