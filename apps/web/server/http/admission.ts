import { Refusal } from "@evenhand/core";
import { metrics } from "@evenhand/core/platform/metrics";
import { t } from "@evenhand/language";

/** Enough to keep every database connection busy, and few enough that none waits long for one. */
export const MOST_AT_WORK = 64;
/** A change makes every member read at once, and a hundred of them must not stand before everybody else. */
export const MOST_READING_ONE = 2;
const MOST_WAITING = 2000;

export type Admission = ReturnType<typeof createAdmission>;

/**
 * The line before the work. Past capacity, requests wait here in order, where waiting costs nothing. One that has waited
 * `waitSeconds` is refused untouched, and told to come back after as long again.
 */
function createLine(places: number, waitSeconds: number) {
  const waiting = new Set<() => void>();
  let atWork = 0;

  function busy() {
    metrics.putOff.inc();
    return new Refusal("busy", t("The server is very busy. Please try again in a moment."), [], waitSeconds);
  }

  const turn = () =>
    new Promise<boolean>((resolve) => {
      const timer = setTimeout(() => resolve(!waiting.delete(enter)), waitSeconds * 1000);
      const enter = () => {
        clearTimeout(timer);
        waiting.delete(enter);
        resolve(true);
      };
      waiting.add(enter);
    });

  /** `work` must not wait for the client, or slow connections would take every place. */
  return async <T>(work: () => Promise<T> | T): Promise<T> => {
    if (atWork < places) atWork++;
    else if (waiting.size >= MOST_WAITING || !(await turn())) throw busy();
    try {
      return await work();
    } finally {
      const [next] = waiting;
      if (next) next();
      else atWork--;
    }
  };
}

/** One line for the process. A request that `reads` a division first passes a narrow line of that division's own. */
export function createAdmission(waitSeconds: number) {
  const everybody = createLine(MOST_AT_WORK, waitSeconds);
  const divisions = new Map<string, { line: typeof everybody; requests: number }>();

  const admit = async <T>(work: () => Promise<T> | T, reads?: string): Promise<T> => {
    if (!reads) return everybody(work);
    const own = divisions.get(reads) ?? { line: createLine(MOST_READING_ONE, waitSeconds), requests: 0 };
    divisions.set(reads, own);
    own.requests++;
    try {
      return await own.line(() => everybody(work));
    } finally {
      if (--own.requests === 0) divisions.delete(reads);
    }
  };
  const isFull = (reads: string) => (divisions.get(reads)?.requests ?? 0) >= MOST_READING_ONE;
  return Object.assign(admit, { isFull });
}
