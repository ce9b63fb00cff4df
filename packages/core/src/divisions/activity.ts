import type { Status } from "@evenhand/db";
import type { Changed, Difference } from "../platform/backend/events";
import { advanceDivision } from "../platform/sql/divisions";
import type { Change } from "../platform/transaction";

/**
 * `subjects` holds the names concerned; for `deadline-set` an ISO date, for `title-changed` the old and new title,
 * and for `set-joined` the set and then its parts.
 */
export const ACTIVITY_KINDS = [
  "created",
  "opened",
  "joined",
  "host-joined",
  "submitted",
  "revised",
  "title-changed",
  "note-changed",
  "items-added",
  "items-changed",
  "items-removed",
  "set-joined",
  "set-parted",
  "list-closed",
  "missing-reported",
  "missing-dismissed",
  "cash-changed",
  "rent-changed",
  "weeks-changed",
  "currency-changed",
  "terms-changed",
  "people-added",
  "people-changed",
  "people-removed",
  "confirm-again",
  "seat-reissued",
  "left",
  "deadline-set",
  "deadline-removed",
  "reminded",
  "computing",
  "failed",
  "retried",
  "published",
  "cancelled",
  "swapped",
  "accepted",
  "acceptance-withdrawn",
  "closed",
  "result-link-made",
  "result-link-taken-back",
  "part-kept",
  "helper-named",
  "helper-ended",
  "answered-first",
  "first-revised",
  "first-waived",
  "price-queried",
  "price-answered",
  "query-withdrawn",
  "accepted-on-paper",
  "notice-given",
  "objected",
  "closed-without",
  "return-asked",
  "return-stopped",
  "return-granted",
  "books-changed",
  "entry-queried",
  "keeper-named",
  "round-started",
  "account-accepted",
  "account-closed",
] as const;

export interface Happening {
  kind: (typeof ACTIVITY_KINDS)[number];
  /** Absent for what the server did. */
  actor?: string;
  subjects?: string[];
  /** Whose values came in. */
  submittedSeatId?: string;
}

/** What changes nothing that members see but the status, or the mark that a seat has submitted. */
const STEPS: Happening["kind"][] = ["submitted", "revised", "computing", "failed", "retried", "published"];

function stepOf(happenings: Happening[]): Changed["step"] {
  const isStep = happenings.length > 0 && happenings.every(({ kind }) => STEPS.includes(kind));
  return isStep ? { submittedSeatId: happenings[0].submittedSeatId } : undefined;
}

/**
 * Raises a locked division's version, perhaps moves it to a new status, logs what happened, and tells its members
 * after the commit. Each move to `computing` starts a new run.
 */
export async function advance(
  { app, tx, afterCommit }: Change,
  divisionId: string,
  happenings: Happening[],
  status?: Status,
  difference?: Difference,
) {
  const division = await advanceDivision(tx, divisionId, happenings, status ?? null);
  if (!division) throw new Error("The division is gone");
  afterCommit(`changed ${divisionId}`, () => app.events.changed(division, { step: stepOf(happenings), ...difference }));
  return division;
}
