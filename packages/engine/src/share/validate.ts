import { HUNDREDTHS, InputError, LIMITS } from "../limits";
import type { ShareClaim } from "./types";

/** Beside a divisible item, values are counted in hundredths. */
const MAX_UNIT_VALUE = HUNDREDTHS * LIMITS.maxValue;

/** Throws an `InputError` unless a share is defined for this input and every sum of its values is exact. */
export function validateShareInput(values: readonly number[], bundles: number, counts?: readonly number[]): void {
  if (!Number.isInteger(bundles) || bundles < 1 || bundles > LIMITS.maxBundles) {
    throw new InputError(
      `The number of bundles must be a whole number from 1 to ${LIMITS.maxBundles}, not ${bundles}.`,
      bundles > LIMITS.maxBundles ? { limit: "maxBundles" } : {},
    );
  }
  if (!Array.isArray(values)) throw new InputError("The values must be a list of numbers.");
  if (values.length > LIMITS.maxItems) {
    throw new InputError(`There are ${values.length} items; the limit is ${LIMITS.maxItems}.`, { limit: "maxItems" });
  }
  if (counts !== undefined && (!Array.isArray(counts) || counts.length !== values.length)) {
    throw new InputError(`There must be one count for each of the ${values.length} values.`);
  }

  let units = 0;
  let total = 0;
  for (const [item, value] of values.entries()) {
    const count = counts ? counts[item] : 1;
    if (!Number.isInteger(value) || value < 0) {
      throw new InputError(`The value of item ${item + 1} must be a whole number, 0 or more.`, { item });
    }
    if (value > MAX_UNIT_VALUE) {
      throw new InputError(`The value of item ${item + 1} is above the limit of ${MAX_UNIT_VALUE}.`, {
        limit: "maxValue",
        item,
      });
    }
    if (!Number.isInteger(count) || count < 0) {
      throw new InputError(`The count of item ${item + 1} must be a whole number, 0 or more.`, { item });
    }
    units += count;
    total += value * count;
  }
  if (units > LIMITS.maxUnits) {
    throw new InputError(`There are ${units} units; the limit is ${LIMITS.maxUnits}.`, { limit: "maxUnits" });
  }
  if (total > Number.MAX_SAFE_INTEGER) {
    throw new InputError(`The values add up to more than the limit of ${Number.MAX_SAFE_INTEGER}.`, {
      limit: "maxTotal",
    });
  }
}

/** Whether an untrusted claim, apart from its proof, is within the limits. */
export function isWellFormed({ values, counts, bundles, upper }: Omit<ShareClaim, "proof">): boolean {
  try {
    validateShareInput(values, bundles, counts);
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
  return Number.isSafeInteger(upper) && upper >= 0;
}
