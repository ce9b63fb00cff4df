import { maximinShare, type Share } from "@evenhand/engine";
import { timed } from "../divide/measure";
import type { Case } from "./families";

export interface Run {
  test: Case;
  share: Share;
  ms: number;
}

export const isExact = ({ share }: Pick<Run, "share">) => share.lower === share.upper;

/** Throws when the answer contradicts its own partition or a known share. */
export function runCase(test: Case): Run {
  const { id, values, counts, bundles, share: known } = test;
  const { result: share, ms } = timed(() => maximinShare(values, bundles, { counts }));
  const poorest = Math.min(...share.partition.map((pile) => pile.reduce((worth, item) => worth + values[item], 0)));
  if (poorest !== share.lower || (known !== undefined && (known < share.lower || known > share.upper))) {
    throw new Error(`${id}: wrong answer, ${share.lower} to ${share.upper}`);
  }
  return { test, share, ms };
}

export function byFamily(cases: readonly Case[]): [string, Case[]][] {
  const families = [...new Set(cases.map(({ family }) => family))];
  return families.map((family) => [family, cases.filter((test) => test.family === family)]);
}
