import { Random } from "@evenhand/engine/random";
import loadHighs from "highs";
import { count, geometricMean, printTable, target, timed } from "../divide/measure";
import type { Case } from "./families";
import { PEER_SECONDS, shareOnHighs } from "./peer";
import { byFamily, isExact, runCase } from "./run-case";

const CAP_MS = 1000 * PEER_SECONDS;
/** A quick case is repeated for this long, since the clock is too coarse for one run. */
const LEAST_TIMED_MS = 20;

function ourTime(test: Case): number {
  let total = 0;
  let runs = 0;
  for (; total < LEAST_TIMED_MS; runs++) total += runCase(test).ms;
  return total / runs;
}

/** HiGHS stops by the wall clock. On a busy machine it gets less than its time, and is charged only what it got. */
function peerTime(ms: number, capped: boolean): number {
  return capped && ms > 0.8 * CAP_MS ? CAP_MS : Math.min(ms, CAP_MS);
}

/** Both solvers on a seeded sample of each family. */
export async function benchPeer(cases: readonly Case[], sample: number): Promise<void> {
  // Ours goes first, since processor time would include the threads that compile HiGHS in the background.
  const samples = byFamily(cases).map(([family, tests]) => {
    const drawn = new Random(family).shuffle(tests).slice(0, sample);
    return { family, timings: drawn.map((test) => ({ ours: runCase(test), ourMs: ourTime(test) })) };
  });
  const highs = await loadHighs();
  shareOnHighs(highs, { id: "warm-up", family: "", bundles: 3, values: [46, 39, 27, 26, 16, 13, 10] });

  const families = samples.map(({ family, timings }) => {
    const runs = timings.map(({ ours, ourMs }) => {
      const { result: share, ms } = timed(() => shareOnHighs(highs, ours.test));
      return {
        ourMs,
        peerMs: peerTime(ms, share === undefined),
        exact: isExact(ours),
        capped: share === undefined,
        wrong: share !== undefined && (share < ours.share.lower || share > ours.share.upper),
      };
    });
    return { family, runs, ratio: geometricMean(runs.map(({ ourMs, peerMs }) => peerMs / ourMs)) };
  });

  printTable(
    `Against the integer program on HiGHS, capped at ${PEER_SECONDS} s (geometric means)`,
    families.map(({ family, runs, ratio }) => ({
      family,
      cases: runs.length,
      "ours exact": count(runs, ({ exact }) => exact),
      "ours ms": geometricMean(runs.map(({ ourMs }) => ourMs)).toFixed(2),
      "peer capped": count(runs, ({ capped }) => capped),
      "peer wrong": count(runs, ({ wrong }) => wrong),
      "peer ms": geometricMean(runs.map(({ peerMs }) => peerMs)),
      "times faster": Math.round(ratio),
    })),
  );
  const overall = geometricMean(families.flatMap(({ runs }) => runs.map(({ ourMs, peerMs }) => peerMs / ourMs)));
  const least = Math.min(...families.map(({ ratio }) => ratio));
  target(overall >= 100, `at least 100 times faster: ${Math.round(overall)} times`);
  target(least >= 1, `slower on no family: at least ${least.toFixed(1)} times faster`);
}
