import { openApp } from "@evenhand/core";
import { samplePlan, seatedDivision } from "@evenhand/testing/client";
import { outcomeOf, stackForFile } from "@evenhand/testing/stack";
import { until } from "@evenhand/testing/until";
import { expect, onTestFinished, test } from "vitest";
import { MOST_READING_ONE } from "../http/admission";

const stack = await stackForFile({ EVENHAND_WAIT_SECONDS: "1" });
const { db } = stack.app;
const host = await stack.host();

test("nobody but a member joins a division's reading line", async () => {
  const { divisionId, guests } = await seatedDivision(host, samplePlan(2, 1));
  const outsider = await stack.host();
  const read = (client) => outcomeOf(client.api.divisions.get.query({ divisionId }));
  const { slow, outcomes } = await db.$transaction(async (tx) => {
    await tx.$executeRaw`LOCK TABLE "Activity"`;
    const slow = Array.from({ length: MOST_READING_ONE }, () => host.api.divisions.activity.query({ divisionId }));
    await until("a full line", async () => (await read(guests[0])) === "busy");
    return { slow, outcomes: [await read(stack.client()), await read(outsider)] };
  });
  await Promise.all(slow);
  expect(outcomes).toEqual(["signed-out", "not-found"]);
});

test("queries that are sent together in a transaction go one after another", async () => {
  const answers = await db.$transaction((tx) =>
    Promise.all([1, 2, 3, 4].map((number) => tx.$queryRaw`SELECT ${number}::int AS number`)),
  );
  expect(answers.flat().map(({ number }) => number)).toEqual([1, 2, 3, 4]);
});

test("an event of any size around a notification's limit reaches another web process", async () => {
  const other = await openApp(stack.app.settings, "web");
  onTestFinished(other.close);
  const { divisionId } = await seatedDivision(host, samplePlan(2, 1));
  const { socket } = await host.watch(divisionId);
  onTestFinished(() => void socket.disconnect());
  const heard = new Set<number>();
  socket.on("division:changed", ({ version }) => heard.add(version));

  const versions = Array.from({ length: 400 }, (_, at) => 1000 + at);
  for (const version of versions) {
    const removed = ["ä".repeat(3800) + "a".repeat(version - 1000)];
    other.events.changed(
      { id: divisionId, version, status: "collecting" },
      { listed: { revision: 1, items: [], removed } },
    );
  }
  await expect.poll(() => versions.filter((version) => !heard.has(version)), { timeout: 30_000 }).toEqual([]);
});

test("the site is not ready while the database cannot grow, though rows can still be changed", async () => {
  const health = async () => {
    const response = await host.fetch("/api/health/ready");
    return [response.status, await response.json()];
  };
  const ready = [200, { ready: true, database: true, queue: true, worker: true }];
  await expect.poll(health, { timeout: 30_000 }).toEqual(ready);
  await db.$executeRaw`
    CREATE FUNCTION no_room() RETURNS event_trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END'`;
  await db.$executeRaw`CREATE EVENT TRIGGER no_room ON ddl_command_end EXECUTE FUNCTION no_room()`;
  await expect
    .poll(health, { timeout: 30_000 })
    .toEqual([503, { ready: false, database: false, queue: true, worker: true }]);
  await db.$executeRaw`DROP EVENT TRIGGER no_room`;
  await expect.poll(health, { timeout: 30_000 }).toEqual(ready);
});
