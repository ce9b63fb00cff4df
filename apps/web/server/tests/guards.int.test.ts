import { openDivision, PASSWORD, samplePlan, seatedDivision } from "@evenhand/testing/client";
import { freshDatabase } from "@evenhand/testing/database";
import { startMailServer } from "@evenhand/testing/mail-server";
import { freePort } from "@evenhand/testing/ports";
import { hasRedis, startRedis } from "@evenhand/testing/redis";
import { outcomeOf, stackForFile, startStack } from "@evenhand/testing/stack";
import { until } from "@evenhand/testing/until";
import { afterAll, describe, expect, onTestFinished, test } from "vitest";

const mail = await startMailServer();
const redis = hasRedis() ? await startRedis() : undefined;
afterAll(() => Promise.all([mail.stop(), redis?.stop()]));

async function stackForTest(env, options = { worker: false }) {
  const started = await startStack(env, options);
  onTestFinished(started.stop);
  return started;
}

/** How many calls go through before the first is refused for coming too often. */
async function allowed(call, most = 500) {
  let count = 0;
  while (count < most && (await outcomeOf(call(count))) !== "rate-limited") count++;
  return count;
}

const pairs = [];
for (const [name, REDIS_URL] of [["Postgres"], ...(redis ? [["Redis", redis.url]] : [])]) {
  const env = { DATABASE_URL: await freshDatabase(), REDIS_URL, SMTP_URL: mail.url, EVENHAND_RATE_LIMIT_FACTOR: "1" };
  const first = await stackForFile(env, { worker: false });
  pairs.push([
    name,
    [first, await stackForFile({ ...first.env, TRUSTED_PROXIES: "127.0.0.1,::1" }, { worker: false })],
  ]);
}

describe.each(pairs)("rate limits, shared by two web processes on %s", (_, both) => {
  const [direct, proxied] = both;
  const either = (count, headers) => both[count % 2].client(headers);

  test("signing in, for each account", async () => {
    const credentials = { method: "password", email: "limited@example.org", password: "a wrong guess" };
    expect(await allowed((count) => either(count).signIn(credentials))).toBe(10);
  });

  test("signing in, for each address", async () => {
    // The eleven tries above came from this address too.
    expect(await allowed((count) => either(count).signIn({ method: "return-link", token: "guess" }))).toBe(60 - 11);
  });

  test("codes", async () => {
    expect(await allowed((count) => either(count).api.account.mailCode.mutate({ email: "codes@example.org" }))).toBe(5);
  });

  test("creating", async () => {
    const { cookie } = await direct.host();
    expect(await allowed((count) => either(count, { cookie }).api.divisions.create.mutate(samplePlan(2, 1)))).toBe(30);
  });

  test("mail, without holding up the division", async () => {
    const { cookie } = await direct.host();
    const people = samplePlan(100, 0).people.map((person, at) => ({ ...person, email: `p${at}@example.org` }));
    const mailed = [];
    for (let count = 0; count < 4; count++) {
      const { api } = either(count, { cookie });
      mailed.push(
        (await api.divisions.open.mutate(await api.divisions.create.mutate({ ...samplePlan(0, 1), people }))).mailed,
      );
    }
    expect(mailed).toEqual([100, 100, 100, 0]);
  });

  test("joining, where a forwarded address counts only from a trusted proxy", async () => {
    const preview = (client) => client.api.invitations.preview.mutate({ token: "guess" });
    expect(await allowed((count) => preview(either(count)))).toBe(400);
    const forwarded = { "x-forwarded-for": "203.0.113.9" };
    expect(await outcomeOf(preview(direct.client(forwarded)))).toBe("rate-limited");
    expect(await outcomeOf(preview(proxied.client(forwarded)))).toBe("link-dead");
  });
});

describe("one server", async () => {
  const stack = await stackForFile({}, { worker: false });
  const host = await stack.host();
  const as = (headers) => stack.client({ cookie: host.cookie, ...headers });

  test.each([
    [{ origin: stack.url }, "ok"],
    [{ origin: "https://other.example" }, "forbidden"],
    [{ origin: "http://localhost:1" }, "forbidden"],
    [{ origin: "null" }, "forbidden"],
    [{ "sec-fetch-site": "cross-site" }, "forbidden"],
  ])("checks the origin of a mutation and of a socket (%#)", async (headers, outcome) => {
    const { divisionId } = await openDivision(host, samplePlan(2, 1));
    expect(await outcomeOf(as(headers).api.divisions.cancel.mutate({ divisionId }))).toBe(outcome);
    const watched = await outcomeOf(
      as(headers)
        .watch(divisionId)
        .then(({ socket }) => socket.disconnect()),
    );
    expect(watched).toBe(outcome === "ok" ? "ok" : "websocket error");
  });

  const json = (body, type = "application/json") => ({ method: "POST", headers: { "content-type": type }, body });
  test.each([
    ["account.signOutEverywhere", {}, 405],
    ["account.me", json("{}"), 405],
    ["account.signOutEverywhere", { ...json("{}"), method: "PUT" }, 405],
    ["account.signOutEverywhere", json("{}", "text/plain"), 415],
    ["account.me?batch=1", {}, 400],
    ["divisions.get?input=%7B", {}, 400],
    ["divisions.cancel", json("{"), 400],
    ["account.nothing", {}, 404],
    ["_def", {}, 404],
    ["constructor.name", {}, 404],
  ])("refuses the call %s with %j", async (path, init, status) => {
    const answer = await host.fetch(`/api/trpc/${path}`, init);
    expect([answer.status, (await answer.json()).error]).toMatchObject([
      status,
      { message: "The server did not understand this request.", data: { httpStatus: status, reason: "invalid" } },
    ]);
  });

  test("refuses bodies that are too large", async () => {
    expect(
      await outcomeOf(host.api.divisions.create.mutate({ ...samplePlan(2, 1), note: "x".repeat(5 * 2 ** 20) })),
    ).toBe("too-large");
    expect((await host.fetch("/api/photos", { method: "POST", body: Buffer.alloc(13 * 2 ** 20) })).status).toBe(413);
  });

  test.each([
    ["a large message", (socket) => socket.emit("division:watch", { divisionId: "x".repeat(10_000) })],
    ["a flood", (socket) => Array.from({ length: 200 }, () => socket.emit("anything"))],
  ])("ends a socket that sends %s", async (_, misbehave) => {
    const { divisionId } = await openDivision(host, samplePlan(2, 1));
    const { socket } = await host.watch(divisionId);
    const ended = new Promise((resolve) => socket.once("disconnect", resolve));
    misbehave(socket);
    expect(await ended).toMatch(/transport|server/);
    socket.disconnect();
  });

  test("answers a malformed watch", async () => {
    const socket = host.socket();
    socket.emit("division:watch", null, "not a function");
    expect(await socket.emitWithAck("division:watch", 7)).toEqual({ ok: false, reason: "invalid" });
    socket.disconnect();
  });

  test("is not ready without a worker", async () => {
    const ready = () => host.fetch("/api/health/ready");
    expect([(await ready()).status, await (await ready()).json()]).toEqual([
      503,
      { ready: false, database: true, queue: true, worker: false },
    ]);
    await stack.addWorker();
    expect((await ready()).status).toBe(200);
  });

  test("a setting closes sign-up, and invitations still work", async () => {
    const closed = await stackForTest({ ...stack.env, EVENHAND_SIGN_UP: "closed" });
    const account = { name: "N", email: "closed@example.org", password: PASSWORD };
    expect(await outcomeOf(closed.client().api.account.signUp.mutate(account))).toBe("forbidden");
    const { guests } = await seatedDivision(await closed.host(), samplePlan(2, 1));
    expect(await outcomeOf(guests[0].api.account.signUp.mutate(account))).toBe("forbidden");
  });

  test("metrics have a port of their own", async () => {
    const METRICS_PORT = String(await freePort());
    const measured = await stackForTest({ ...stack.env, METRICS_PORT });
    expect((await measured.client().fetch("/metrics")).status).toBe(404);
    const text = () => fetch(`http://127.0.0.1:${METRICS_PORT}/metrics`).then((response) => response.text());
    await until("the request's count", async () => (await text()).includes('route="unknown",status="404"'));
  });
});
