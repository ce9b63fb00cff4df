export { createDb, type Db, type Tx } from "./client";
export * from "./generated/client";
export { migrate } from "./migrations/migrate";
export { packageRoot } from "./package-root";
