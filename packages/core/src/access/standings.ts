import type { Status } from "@evenhand/db";
import type { App } from "../app";

/** For many open sockets at once: which logins still stand, and who belongs to each division at which version. */
export async function readStandings({ db }: App, userIds: string[], divisionIds: string[]) {
  const users = await db.$queryRaw<{ id: string; loginGeneration: number }[]>`
    SELECT id, "loginGeneration" FROM "User" WHERE id = ANY(${userIds})`;
  const divisions = await db.$queryRaw<{ id: string; version: number; status: Status; members: string[] }[]>`
    SELECT id, version, status::text,
      array_remove(ARRAY(SELECT "userId" FROM "Seat" WHERE "divisionId" = d.id) || "hostId", NULL) AS members
    FROM "Division" d WHERE id = ANY(${divisionIds})`;
  return {
    generations: new Map(users.map((user) => [user.id, user.loginGeneration])),
    divisions: new Map(divisions.map((division) => [division.id, division])),
  };
}
