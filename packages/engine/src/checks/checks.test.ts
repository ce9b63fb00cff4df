import { expect, test } from "vitest";
import { toLots } from "../lots";
import {
  checkEf1,
  checkEfx,
  checkEnvyFree,
  checkProportional,
  checkShareFraction,
  commonProperties,
  propertiesFor,
} from "./index";

/** The first person's view. */
function view(values, bundles, seats = bundles.map(() => 1)) {
  const counts = values.map((_, item) => bundles.flat().filter((unit) => unit === item).length);
  return { person: 0, values, counts, seats, allocation: bundles.map(toLots) };
}

test("envy names the bundle, and the unit taken from it", () => {
  const envious = view([5, 6, 2, 0, 1], [[0], [4], [1, 2, 3]]);
  expect(checkEnvyFree(envious).witness).toEqual({ other: 2, ownValue: 5, otherValue: 8, without: null });
  expect(checkEf1(envious)).toEqual({ holds: true, witness: null });
  expect(checkEfx(envious)).toEqual({ holds: false, witness: { other: 2, ownValue: 5, otherValue: 8, without: 2 } });
  expect(checkEf1(view([1, 6, 2], [[0], [1, 2]])).witness).toEqual({
    other: 1,
    ownValue: 1,
    otherValue: 8,
    without: 1,
  });
});

test("EFX passes over worthless units, and one item means one unit", () => {
  expect(checkEfx(view([5, 6, 0], [[0], [1, 2]])).holds).toBe(true);
  expect(checkEf1(view([4], [[0], [0, 0]])).holds).toBe(true);
  expect(checkEf1(view([4], [[0], [0, 0, 0]])).holds).toBe(false);
});

test("bundles are compared seat for seat", () => {
  const bundles = [[0], [0, 0]];
  expect(propertiesFor(view([4], bundles, [1, 2]), 4)).toEqual({
    fullShare: true,
    proportional: true,
    envyFree: true,
    ef1: true,
    efx: true,
  });
  expect(propertiesFor(view([4], bundles, [2, 1]), 4)).toEqual({
    fullShare: false,
    proportional: false,
    envyFree: false,
    ef1: false,
    efx: false,
  });
});

test("a fraction is rounded down, and a share of 0 has none", () => {
  const two = view([2, 5], [[0], [1]]);
  expect(checkShareFraction(two, 3)).toEqual({ holds: false, value: 2, benchmark: 3, basisPoints: 6666 });
  expect(checkShareFraction(two, 3, { numerator: 2, denominator: 3 }).holds).toBe(true);
  expect(checkShareFraction(two, 0)).toMatchObject({ holds: true, basisPoints: null });
});

test("comparisons stay exact where products pass 2^53", () => {
  // 99 × own is 1 less than 98 × other, which floats do not see.
  const [own, other] = [98 * 4e13 + 97, 99 * 4e13 + 98];
  expect(99 * own).toBe(98 * other);
  const close = view([own, other], [[0], [1]], [98, 99]);
  expect(checkEnvyFree(close).holds).toBe(false);
  expect(checkProportional(close).holds).toBe(false);
});

test("a division has a property only when each person has", () => {
  const all = { fullShare: true, proportional: true, envyFree: true, ef1: true, efx: true };
  expect(commonProperties([all, { ...all, efx: false }])).toEqual({ ...all, efx: false });
});
