import type { Offer, SeatReturn, Tx } from "@evenhand/db";
import { run, sql } from "@evenhand/db/sql";

/**
 * A seat's open offers, then the last few that came to nothing, each newest first. Raw because Prisma would read them
 * apart, and find one that ended meanwhile twice.
 */
export const readOffers = (db: Tx, divisionId: string, seat: number, mostEnded: number) =>
  run<Offer>(
    db,
    sql`
    WITH own AS (
      SELECT id, "divisionId", "fromSeat", "toSeat", state::text, sealed, "createdAt" FROM "Offer"
      WHERE "divisionId" = ${divisionId} AND state <> 'accepted' AND ("toSeat" IS NULL OR ${seat} IN ("fromSeat", "toSeat")))
    SELECT * FROM (
      SELECT * FROM own WHERE state = 'open'
      UNION ALL (SELECT * FROM own WHERE state <> 'open' ORDER BY "createdAt" DESC LIMIT ${mostEnded})) shown
    ORDER BY state <> 'open', "createdAt" DESC`,
  );

/** Oldest first. Raw because Prisma would read the seats apart. */
export const readReturns = (db: Tx, divisionId: string) =>
  run<SeatReturn & { sealedInvite: Uint8Array | null }>(
    db,
    sql`
    SELECT r."seatId", r.consents, r.granted, r."createdAt", s."sealedInvite"
    FROM "SeatReturn" r JOIN "Seat" s ON s.id = r."seatId" WHERE s."divisionId" = ${divisionId} ORDER BY r."createdAt"`,
  );
