import type pg from "pg";
import { Prisma } from "./generated/client";

const MAX_PREPARED = 300;
const MAX_ARGUMENTS = 12;
const names = new Map<string, string>();

/**
 * A named statement is parsed and planned once for each connection; the empty name is Postgres's unnamed one. Long
 * lists of arguments make a new text for each length, so those get no name.
 */
export function statementName(text: string, args: unknown[]): string {
  if (!names.has(text) && args.length <= MAX_ARGUMENTS && names.size < MAX_PREPARED) names.set(text, `s${names.size}`);
  return names.get(text) ?? "";
}

/** Of each client. A transaction has none: only Prisma knows its connection. */
export const pools = new WeakMap<Prisma.TransactionClient, pg.Pool>();

/** Values in the template become parameters. */
export const sql = Prisma.sql;

/**
 * Give enums as text, and let no text depend on values: each statement is prepared.
 *
 * Outside a transaction it goes straight to the pool. That second path saves 8% of the server's processor time for a
 * whole visit (docs/performance.md), and is to go if it ever saves under 5%. `sql.int.test.ts` holds the two alike.
 */
export async function run<Row>(db: Prisma.TransactionClient, statement: Prisma.Sql): Promise<Row[]> {
  const pool = pools.get(db);
  if (!pool) return db.$queryRaw<Row[]>(statement);
  const { text, values } = statement;
  return (await pool.query({ name: statementName(text, values), text, values })).rows;
}
