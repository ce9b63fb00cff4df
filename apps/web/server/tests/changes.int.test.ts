import { get } from "node:http";
import { buffer } from "node:stream/consumers";
import { gunzipSync } from "node:zlib";
import { newId } from "@evenhand/core/platform/tokens";
import { openDivision, samplePlan, seatedDivision } from "@evenhand/testing/client";
import { stackForFile } from "@evenhand/testing/stack";
import { expect, test, vi } from "vitest";
import { applyStep } from "../../src/api/apply-step";
import { fetchDivision } from "../../src/api/fetch-division";

const stack = await stackForFile({}, { worker: false });

async function house() {
  const host = await stack.host();
  const plan = samplePlan(3, 600);
  plan.people = plan.people.map((person, at) => ({ ...person, email: `address-${at}@example.org` }));
  plan.items[5].agreedTo = 1;
  return { host, ...(await seatedDivision(host, plan)) };
}

/** The answer as it is on the wire. */
async function raw(client, procedure, input, encodings) {
  const url = `${stack.url}/api/trpc/${procedure}?input=${encodeURIComponent(JSON.stringify(input))}`;
  const headers = { cookie: client.cookie, "accept-encoding": encodings };
  const response = await new Promise((resolve) => get(url, { headers, agent: false }, resolve));
  return { encoding: response.headers["content-encoding"], body: await buffer(response) };
}

test("after any change a page has what divisions.get gives, and was sent only the rows nearby", async () => {
  const { host, guests, divisionId } = await house();
  const { items, seats } = await fetchDivision(host.api, divisionId);
  await fetchDivision(guests[1].api, divisionId);
  const { listing, divisions } = host.api;
  const changes = [
    [0, () => divisions.setDeadline.mutate({ divisionId, deadline: "2099-01-01T00:00:00Z" })],
    [0, () => host.api.seats.reissue.mutate({ divisionId, seatId: seats[2].id })],
    [0, () => guests[0].api.listing.report.mutate({ divisionId, id: newId(), name: '"own":' })],
    [200, () => listing.remove.mutate({ divisionId, itemIds: [items[0].id] })],
    [200, () => listing.change.mutate({ divisionId, changes: [{ itemId: items[300].id, set: { name: "Piano" } }] })],
    [200, () => listing.add.mutate({ divisionId, items: [{ id: newId(), name: "Harp" }] })],
  ];
  for (const [mostRows, change] of changes) {
    await change();
    for (const client of [host, guests[1]]) {
      const expected = await client.view(divisionId);
      const fetch = vi.spyOn(client, "fetch");
      expect(await fetchDivision(client.api, divisionId)).toEqual(expected);
      const { result } = await (await client.fetch(fetch.mock.calls[0][0])).json();
      expect(result.data.shared.items.flatMap((run) => run.rows ?? []).length).toBeLessThanOrEqual(mostRows);
      fetch.mockRestore();
    }
  }
});

test("a page follows a guest who joins with no fetch, and fetches when the host takes a seat", async () => {
  const host = await stack.host();
  const { divisionId, links } = await openDivision(host, samplePlan(3, 2));
  const guest = await stack.client().join(links[0]);
  const { socket } = await host.watch(divisionId);
  const nextEvent = () => new Promise((resolve) => socket.once("division:changed", resolve));
  const views = () => Promise.all([host, guest].map((client) => client.view(divisionId)));

  const before = await views();
  const [joined] = await Promise.all([nextEvent(), stack.client().join(links[1])]);
  const after = await views();
  expect(before.map((page) => applyStep(page, joined))).toEqual(after);

  const token = new URL(links[2]).hash.slice(1);
  const [hostJoined] = await Promise.all([nextEvent(), host.api.invitations.claim.mutate({ token })]);
  expect(after.map((page) => applyStep(page, hostJoined))).toEqual([undefined, undefined]);
  socket.disconnect();
});

test("what a page holds of another division, or made-up keys, change nothing", async () => {
  const [{ host, divisionId }, other] = [await house(), samplePlan(3, 600)];
  const { divisionId: otherId } = await host.api.divisions.create.mutate(other);
  for (const id of [divisionId, otherId, divisionId])
    expect(await fetchDivision(host.api, id)).toEqual(await host.view(id));
  expect(await host.api.divisions.changes.query({ divisionId, have: "..x.__proto__" })).toEqual(
    await host.api.divisions.changes.query({ divisionId }),
  );
});

test("only what every member sees is compressed, so a guess at an address cannot shorten the answer", async () => {
  const { host, guests, divisionId } = await house();
  const fetch = (input, encodings = "br, gzip") => raw(host, "divisions.changes", { divisionId, ...input }, encodings);
  const whole = await fetch({});
  expect([whole.encoding, whole.body.includes("address-1@example.org")]).toEqual([undefined, true]);

  const [zipped, plain] = [
    await fetch({ addressesApart: true }),
    await fetch({ addressesApart: true }, "gzip;q=0, br"),
  ];
  expect([zipped.encoding, plain.encoding]).toEqual(["gzip", undefined]);
  expect(String(gunzipSync(zipped.body))).toBe(String(plain.body));
  expect(zipped.body.length).toBeLessThan(plain.body.length / 5);
  expect(plain.body.includes("@")).toBe(false);

  const { shared } = JSON.parse(plain.body).result.data;
  expect((await guests[1].api.divisions.changes.query({ divisionId })).shared).toEqual(shared);
  const have = [...shared.items, ...shared.setup.items].map(({ key }) => key).join(".");
  const rest = await fetch({ have, addressesApart: true });
  expect([rest.encoding, rest.body.includes("address-1@example.org")]).toEqual([undefined, true]);
  expect((await raw(host, "divisions.get", { divisionId }, "gzip")).encoding).toBeUndefined();
});
