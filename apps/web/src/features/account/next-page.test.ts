import { expect, test } from "vitest";
import { safeNext } from "./next-page";

test("follows a path on this site", () => {
  expect(safeNext("/divisions/new?from=front")).toBe("/divisions/new?from=front");
});

test.each([
  undefined,
  "https://example.org/",
  "//example.org",
  "/\\example.org",
  "/\t/example.org",
  "/.//example.org",
  "javascript:alert(1)",
  "//",
])("does not follow %j", (next) => {
  expect(safeNext(next)).toBe("/divisions");
});
