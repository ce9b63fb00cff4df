/** Hex in groups that two people can read to each other. */
export function inGroups(hex: string): string {
  return hex.replace(/(.{8})(?=.)/g, "$1 ");
}

/** A key or commitment as a person copied it, in either case and with any spaces; undefined when it is not one. */
export function hexOf(text: string): string | undefined {
  const hex = text.replace(/\s/g, "").toLowerCase();
  return /^[0-9a-f]{64}$/.test(hex) ? hex : undefined;
}
