import canonicalize from "canonicalize";

const UNUSUAL = Symbol();

/** A copy whose keys were added in order. Throws `UNUSUAL` for whatever `JSON.stringify` might then write differently. */
function inOrder(value: unknown): unknown {
  if (typeof value === "number" && !Number.isFinite(value)) throw UNUSUAL;
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value)) return value.map(inOrder);
  if (Object.getPrototypeOf(value) !== Object.prototype) throw UNUSUAL;
  const copy: Record<string, unknown> = {};
  for (const key of Object.keys(value).sort()) {
    // JavaScript keeps keys that are numbers in an order of its own, and `__proto__` not at all.
    if (key < "a") throw UNUSUAL;
    copy[key] = inOrder((value as Record<string, unknown>)[key]);
  }
  return copy;
}

/**
 * The RFC 8785 form of JSON data. The library took a sixth of a small division's time, so plain data is sorted here and
 * written natively. All else is left to the library, which refuses what has no such form.
 */
export function canonical(value: object): string {
  try {
    const text = JSON.stringify(inOrder(value));
    // How half of a surrogate pair is written.
    if (!text.includes("\\ud")) return text;
  } catch (thrown) {
    if (thrown !== UNUSUAL) throw thrown;
  }
  return canonicalize(value) as string;
}
