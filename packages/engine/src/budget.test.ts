import { expect, it } from "vitest";
import { Budget } from "./budget";

it("allows work up to its limit", () => {
  const budget = new Budget(10);
  expect([budget.spend(9), budget.exhausted, budget.spend(), budget.exhausted]).toEqual([true, false, false, true]);
  expect(budget.cutShort).toBe(false);
});

it("charges a slice's work to the whole, and ends a slice with the whole", () => {
  const whole = new Budget(10);
  expect(whole.slice(3).spend(4)).toBe(false);
  expect(whole.exhausted).toBe(false);
  const large = whole.slice(100);
  expect([large.spend(6), large.exhausted, whole.used]).toEqual([false, true, 10]);
});

it("stops at a deadline and says so", () => {
  const slice = new Budget(1e9, Date.now() - 1).slice(100);
  expect([slice.spend(), slice.exhausted, slice.cutShort]).toEqual([false, true, true]);
  expect(new Budget(1e9, Date.now() + 60_000).spend()).toBe(true);
});
