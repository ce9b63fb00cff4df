import { openDivision, samplePlan, seatedDivision, submissionFor, tokenOf } from "@evenhand/testing/client";
import { outcomeOf, stackForFile } from "@evenhand/testing/stack";
import { until } from "@evenhand/testing/until";
import sharp from "sharp";
import { expect, test } from "vitest";

const stack = await stackForFile();
const { db } = stack.app;
const host = await stack.host();

const fieldsOf = (call) =>
  call.then(
    () => "accepted",
    (error) => Object.fromEntries(error.data.fields.map(({ path, message }) => [path, message])),
  );

async function edit(divisionId, change) {
  const view = await host.view(divisionId);
  const plan = { title: view.title, people: view.seats, items: view.items };
  return host.api.divisions.edit.mutate({ divisionId, revision: view.revision, plan: { ...plan, ...change(plan) } });
}

test.each([
  [{ title: " \u0000 " }, "title", /Give the division a title/],
  [{ people: [{ name: "Ann" }, { name: " ann " }] }, "people.1.name", /already on the list/],
  [{ people: [{ name: "A" }] }, "people", /at least 2/],
  [samplePlan(101, 1), "people", /at most 100/],
  [{ people: [{ name: "A", email: "a@" }, { name: "B" }] }, "people.0.email", /e-mail address/],
  [{ people: [{ name: "A", shares: 100 }, { name: "B" }] }, "people", /add up to at most 100/],
  [{ items: [{ name: "Rug" }, { name: "RUG" }] }, "items.1.name", /quantity/],
  [samplePlan(2, 2001), "items", /at most 2,000/],
  [{ items: [{ name: "A", quantity: 1.5 }] }, "items.0.quantity", /whole number/],
  [
    {
      items: [
        { name: "A", quantity: 9901 },
        { name: "B", divisible: true },
      ],
    },
    "items",
    /10,001 units/,
  ],
  [{ items: [{ name: "A", agreedTo: 0 }] }, "items", /nothing is left/],
  [{ items: [{ name: "A", photoId: "0".repeat(24) }] }, "items.0.photoId", /add it again/],
  [{ deadline: "2001-01-01T00:00:00Z" }, "deadline", /still to come/],
])("a bad plan gets a message at the field (%#)", async (change, path, message) => {
  expect(await fieldsOf(host.api.divisions.create.mutate({ ...samplePlan(2, 1), ...change }))).toEqual({
    [path]: expect.stringMatching(message),
  });
});

test("bad values get a message at the field", async () => {
  const { divisionId, guests } = await seatedDivision(host, {
    ...samplePlan(2, 0),
    items: [{ name: "Rug" }, { name: "Coin", quantity: 9999 }],
  });
  const good = submissionFor(await guests[0].view(divisionId), [1, 2]);
  const send = (values) => fieldsOf(guests[0].api.values.submit.mutate({ ...good, values }));
  expect(await send([1, -2])).toEqual({ "values.1": expect.stringMatching(/negative/) });
  expect(await send(["abc", 2])).toEqual({ "values.0": "Enter a number." });
  expect(await send([1])).toEqual({ "values.1": "Enter a value for “Coin”." });
  expect(await send([10 ** 12 + 1, 1])).toEqual({ "values.0": expect.stringMatching(/too many digits/) });
  expect(await send([1, 10 ** 12])).toEqual({ values: expect.stringMatching(/add up/) });
  expect(await outcomeOf(guests[0].api.values.submit.mutate({ ...good, values: [2, 1] }))).toBe("list-changed");
});

test("opening a link changes nothing, and one account holds one seat", async () => {
  const plan = { ...samplePlan(0, 1), people: [{ name: "Me", isMe: true }, { name: "You" }] };
  const { divisionId, links } = await openDivision(host, plan);
  expect(links).toHaveLength(1);
  const before = await host.view(divisionId);
  expect(await stack.client().api.invitations.preview.mutate({ token: tokenOf(links[0]) })).toMatchObject({
    name: "You",
    hostName: "Me",
  });
  expect(await outcomeOf(host.join(links[0]))).toBe("forbidden");
  expect(await host.view(divisionId)).toEqual(before);
});

test("drafts merge item by item, and the later entry wins", async () => {
  const { divisionId, guests } = await seatedDivision(host, samplePlan(2, 2));
  const [a, b] = (await host.view(divisionId)).items.map(({ id }) => id);
  const save = (entries) => guests[0].api.values.saveDraft.mutate({ divisionId, entries });
  await save({ [a]: { text: "new", at: 5 }, unknown: { text: "x", at: 1 } });
  await save({ [a]: { text: "old", at: 4 }, [b]: { text: "7", at: 1 } });
  expect((await guests[0].api.values.mine.query({ divisionId })).draft).toEqual({
    [a]: { text: "new", at: 5 },
    [b]: { text: "7", at: 1 },
  });
});

test("adding an item and a person keeps the numbers, asks again and is logged", async () => {
  const { divisionId, guests } = await seatedDivision(host, samplePlan(2, 2));
  await guests[0].submit(divisionId, [3, 4]);
  await edit(divisionId, ({ items, people }) => ({
    items: [...items, { name: "Lamp" }],
    people: [...people, { name: "Cousin" }],
  }));

  const { items } = await host.view(divisionId);
  expect((await guests[0].api.values.mine.query({ divisionId })).submitted).toMatchObject({
    values: { [items[0].id]: 3, [items[1].id]: 4 },
    confirmed: false,
  });
  const { entries } = await guests[1].api.divisions.activity.query({ divisionId });
  expect(entries.slice(0, 3).map(({ kind, subjects }) => [kind, ...subjects])).toEqual([
    ["confirm-again"],
    ["items-added", "Lamp"],
    ["people-added", "Cousin"],
  ]);
  const [{ link }] = await host.api.invitations.list.query({ divisionId });
  for (const guest of [...guests, await stack.client().join(link)]) await guest.submit(divisionId, [3, 4, 5]);
  await stack.reaches(divisionId, "published");
});

test("a corrected address voids nothing, a changed price does, and the rule is fixed", async () => {
  const { divisionId, guests } = await seatedDivision(host, samplePlan(2, 1));
  await guests[0].submit(divisionId, [3]);
  await edit(divisionId, ({ people }) => ({
    people: people.map((person) => ({ ...person, email: "new@example.org" })),
  }));
  expect((await host.view(divisionId)).seats[0]).toMatchObject({ submitted: true, email: "new@example.org" });
  expect(await fieldsOf(edit(divisionId, () => ({ rule: "approx-mms" })))).toHaveProperty("rule");
  await edit(divisionId, ({ items }) => ({ items: [{ ...items[0], price: "9.50" }] }));
  expect((await host.view(divisionId)).seats[0].submitted).toBe(false);
});

test("only somebody who is missing can be removed, and no value is invented", async () => {
  const { divisionId, guests } = await seatedDivision(host, samplePlan(3, 2));
  const { seats } = await host.view(divisionId);
  const remove = (seat) => outcomeOf(host.api.seats.remove.mutate({ divisionId, seatIds: [seats[seat].id] }));
  await guests[0].submit(divisionId, [1, 2]);
  await guests[1].submit(divisionId, [2, 1]);
  expect(await remove(0)).toBe("invalid");
  expect(await remove(2)).toBe("ok");
  expect(await remove(1)).toBe("invalid");
  expect(await host.view(divisionId)).toMatchObject({
    status: "collecting",
    seats: [{ submitted: false }, { submitted: false }],
  });
  expect(await outcomeOf(guests[2].view(divisionId))).toBe("not-found");
});

test("reissuing a seat erases its values and ends its holder's socket and link", async () => {
  const { divisionId, links } = await openDivision(host, samplePlan(2, 1));
  const old = await stack.client().join(links[0]);
  await old.submit(divisionId, [5]);
  const { socket } = await old.watch(divisionId);
  await host.api.seats.reissue.mutate({ divisionId, seatId: (await old.view(divisionId)).me.seatId });
  await until("the socket to end", () => socket.disconnected);
  expect(await outcomeOf(old.join(links[0]))).toBe("link-dead");
  const [{ link }] = await host.api.invitations.list.query({ divisionId });
  const next = await stack.client().join(link);
  expect(await next.api.values.mine.query({ divisionId })).toEqual({ draft: {}, submitted: null });
});

test("cancelling erases values; a copy starts afresh; deleting removes all", async () => {
  const { divisionId, guests } = await seatedDivision(host, samplePlan(2, 1));
  await guests[0].submit(divisionId, [5]);
  await host.api.divisions.cancel.mutate({ divisionId });
  expect(await db.seat.count({ where: { divisionId, sealedValues: { not: null } } })).toBe(0);
  const copy = await host.api.divisions.copy.mutate({ divisionId });
  await host.api.divisions.delete.mutate({ divisionId });
  expect(await db.seat.count({ where: { divisionId } })).toBe(0);
  expect(await host.view(copy.divisionId)).toMatchObject({
    status: "draft",
    seats: [{ name: "Person 1", joined: false }, { joined: false }],
    items: [{ name: "Item 1" }],
  });
});

test("the list says what each division waits for, a page at a time", async () => {
  const busy = await stack.host();
  for (let made = 0; made < 50; made++) await busy.api.divisions.create.mutate(samplePlan(2, 1));
  const { divisionId, guests } = await seatedDivision(busy, samplePlan(3, 4));
  await guests[0].submit(divisionId, [1, 2, 3, 4]);
  expect((await guests[1].api.divisions.list.query()).divisions).toMatchObject([
    { id: divisionId, items: 4, waitingForMe: true, waitingFor: ["Person 3"] },
  ]);
  const first = await busy.api.divisions.list.query();
  expect(first.divisions[0].id).toBe(divisionId);
  expect(await busy.api.divisions.list.query({ cursor: first.nextCursor })).toMatchObject({
    divisions: [{ status: "draft" }],
    nextCursor: null,
  });
});

test("a published division lasts until its last member leaves", async () => {
  const { divisionId, guests } = await seatedDivision(host, samplePlan(2, 1));
  for (const guest of guests) await guest.submit(divisionId, [5]);
  await stack.reaches(divisionId, "published");
  for (const member of [host, guests[0]]) await member.api.divisions.leave.mutate({ divisionId });
  expect((await guests[1].api.results.get.query({ divisionId })).receipt.opening.values).toEqual([5]);
  await guests[1].api.divisions.leave.mutate({ divisionId });
  expect(await db.result.count({ where: { divisionId } })).toBe(0);
});

test("a photo is turned upright, made smaller and stripped of its location", async () => {
  const body = await sharp({ create: { width: 3000, height: 1500, channels: 3, background: "teal" } })
    .withMetadata({ orientation: 6 })
    .withExifMerge({ IFD3: { GPSLatitudeRef: "N", GPSLatitude: "51/1 30/1 3230/100" } })
    .jpeg()
    .toBuffer();
  expect((await sharp(body).metadata()).exif).toBeDefined();
  const upload = (body) => host.fetch("/api/photos", { method: "POST", body });
  const { photoId } = await (await upload(body)).json();
  const served = await sharp(await (await host.fetch(`/api/photos/${photoId}`)).arrayBuffer()).metadata();
  expect([served.width, served.height, served.exif, served.xmp]).toEqual([700, 1400, undefined, undefined]);

  expect((await upload('<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>')).status).toBe(400);
  const thief = await stack.host();
  const plan = { ...samplePlan(2, 0), items: [{ name: "A", photoId }] };
  expect(await outcomeOf(thief.api.divisions.create.mutate(plan))).toBe("invalid");
});
