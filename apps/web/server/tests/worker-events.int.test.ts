import { samplePlan, seatedDivision } from "@evenhand/testing/client";
import { OpenPage } from "@evenhand/testing/open-page";
import { hasRedis, startRedis } from "@evenhand/testing/redis";
import { stackForFile } from "@evenhand/testing/stack";
import { until } from "@evenhand/testing/until";
import { Redis } from "ioredis";
import { afterAll, describe, expect, test } from "vitest";

const redis = hasRedis() ? await startRedis() : undefined;
afterAll(() => redis?.stop());

async function listenersOnPostgres({ db }) {
  const listening = await db.$queryRaw`
    SELECT pid FROM pg_stat_activity WHERE datname = current_database() AND query LIKE 'LISTEN "socket.io%'`;
  return listening.length;
}

async function listenersOnRedis() {
  const client = new Redis(redis.url);
  const [, count] = await client.pubsub("NUMSUB", "socket.io-request#/#").finally(() => client.disconnect());
  return count;
}

const paths = [
  ["Postgres", await stackForFile(), listenersOnPostgres],
  ...(redis ? [["Redis", await stackForFile({ REDIS_URL: redis.url }), listenersOnRedis]] : []),
];

// A stack has one web server, one worker, and an `app` that is opened as a worker's.
describe.each(paths)("a worker on %s", (_, stack, countListeners) => {
  test("reaches sockets without listening to the others", async () => {
    const { divisionId, guests } = await seatedDivision(await stack.host(), samplePlan(2, 2));
    const page = new OpenPage(guests[0], divisionId);
    try {
      await until("the page to be online", () => page.online.length === 1);
      expect(await countListeners(stack.app)).toBe(1);
      let heard = false;
      page.onProgress = () => (heard = true);
      stack.app.events.progress(divisionId, { phase: "shares", done: 1, total: 2 });
      await until("the page to hear of progress", () => heard);
    } finally {
      page.close();
    }
  });
});
