import { createAdapter as postgresAdapter } from "@socket.io/postgres-adapter";
import { createAdapter as redisAdapter } from "@socket.io/redis-adapter";
import { createPostgresBackend, Queue, Worker, type WorkerOptions } from "bullmq";
import { Redis } from "ioredis";
import type pg from "pg";
import {
  type IRateLimiterStoreOptions,
  type RateLimiterAbstract,
  RateLimiterPostgres,
  RateLimiterRedis,
} from "rate-limiter-flexible";
import type { ServerOptions } from "socket.io";
import type { Log } from "../log";
import type { Settings } from "../settings";
import { within } from "../within";
import { openPool } from "./pool";

type Work<T> = (job: { data: T }) => Promise<void>;
type WorkOptions = Pick<WorkerOptions, "concurrency" | "lockDuration" | "stalledInterval" | "maxStalledCount">;

export interface JobQueue extends Pick<Queue, "waitUntilReady" | "getWaitingCount" | "close"> {
  add(...job: Parameters<Queue["add"]>): Promise<unknown>;
  on(event: "error", listener: (error: Error) => void): unknown;
}

export interface JobWorker extends Pick<Worker, "close"> {
  on(event: "error", listener: (error: Error) => void): unknown;
}

/** What carries jobs, events and rate limits between processes. */
export interface Backend {
  socketAdapter: ServerOptions["adapter"];
  queue(name: string): JobQueue;
  worker<T>(name: string, work: Work<T>, options: WorkOptions): JobWorker;
  limiter(options: Omit<IRateLimiterStoreOptions, "storeClient">): RateLimiterAbstract;
  close(): Promise<void>;
}

/** The one place that chooses between Redis and Postgres. */
export function openBackend(settings: Settings, log: Log): Backend {
  return settings.redisUrl ? onRedis(settings.redisUrl, log) : onPostgres(settings.databaseUrl, log);
}

function onRedis(url: string, log: Log): Backend {
  const connect = () =>
    new Redis(url, { maxRetriesPerRequest: null, retryStrategy: (tries) => Math.min(tries * 200, 2000) }).on(
      "error",
      (error) => log.warn({ error }, "Redis is away"),
    );
  const connection = connect();
  const subscriber = connect();

  // The adapter awaits none of its commands, so one that fails would end the process as an unhandled rejection.
  const publisher = connect();
  for (const client of [publisher, subscriber]) {
    const send = client.sendCommand.bind(client);
    client.sendCommand = (command, stream) => {
      command.promise.catch(() => {});
      return send(command, stream);
    };
  }

  return {
    socketAdapter: redisAdapter(publisher, subscriber, { requestsTimeout: 2000 }),
    queue: (name) => new Queue(name, { connection }),
    worker: (name, work, options) => new Worker(name, work, { ...options, connection }),
    limiter: (options) => new RateLimiterRedis({ ...options, storeClient: connection, rejectIfRedisNotReady: true }),
    async close() {
      // Lets the last events out.
      await within(1000, publisher.ping()).catch(() => {});
      for (const client of [connection, publisher, subscriber]) client.disconnect();
    },
  };
}

function onPostgres(connectionString: string, log: Log): Backend {
  // Apart from Prisma's pool: a transaction that waits for a rate limit must not wait for its own pool.
  const pool = openPool(connectionString, 4, log);
  releaseWhenBroken(pool);
  const connection = { connectionString, migrate: true, max: 2 };
  return {
    socketAdapter: postgresAdapter(pool, { errorHandler: (error) => log.warn({ error }, "an event was lost") }),
    queue: (name) => new Queue(name, { connection }, createPostgresBackend),
    worker: (name, work, options) => new Worker(name, work, { ...options, connection }, createPostgresBackend),
    limiter: (options) =>
      new RateLimiterPostgres({
        ...options,
        storeClient: pool,
        storeType: "pool",
        tableName: "rate_limits",
        tableCreated: true,
        clearExpiredByTimeout: false,
      }),
    close: () => within(2000, pool.end()).catch(() => {}),
  };
}

/** The adapter never returns its listening connection once that has broken, so each restart would cost the pool one. */
function releaseWhenBroken(pool: pg.Pool) {
  pool.on("connect", (client) =>
    client.once("end", () => {
      if (client.listenerCount("notification") > 0 && !pool.ending) client.release(true);
    }),
  );
}
