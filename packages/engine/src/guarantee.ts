import { gcd } from "./exact";
import type { Ratio } from "./types";

/** α(n) = 3/4 + min(1/36, 3/(16n − 4)) in lowest terms, where n counts seats. */
export function guaranteeFor(n: number): Ratio {
  if (n <= 7) return { numerator: 7, denominator: 9 };
  const divisor = gcd(3 * n, 4 * n - 1);
  return { numerator: (3 * n) / divisor, denominator: (4 * n - 1) / divisor };
}
