import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { divide } from "@evenhand/engine";
import { Random } from "@evenhand/engine/random";
import { count, printTable, target, timed } from "../divide/measure";
import { cents } from "./families";
import { isExact } from "./run-case";

const SELF = fileURLToPath(import.meta.url);

function measure(people: number, items: number) {
  const random = new Random(`large ${people} ${items}`);
  const values = Array.from({ length: people }, () => cents(random, items));
  const { result, ms } = timed(() => divide({ values }, { rule: "approx-mms" }));
  return {
    size: `${people} × ${items}`,
    "exact shares": count(result.people, isExact),
    "widest range %": 100 * Math.max(...result.people.map(({ share }) => 1 - share.lower / share.upper)),
    ms,
    "peak MB": process.resourceUsage().maxRSS / 1024,
  };
}

/** Each size runs in a process of its own, so that the peak memory is its own. */
function measureApart(people: number, items: number): ReturnType<typeof measure> {
  const args = [...process.execArgv, SELF, `${people}`, `${items}`];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: "utf8" }));
}

export function benchLarge(): void {
  const largest = measureApart(100, 2_000);
  printTable("All shares and approxMMS, values in cents", [measureApart(10, 200), largest]);
  target(largest["widest range %"] <= 0.1, `100 × 2,000: every share within 0.1%: ${largest["widest range %"]}%`);
  target(largest.ms < 30_000, `100 × 2,000 in under 30 s: ${(largest.ms / 1000).toFixed(1)} s`);
  target(largest["peak MB"] < 500, `100 × 2,000 in under 500 MB: ${Math.round(largest["peak MB"])} MB`);
}

if (process.argv[1] === SELF) console.log(JSON.stringify(measure(Number(process.argv[2]), Number(process.argv[3]))));
