import { instanceOf } from "@evenhand/certificate";
import type { Solve } from "@evenhand/core/results/compute-division";
import { type Progress, type Share, toUnits, type UnitInstance } from "@evenhand/engine";
import type { Threads } from "./threads";

const QUIET_MS = 150;

/** Each person's share, on up to `width` threads at once. Equal rows are solved once. */
export async function spreadShares(
  threads: Pick<Threads, "run">,
  width: number,
  { values, counts, bundles }: UnitInstance,
  onProgress: (progress: Progress) => void,
) {
  const peopleByRow = new Map<string, number[]>();
  for (const [person, row] of values.entries()) {
    const key = row.join();
    peopleByRow.set(key, [...(peopleByRow.get(key) ?? []), person]);
  }
  const waiting = [...peopleByRow.values()];
  const shares: Share[] = [];
  let done = 0;
  onProgress({ phase: "shares", done, total: values.length });

  async function work() {
    for (let people = waiting.shift(); people; people = waiting.shift()) {
      const share = await threads.run("share", { values: values[people[0]], bundles, counts });
      for (const person of people) {
        shares[person] = share;
        onProgress({ phase: "shares", done: ++done, total: values.length });
      }
    }
  }
  await Promise.all(Array.from({ length: width }, work));
  return shares;
}

/** Lets through the first and the last step of each phase, and the rest a few times a second. */
function thinned(onProgress: (progress: Progress) => void) {
  let last = { phase: "", at: 0 };
  return (progress: Progress) => {
    const isMidway = progress.phase === last.phase && progress.done < progress.total;
    if (isMidway && Date.now() - last.at < QUIET_MS) return;
    last = { phase: progress.phase, at: Date.now() };
    onProgress(progress);
  };
}

export function solver(threads: Threads, width: number, secretKey: string): Solve {
  return async (input, onProgress) => {
    const shares =
      width > 1
        ? await spreadShares(threads, width, toUnits(instanceOf(input.setup, input.openings)), onProgress)
        : undefined;
    return threads.run("divide", { ...input, shares, secretKey }, thinned(onProgress));
  };
}
