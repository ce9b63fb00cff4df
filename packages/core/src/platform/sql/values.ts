import type { Division, Seat, Tx } from "@evenhand/db";
import { run, sql } from "@evenhand/db/sql";

export type SealedSeat = Pick<Seat, "id" | "divisionId" | "sealedDraft" | "sealedValues" | "submittedAt">;

/** What says whether an earlier answer fits a division. */
export type Repeating = Pick<Division, "earlierId" | "rule" | "currency">;

interface HeldSeat {
  divisionId: string;
  seatId: string;
  actor: { userId: string };
}

/** Undefined if the seat has changed hands. Raw because Prisma would read the seat and the items apart. */
export async function readDraft(db: Tx, seat: HeldSeat) {
  const statement = sql`
    SELECT "sealedDraft", ARRAY(SELECT id FROM "Item" WHERE "divisionId" = ${seat.divisionId}) AS "itemIds"
    FROM "Seat" WHERE id = ${seat.seatId} AND ${seat.actor.userId} IN ("userId", "helperId")`;
  return (await run<{ sealedDraft: Uint8Array | null; itemIds: string[] }>(db, statement)).at(0);
}

/** Undefined if the seat has changed hands. Raw because Prisma would read the seat and the division apart. */
export async function readAnswer(db: Tx, seat: HeldSeat) {
  const statement = sql`
    SELECT s.id, s."divisionId", s."sealedDraft", s."sealedValues", s."submittedAt", d."earlierId", d.rule, d.currency
    FROM "Seat" s JOIN "Division" d ON d.id = s."divisionId"
    WHERE s.id = ${seat.seatId} AND ${seat.actor.userId} IN (s."userId", s."helperId")`;
  return (await run<SealedSeat & Repeating>(db, statement)).at(0);
}

/** False if the seat is no longer as it was read. Raw because it shares the division's lock, and Prisma has no locks. */
export async function replaceDraft(db: Tx, seat: HeldSeat, before: Uint8Array | null, after: Uint8Array) {
  const statement = sql`
    UPDATE "Seat" SET "sealedDraft" = ${after}
    WHERE id = ${seat.seatId} AND ${seat.actor.userId} IN ("userId", "helperId")
      AND "sealedDraft" IS NOT DISTINCT FROM ${before}::bytea
      AND EXISTS (SELECT FROM "Division" WHERE id = ${seat.divisionId} AND status = 'collecting' FOR SHARE)
    RETURNING id`;
  return (await run(db, statement)).length > 0;
}
