import { PrismaPg } from "@prisma/adapter-pg";
import type pg from "pg";
import { type Prisma, PrismaClient } from "./generated/client";

export type Db = PrismaClient;
export type Tx = Prisma.TransactionClient;

/** The pool stays the caller's to end. */
export function createDb(pool: pg.Pool): Db {
  // Prisma's 2 s wait for a connection would turn a burst of submissions into errors.
  return new PrismaClient({ adapter: new PrismaPg(pool), transactionOptions: { maxWait: 15_000, timeout: 30_000 } });
}
