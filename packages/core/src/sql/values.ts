import type { Tx } from "@evenhand/db";
import { run, sql } from "@evenhand/db/sql";
import type { Along } from "./access";
import type { FirstSteps } from "./divisions";

interface HeldSeat {
  divisionId: string;
  seatId: string;
  actor: { userId: string };
}

/** Raw because a draft is the commonest write, and Prisma would need two more round trips. */
export const ownDraft: Along<{ sealedDraft: Uint8Array | null; itemIds: string[] }> = (userId, divisionId) => sql`
  SELECT "sealedDraft", to_json(ARRAY(SELECT id FROM "Item" WHERE "divisionId" = ${divisionId})) AS "itemIds"
  FROM "Seat" WHERE "divisionId" = ${divisionId} AND "userId" = ${userId}`;

/** False if the seat is no longer as it was read. Raw because it shares the division's lock, and Prisma has no locks. */
export async function replaceDraft(db: Tx, seat: HeldSeat, before: Uint8Array | null, after: Uint8Array) {
  const statement = sql`
    UPDATE "Seat" SET "sealedDraft" = ${after}
    WHERE id = ${seat.seatId} AND "userId" = ${seat.actor.userId} AND "sealedDraft" IS NOT DISTINCT FROM ${before}::bytea
      AND EXISTS (SELECT FROM "Division" WHERE id = ${seat.divisionId} AND status = 'collecting' FOR SHARE)
    RETURNING id`;
  return (await run(db, statement)).length > 0;
}

/**
 * Passes if the division is still at `version` once it is locked, and the seat still has its holder. Raw because a
 * transaction would take a submission from one round trip to six.
 */
export const storeSubmission = (
  { divisionId, seatId, actor, version }: HeldSeat & { version: number },
  sealed: Uint8Array,
  commitment: string,
): FirstSteps => sql`
  passed AS (
    UPDATE "Seat" SET "sealedValues" = ${sealed}, commitment = ${commitment}, "submittedAt" = now()
    WHERE id = ${seatId} AND "userId" = ${actor.userId}
      AND EXISTS (SELECT FROM "Division" WHERE id = ${divisionId} AND version = ${version} FOR UPDATE)
    RETURNING id)`;
