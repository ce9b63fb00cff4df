import pg from "pg";
import type { Log } from "../log";

export function openPool(connectionString: string, max: number, log: Log) {
  const pool = new pg.Pool({
    connectionString,
    max,
    connectionTimeoutMillis: 10_000,
    keepAlive: true,
    // Or a machine that vanished inside a transaction would hold its division's lock for hours.
    idle_in_transaction_session_timeout: 60_000,
  });
  pool.on("error", (error) => log.warn({ error }, "lost an idle database connection"));
  // A connection that breaks while it is lent out would otherwise end the process; its query still rejects.
  pool.on("connect", (client) => client.on("error", () => {}));
  return pool;
}
