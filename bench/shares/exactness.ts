import { readFileSync } from "node:fs";
import { checkShareProof } from "@evenhand/engine";
import { sum } from "@evenhand/engine/exact";
import { count, percentile, printTable, target, timed } from "../divide/measure";
import type { Case } from "./families";
import { byFamily, isExact, type Run, runCase } from "./run-case";

const SURVEY_BUNDLES = [2, 3, 4, 5, 8, 10, 15, 20];

function summary(runs: readonly Run[]) {
  const times = runs.map(({ ms }) => ms);
  return {
    cases: runs.length,
    exact: count(runs, isExact),
    "median ms": percentile(times, 0.5).toFixed(2),
    "p95 ms": percentile(times, 0.95),
    "slowest ms": percentile(times, 1),
    "proof by search": count(runs, ({ share }) => share.proof.kind === "search"),
  };
}

function listRanges(runs: readonly Run[]): void {
  for (const { test, share } of runs.filter((run) => !isExact(run))) {
    console.log(`not exact: ${test.id}, ${share.lower} to ${share.upper}`);
  }
}

export function benchCases(cases: readonly Case[]): void {
  const all: Run[] = [];
  const rows = byFamily(cases).map(([family, tests]) => {
    const runs = tests.map(runCase);
    all.push(...runs);
    const checks = runs.map(({ test, share }) => timed(() => checkShareProof({ ...test, ...share })));
    if (checks.some(({ result }) => !result)) throw new Error(`A proof in the family ${family} does not hold.`);
    return { family, ...summary(runs), "slowest check ms": Math.max(...checks.map(({ ms }) => ms)) };
  });
  printTable("Shares by family", rows);
  listRanges(all);
  const seconds = sum(all.map(({ ms }) => ms)) / 1000;
  target(all.every(isExact), `every case exact: ${count(all, isExact)} of ${all.length}`);
  target(seconds < 20, `all of them in under 20 s: ${seconds.toFixed(1)} s`);
}

/** `file` is a CSV table of whole numbers, with a header and a row for each person. */
export function benchSurvey(file: string): void {
  const people = readFileSync(file, "utf8")
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split(",").map(Number));
  const runs = SURVEY_BUNDLES.map((bundles) =>
    people.map((values, row) => runCase({ id: `row ${row + 1} in ${bundles}`, family: "survey", bundles, values })),
  );
  printTable(
    `${people.length} survey rows`,
    SURVEY_BUNDLES.map((bundles, at) => ({ bundles, ...summary(runs[at]) })),
  );
  const all = runs.flat();
  listRanges(all);
  const exact = count(all, isExact);
  target(exact >= 0.999 * all.length, `at least 99.9% exact: ${exact} of ${all.length}`);
}
