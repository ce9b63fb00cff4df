import { freshDatabase } from "@evenhand/testing/database";
import pg from "pg";
import { expect, onTestFinished, test } from "vitest";
import { createDb } from "./client";
import { prepareSession } from "./session";
import { run, sql } from "./sql";

async function openDb() {
  const pool = new pg.Pool({ connectionString: await freshDatabase(), onConnect: (client) => prepareSession(client) });
  onTestFinished(() => pool.end());
  return createDb(pool);
}

test("each type that our statements use comes back as it was sent, in a transaction and outside one", async () => {
  const db = await openDb();
  const sent = {
    text: 'ä"\\',
    int: -7,
    flag: true,
    at: new Date("2027-03-28T01:30:00.123Z"),
    list: ["a,b", ""],
    none: null,
  };
  const statement = sql`
    SELECT ${sent.text}::text AS text, ${sent.int}::int AS int, ${sent.flag}::boolean AS flag, ${sent.at}::timestamptz AS at,
      ${sent.list}::text[] AS list, ${sent.none}::text AS none, ${Uint8Array.of(0, 255)}::bytea AS bytes,
      ${'[{"a":1}]'}::jsonb AS json`;
  for (const [row] of [await run(db, statement), await db.$transaction((tx) => run(tx, statement))]) {
    expect({ ...row, bytes: [...row.bytes] }).toEqual({ ...sent, bytes: [0, 255], json: [{ a: 1 }] });
  }
});

test("a statement in a transaction is undone with it", async () => {
  const db = await openDb();
  const failing = db.$transaction(async (tx) => {
    await run(tx, sql`INSERT INTO "User" (id, name) VALUES ('u', 'Ana')`);
    throw new Error("undone");
  });
  await expect(failing).rejects.toThrow("undone");
  expect(await db.user.count()).toBe(0);
});
