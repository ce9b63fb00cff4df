import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { benchPeer } from "./against-peer";
import { benchCases, benchSurvey } from "./exactness";
import { type Case, generateCases } from "./families";
import { benchLarge } from "./large";
import { benchReach } from "./reach";

const SECTIONS = ["cases", "survey", "peer", "large", "reach"];
const USAGE = `npm run bench:shares -- [CASES.jsonl...] [--survey VALUES.csv] [--only ${SECTIONS}] [--sample N] [--repeats N]

  CASES.jsonl  lines of {"bundles", "values"}, with "id", "family" and the known "share" where there is one
  --survey     a header, then a row of values for each person; without it that section is left out
  --sample     cases of each family for the peer, which may take 5 s on each (default 2)
  --repeats    cases to generate of each family and size, when no file is given (default 3)`;

const { values: flags, positionals: files } = parseArgs({
  allowPositionals: true,
  options: {
    survey: { type: "string" },
    only: { type: "string", default: SECTIONS.join() },
    sample: { type: "string", default: "2" },
    repeats: { type: "string", default: "3" },
    help: { type: "boolean" },
  },
});
const wanted = flags.only.split(",");
const [sample, repeats] = [Number(flags.sample), Number(flags.repeats)];
if (flags.help || wanted.some((name) => !SECTIONS.includes(name)) || !(sample >= 1 && repeats >= 1)) {
  console.log(USAGE);
  process.exit(flags.help ? 0 : 2);
}

function readShareCases(file: string): Case[] {
  const lines = readFileSync(file, "utf8").split("\n").filter(Boolean);
  return lines.map((line, at) => ({ id: `${file}:${at + 1}`, family: "file", ...JSON.parse(line) }));
}

const cases = files.length > 0 ? files.flatMap(readShareCases) : generateCases(repeats);
console.log("Times are processor time.");
if (wanted.includes("cases")) benchCases(cases);
if (wanted.includes("survey")) {
  if (flags.survey) benchSurvey(flags.survey);
  else console.log("\nThe survey section is left out: it needs --survey VALUES.csv.");
}
if (wanted.includes("peer")) await benchPeer(cases, sample);
if (wanted.includes("large")) benchLarge();
if (wanted.includes("reach")) benchReach();
