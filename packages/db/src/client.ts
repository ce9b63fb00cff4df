import { PrismaPg } from "@prisma/adapter-pg";
import type pg from "pg";
import { type Prisma, PrismaClient } from "./generated/client";
import { pools, statementName } from "./sql";

export type Db = PrismaClient;
export type Tx = Prisma.TransactionClient;

/** The pool stays the caller's to end. */
export function createDb(pool: pg.Pool): Db {
  const db = new PrismaClient({
    adapter: new PrismaPg(pool, { statementNameGenerator: ({ sql, args }) => statementName(sql, args) }),
    // Any other format takes a stack trace at every query.
    errorFormat: "minimal",
    // Prisma's 2 s wait for a connection would turn a burst of submissions into errors.
    transactionOptions: { maxWait: 15_000, timeout: 30_000 },
  });
  pools.set(db, pool);
  return db;
}
