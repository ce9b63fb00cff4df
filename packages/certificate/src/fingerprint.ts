import { digest } from "./commitment";
import type { Certificate } from "./format";

/** The hash of exactly the bytes that were signed. */
export function certificateFingerprint(certificate: Certificate): string {
  return digest({ ...certificate, signature: undefined });
}

/** Hex in groups that two people can read to each other. */
export function inGroups(hex: string): string {
  return hex.replace(/(.{8})(?=.)/g, "$1 ");
}
