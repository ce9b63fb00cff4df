import { PrismaPg } from "@prisma/adapter-pg";
import type pg from "pg";
import { type Prisma, PrismaClient } from "./generated/client";

export type Db = PrismaClient;
export type Tx = Prisma.TransactionClient;

const MAX_PREPARED = 300;
const MAX_ARGUMENTS = 12;
const names = new Map<string, string>();

/**
 * A named statement is parsed and planned once for each connection; the empty name is Postgres's unnamed one. Long
 * lists of arguments make a new text for each length, so those get no name.
 */
function statementNameGenerator({ sql, args }: { sql: string; args: unknown[] }): string {
  if (!names.has(sql) && args.length <= MAX_ARGUMENTS && names.size < MAX_PREPARED) names.set(sql, `s${names.size}`);
  return names.get(sql) ?? "";
}

/** The pool stays the caller's to end. */
export function createDb(pool: pg.Pool): Db {
  // Prisma's 2 s wait for a connection would turn a burst of submissions into errors.
  return new PrismaClient({
    adapter: new PrismaPg(pool, { statementNameGenerator }),
    // Any other format takes a stack trace at every query.
    errorFormat: "minimal",
    transactionOptions: { maxWait: 15_000, timeout: 30_000 },
  });
}
