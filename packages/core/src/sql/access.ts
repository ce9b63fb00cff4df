import type { Status, Tx } from "@evenhand/db";
import { run, type Sql, sql } from "@evenhand/db/sql";

/** A division, and the place that one person has in it. */
export interface Standing {
  version: number;
  revision: number;
  status: Status | "listing";
  hostId: string | null;
  hostName: string;
  seatId: string | null;
  seatName: string | null;
  commitment: string | null;
  othersAwaited: boolean;
}

export interface Account {
  name: string;
  email: string | null;
  hasPassword: boolean;
  language: string | null;
  languageChosen: boolean;
}

const standingOf = (userId: string, divisionId: string): Sql => sql`
  SELECT d.version, d.revision, d."hostId", d."hostName", s.id AS "seatId", s.name AS "seatName", s.commitment,
    EXISTS (SELECT FROM "Seat" WHERE "divisionId" = d.id AND "submittedAt" IS NULL AND id <> s.id) AS "othersAwaited",
    CASE WHEN d.listing AND d.status = 'collecting' THEN 'listing' ELSE d.status::text END AS status
  FROM "Division" d LEFT JOIN "Seat" s ON s."divisionId" = d.id AND s."userId" = ${userId}
  WHERE d.id = ${divisionId}`;

/**
 * A row that a use case reads in the same statement as the guard's check, and so at the same moment. It is read before
 * access is granted, so it must find the caller's rows by itself. Its columns are null if there is none.
 */
export type Along<Row> = ((userId: string, divisionId: string) => Sql) & { readonly row?: Row };

/** What one look at a division finds. */
export type Look<Row = unknown> = Row & { standing: Standing | null };

function lookAt(userId: string, divisionId: string, along?: Along<unknown>) {
  const standing = sql`SELECT (SELECT to_json(found) FROM (${standingOf(userId, divisionId)}) found) AS standing`;
  return along
    ? sql`(${standing}) look LEFT JOIN (${along(userId, divisionId)}) along ON true`
    : sql`(${standing}) look`;
}

/** Raw because every request begins with it, and one round trip then checks both the login and the division. */
export async function readLogin(db: Tx, userId: string, generation: number, divisionId = "", along?: Along<unknown>) {
  const statement = sql`
    SELECT * FROM (
      SELECT json_build_object('name', name, 'email', email, 'hasPassword', "passwordHash" IS NOT NULL,
        'language', language, 'languageChosen', "languageChosen") AS account
      FROM "User" WHERE id = ${userId} AND "loginGeneration" = ${generation}) login, ${lookAt(userId, divisionId, along)}`;
  return (await run<Look<{ account: Account }>>(db, statement)).at(0);
}

/** Raw because it must be the same check as in `readLogin`. */
export const readStanding = async <Row>(db: Tx, userId: string, divisionId: string, along?: Along<Row>) =>
  (await run<Look<Row>>(db, sql`SELECT * FROM ${lookAt(userId, divisionId, along)}`))[0];

/** Raw because Prisma would compile a new statement for each number of sockets. */
export const readGenerations = (db: Tx, userIds: string[]) =>
  run<{ id: string; loginGeneration: number }>(
    db,
    sql`SELECT id, "loginGeneration" FROM "User" WHERE id = ANY(${userIds})`,
  );

/** Raw because Prisma would compile a new statement for each number of sockets, and read the seats apart. */
export const readMembers = (db: Tx, divisionIds: string[]) =>
  run<{ id: string; version: number; status: Status; members: string[] }>(
    db,
    sql`
    SELECT id, version, status::text,
      array_remove(ARRAY(SELECT "userId" FROM "Seat" WHERE "divisionId" = d.id) || "hostId", NULL) AS members
    FROM "Division" d WHERE id = ANY(${divisionIds})`,
  );
