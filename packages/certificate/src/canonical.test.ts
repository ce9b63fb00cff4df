import { Random } from "@evenhand/engine/random";
import canonicalize from "canonicalize";
import { expect, test } from "vitest";
import { canonical } from "./canonical";

const PLAIN_KEYS = ["a", "aB", "ab", "z", "é", "\ufb33", "😀", 'q"\n', "constructor"];
const ODD_KEYS = ["", "1", "10", "9", "B", "__proto__"];
const LEAVES = [0, -0, 7, -1.5, 1e21, 1e-7, 2 ** 53, true, null, undefined, "", "€\u000f\n\\/\u2028", "😀", "\\ud800"];

function draw(random, keys, depth) {
  const pick = (list) => list[random.below(list.length)];
  const some = (make) => Array.from({ length: random.below(5) }, make);
  const inner = () => draw(random, keys, depth - 1);
  if (depth === 0) return pick(LEAVES);
  return pick([inner, () => some(inner), () => Object.fromEntries(some(() => [pick(keys), inner()]))])();
}

test.each([
  ["plain", PLAIN_KEYS],
  ["any", [...PLAIN_KEYS, ...ODD_KEYS]],
])("writes what the library writes, with %s keys", (name, keys) => {
  const random = new Random(name);
  for (let round = 0; round < 2000; round++) {
    const value = { z: draw(random, keys, 3), a: draw(random, keys, 3) };
    expect(canonical(value)).toBe(canonicalize(value));
  }
});

test("sorts keys as text, at every depth", () => {
  expect(canonical({ b: [{ d: 1, c: undefined }], a: { 9: 0, 10: new Date(0) } })).toBe(
    '{"a":{"10":"1970-01-01T00:00:00.000Z","9":0},"b":[{"d":1}]}',
  );
});

test.each([
  [{ a: [Number.NaN] }, "NaN"],
  [{ a: Number.POSITIVE_INFINITY }, "Infinity"],
  [{ a: "x\ud800" }, "surrogate"],
  [{ "a\udfff": 1 }, "surrogate"],
])("refuses what has no form: %#", (value, cause) => {
  expect(() => canonical(value)).toThrow(cause);
});
