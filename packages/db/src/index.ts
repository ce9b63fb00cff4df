export { createDb, type Db, type Tx } from "./client";
export * from "./generated/client";
export { migrate } from "./migrations/migrate";
