import type { Tx } from "@evenhand/db";
import { run, sql } from "@evenhand/db/sql";
import type { DivideJob } from "../backend/jobs";
import type { Along } from "./access";
import { type FirstSteps, wholeDivision } from "./divisions";

/**
 * Counts a start, and gives the whole division with its seats' values, or nothing if the run is not awaited. Raw because
 * Prisma would need six round trips.
 */
export async function takeUpRun<Whole>(db: Tx, job: DivideJob) {
  const statement = sql`
    WITH taken AS (
      UPDATE "Division" SET starts = starts + 1 WHERE id = ${job.divisionId} AND run = ${job.run} AND status = 'computing'
      RETURNING starts)
    SELECT starts, whole.*,
      (SELECT json_agg(encode("sealedValues", 'hex') ORDER BY position) FROM "Seat" WHERE "divisionId" = whole.id) AS sealed
    FROM taken, (${wholeDivision(job.divisionId)}) whole`;
  return (await run<Whole & { starts: number; sealed: (string | null)[] }>(db, statement)).at(0);
}

/** Passes if the run is still the one awaited, so that a late or second job changes nothing. Raw because it locks. */
export const ifAwaited = (job: DivideJob): FirstSteps => sql`
  passed AS (SELECT FROM "Division" WHERE id = ${job.divisionId} AND run = ${job.run} AND status = 'computing' FOR UPDATE)`;

/**
 * The receipts hold the values from here on, so there is one copy to erase. Raw because Prisma would need a statement for
 * each seat.
 */
export const storeResult = (
  job: DivideJob,
  certificate: string,
  seatIds: string[],
  receipts: Uint8Array[],
): FirstSteps =>
  sql`${ifAwaited(job)},
  stored AS (INSERT INTO "Result" ("divisionId", certificate) SELECT ${job.divisionId}, ${certificate} FROM passed),
  handed AS (
    UPDATE "Seat" SET "sealedValues" = NULL, "sealedDraft" = NULL, "sealedReceipt" = sent.receipt
    FROM unnest(${seatIds}::text[], ${receipts}::bytea[]) AS sent (id, receipt)
    WHERE "Seat".id = sent.id AND EXISTS (SELECT FROM passed))`;

interface SignedFiles {
  certificate: string;
  sealedReceipt: Uint8Array | null;
  erased: boolean;
}

/** Raw because all members ask at the same moment, and Prisma would need two more round trips for each. */
export const ownSignedFiles: Along<SignedFiles> = (userId, divisionId) => sql`
  SELECT r.certificate, s."sealedReceipt", s."erasedAt" IS NOT NULL AS erased
  FROM "Result" r LEFT JOIN "Seat" s ON s."divisionId" = ${divisionId} AND s."userId" = ${userId}
  WHERE r."divisionId" = ${divisionId}
    AND (s.id IS NOT NULL OR EXISTS (SELECT FROM "Division" WHERE id = ${divisionId} AND "hostId" = ${userId}))`;
