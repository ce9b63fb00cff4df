import { verify } from "@evenhand/certificate";
import { type Client, samplePlan, seatedDivision } from "@evenhand/testing/client";
import { hasRedis, startRedis, type TestRedis } from "@evenhand/testing/redis";
import { type Stack, startStack } from "@evenhand/testing/stack";
import { until } from "@evenhand/testing/until";
import { afterAll, beforeAll, describe, expect, test } from "vitest";

for (const path of ["Postgres", "Redis"]) {
  describe.skipIf(path === "Redis" && !hasRedis())(`a division on ${path}`, () => {
    let redis: TestRedis | undefined;
    let stack: Stack;
    let second: Stack;
    let host: Client;
    beforeAll(async () => {
      redis = path === "Redis" ? await startRedis() : undefined;
      stack = await startStack({ REDIS_URL: redis?.url, EVENHAND_THREADS: "2" });
      second = await startStack(stack.env, { worker: false });
      host = await stack.host();
    });
    afterAll(async () => {
      await second.stop();
      await stack.stop();
      await redis?.stop();
    });

    const latest = (events, name) => events.findLast((event) => event.name === name);

    test("goes from invitation to a result that verifies, live", async () => {
      const { divisionId, guests } = await seatedDivision(host, samplePlan(2, 3));
      const { socket, events } = await host.watch(divisionId);
      await guests[0].submit(divisionId, [1, 1, 1]);
      const { commitment } = await guests[0].submit(divisionId, [60, 30, 10]);
      await guests[1].submit(divisionId, [40, 40, 20]);
      await until("the result", () => latest(events, "division:changed")?.status === "published");
      socket.disconnect();

      const results = await Promise.all(guests.map((guest) => guest.api.results.get.query({ divisionId })));
      const receipts = results.map(({ receipt }) => receipt);
      const { certificate } = results[0];
      expect(receipts.map(({ share, received }) => [share.lower, share.upper, received])).toEqual([
        [40, 40, 60],
        [40, 40, 60],
      ]);
      expect(certificate.commitments[0]).toBe(commitment);
      const { keys } = await (await host.fetch("/api/keys")).json();
      expect(verify({ certificate, receipts, keys: keys.map((key) => key.publicKey) }).verdict).toBe("holds");
      expect(events).toContainEqual({ name: "division:progress", divisionId, phase: "shares", done: 0, total: 2 });
      const { entries } = await host.api.divisions.activity.query({ divisionId });
      expect(
        entries
          .map(({ kind }) => kind)
          .reverse()
          .join(" "),
      ).toBe("created opened joined joined submitted revised submitted computing published");
    });

    test("shows who is online across web processes", async () => {
      const { divisionId, guests } = await seatedDivision(host, samplePlan(2, 1));
      const { seats } = await host.view(divisionId);
      const here = await host.watch(divisionId);
      const there = await second.client({ cookie: guests[1].cookie }).watch(divisionId);
      const online = () => latest(here.events, "division:presence")?.online;
      await expect.poll(online, { timeout: 20_000 }).toEqual([seats[1].id]);
      there.socket.disconnect();
      await expect.poll(online, { timeout: 20_000 }).toEqual([]);
      here.socket.disconnect();
    });

    test("divides quantities, cash and unequal shares, and leaves out what is agreed or unwanted", async () => {
      const { divisionId, guests } = await seatedDivision(host, {
        title: "Sample estate",
        people: [{ name: "A", shares: 2 }, { name: "B" }],
        items: [
          { name: "Ring", agreedTo: 1 },
          { name: "Chair", quantity: 6 },
          { name: "Savings", divisible: true },
          { name: "Old mattress" },
        ],
      });
      for (const guest of guests) await guest.submit(divisionId, [50, 600, 0]);
      await stack.reaches(divisionId, "published");
      const results = await Promise.all(guests.map((guest) => guest.api.results.get.query({ divisionId })));
      // 900 in all, in hundredths, split two to one.
      expect(results.map(({ receipt }) => receipt.received)).toEqual([60_000, 30_000]);
      expect(results[0].certificate.unclaimed).toEqual([{ item: 2, units: 1 }]);
      expect(results[0].certificate.setup.agreed).toEqual([{ name: "Ring", quantity: 1, person: 1 }]);
    });

    test("reports each person's share in a large division, to the same result as one thread", async () => {
      const { divisionId, guests } = await seatedDivision(host, samplePlan(7, 16));
      const { socket, events } = await host.watch(divisionId);
      for (const [person, guest] of guests.entries()) {
        await guest.submit(
          divisionId,
          Array.from({ length: 16 }, (_, item) => 1 + ((((person % 5) + 2) * item * 7) % 23)),
        );
      }
      const counted = () => events.filter(({ phase }) => phase === "shares").map(({ done }) => done);
      await expect.poll(() => counted().sort(), { timeout: 60_000 }).toEqual([0, 1, 2, 3, 4, 5, 6, 7]);
      socket.disconnect();
      await stack.reaches(divisionId, "published");
      const results = await Promise.all(guests.map((guest) => guest.api.results.get.query({ divisionId })));
      const receipts = results.map(({ receipt }) => receipt);
      expect(verify({ certificate: results[0].certificate, receipts }).verdict).toBe("holds");
    });

    test("ends as failed when it cannot be computed, keeps the values, and can be retried", async () => {
      const { divisionId, guests } = await seatedDivision(host, samplePlan(2, 2));
      await guests[0].submit(divisionId, [3, 1]);
      const { db } = stack.app;
      const where = { id: (await host.view(divisionId)).seats[0].id };
      const { sealedValues } = await db.seat.findUniqueOrThrow({ where });
      await db.seat.update({
        where,
        data: { sealedValues: sealedValues.map((byte, at) => (at === 40 ? ~byte : byte)) },
      });
      await guests[1].submit(divisionId, [1, 3]);
      await stack.reaches(divisionId, "failed");
      expect(Object.values((await guests[1].api.values.mine.query({ divisionId })).submitted.values)).toEqual([1, 3]);

      await db.seat.update({ where, data: { sealedValues } });
      await guests[1].api.divisions.retry.mutate({ divisionId });
      await stack.reaches(divisionId, "published");
      const { certificate } = await host.api.results.get.query({ divisionId });
      expect(certificate.bundles).toEqual([[{ item: 0, units: 1 }], [{ item: 1, units: 1 }]]);
    });

    test("tells an open socket of a change whose event was lost", async () => {
      const { divisionId } = await seatedDivision(host, samplePlan(2, 1));
      const { socket, events } = await host.watch(divisionId);
      await stack.app.db.division.update({ where: { id: divisionId }, data: { version: 99 } });
      await expect.poll(() => latest(events, "division:changed")?.version, { timeout: 20_000 }).toBe(99);
      socket.disconnect();
    });
  });
}
