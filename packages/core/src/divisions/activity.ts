import type { Prisma } from "@evenhand/db";
import type { Changed } from "../backend/events";
import type { Change } from "../transaction";

/** `subjects` holds the names concerned; for `deadline-set` an ISO date, for `title-changed` the old and new title. */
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

/** Updates a locked division, raises its version, logs what happened, and tells its members after the commit. */
export async function advance(
  { app, tx, afterCommit }: Change,
  divisionId: string,
  happenings: Happening[],
  update: Prisma.DivisionUncheckedUpdateInput = {},
) {
  const division = await tx.division.update({
    where: { id: divisionId },
    data: { ...update, version: { increment: 1 }, updatedAt: new Date() },
    select: { id: true, version: true, status: true, run: true },
  });
  if (happenings.length > 0) {
    await tx.activity.createMany({
      data: happenings.map(({ kind, actor, subjects = [] }) => ({ divisionId, kind, actor, subjects })),
    });
  }
  afterCommit(`changed ${divisionId}`, () => app.events.changed(division, stepOf(happenings)));
  return division;
}
