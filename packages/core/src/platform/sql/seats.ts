import type { Division, Passphrase, Seat, Tx } from "@evenhand/db";
import { run, sql } from "@evenhand/db/sql";

interface Invitation
  extends Pick<Seat, "id" | "name" | "email" | "userId" | "helperName" | "divisionId">,
    Pick<Division, "title" | "hostName" | "hostId" | "rule" | "status" | "deadline"> {
  isUnused: boolean;
  people: number;
  items: number;
  /** The name on the seat that the viewer holds in the same division. */
  viewerSeatedAs: string | null;
}

/** Raw because Prisma would need five statements. */
export async function readInvitation(db: Tx, inviteHash: string, viewerId: string | null) {
  const statement = sql`
    SELECT s.id, s.name, s.email, s."userId", s."helperName", s."divisionId", s."sealedInvite" IS NOT NULL AS "isUnused",
      d.title, d."hostName", d."hostId", d.rule, d.status::text, d.deadline,
      (SELECT count(*)::int FROM "Seat" WHERE "divisionId" = d.id) AS people,
      (SELECT count(*)::int FROM "Item" WHERE "divisionId" = d.id AND "setId" IS NULL) AS items,
      (SELECT name FROM "Seat" WHERE "divisionId" = d.id AND "userId" = ${viewerId}) AS "viewerSeatedAs"
    FROM "Seat" s JOIN "Division" d ON d.id = s."divisionId" WHERE s."inviteHash" = ${inviteHash}`;
  return (await run<Invitation>(db, statement)).at(0);
}

interface GuardedSeat extends Pick<Passphrase, "seatId" | "chosenAt" | "usedAt" | "wrongTries" | "lastWrongAt"> {
  divisionId: string;
  title: string;
  name: string;
  hasLink: boolean;
}

/** Newest first, and none that is cancelled. Raw because Prisma would read the three tables apart. */
export const readGuardedSeats = (db: Tx, userId: string, leastWrongTries: number) =>
  run<GuardedSeat>(
    db,
    sql`
    SELECT s."divisionId", d.title, s.id AS "seatId", s.name, s."inviteHash" IS NOT NULL AS "hasLink",
      p."chosenAt", p."usedAt", coalesce(p."wrongTries", 0) AS "wrongTries", p."lastWrongAt"
    FROM "Seat" s JOIN "Division" d ON d.id = s."divisionId"
      LEFT JOIN "Passphrase" p ON p."seatId" = s.id AND p."userId" = ${userId}
    WHERE s."userId" = ${userId} AND d.status <> 'cancelled' AND coalesce(p."wrongTries", 0) >= ${leastWrongTries}
    ORDER BY d."createdAt" DESC`,
  );
