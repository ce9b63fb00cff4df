import { digest } from "./commitment";
import type { Certificate } from "./format";

/** The hash of exactly the bytes that were signed. */
export function certificateFingerprint(certificate: Certificate): string {
  return digest({ ...certificate, signature: undefined });
}
