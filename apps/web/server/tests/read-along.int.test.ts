import { findActor } from "@evenhand/core/access/actor";
import { toRead } from "@evenhand/core/access/guard";
import { readStanding } from "@evenhand/core/sql/access";
import { ownSignedFiles } from "@evenhand/core/sql/results";
import { ownDraft } from "@evenhand/core/sql/values";
import { samplePlan, seatedDivision } from "@evenhand/testing/client";
import { stackForFile } from "@evenhand/testing/stack";
import { expect, test } from "vitest";

const stack = await stackForFile();
const { app } = stack;
const host = await stack.host();

const seatsOf = (divisionId) => app.db.seat.findMany({ where: { divisionId }, orderBy: { position: "asc" } });
const hex = (bytes) => bytes && Buffer.from(bytes).toString("hex");

async function drafted() {
  const { divisionId, guests } = await seatedDivision(host, samplePlan(2, 2));
  const { items } = await host.view(divisionId);
  const save = (seat, text, at = 1) =>
    guests[seat].api.values.saveDraft.mutate({ divisionId, entries: { [items[0].id]: { text, at } } });
  await Promise.all([save(0, "7"), save(1, "9")]);
  const { hostId } = await app.db.division.findUniqueOrThrow({ where: { id: divisionId } });
  return { divisionId, guests, hostId, save };
}

const [elsewhere] = await seatsOf((await drafted()).divisionId);

test("before the guard has spoken, nobody's draft is read but the caller's", async () => {
  const { divisionId, hostId } = await drafted();
  const draftOf = async (userId) => hex((await readStanding(app.db, userId, divisionId, ownDraft)).sealedDraft);
  for (const { userId, sealedDraft } of await seatsOf(divisionId)) {
    expect(await draftOf(userId)).toBe(Buffer.from(sealedDraft).toString("hex"));
  }
  expect([await draftOf(hostId), await draftOf(elsewhere.userId)]).toEqual([null, null]);
});

test("nor anybody's receipt, and the certificate only for members", async () => {
  const { divisionId, guests, hostId } = await drafted();
  for (const guest of guests) await guest.submit(divisionId, [1, 2]);
  await stack.reaches(divisionId, "published");
  const { certificate } = await app.db.result.findUniqueOrThrow({ where: { divisionId } });
  const filesOf = async (userId) => {
    const row = await readStanding(app.db, userId, divisionId, ownSignedFiles);
    return [row.certificate, hex(row.sealedReceipt)];
  };
  for (const { userId, sealedReceipt } of await seatsOf(divisionId)) {
    expect(await filesOf(userId)).toEqual([certificate, Buffer.from(sealedReceipt).toString("hex")]);
  }
  expect(await filesOf(hostId)).toEqual([certificate, null]);
  expect(await filesOf(elsewhere.userId)).toEqual([null, null]);
});

test("what came with the login is used once, and only by the use case that asked for it", async () => {
  const { divisionId, save } = await drafted();
  const [seat] = await seatsOf(divisionId);
  const login = { userId: seat.userId, generation: 0 };
  const [asked, didNotAsk] = await Promise.all(
    [ownDraft, undefined].map((along) => findActor(app, login, { divisionId, along })),
  );
  await save(0, "8", 2);
  const [{ sealedDraft: newer }] = await seatsOf(divisionId);
  const read = async (actor) =>
    hex((await toRead(app, actor, divisionId, { role: "participant" }, ownDraft)).row.sealedDraft);
  expect([await read(asked), await read(asked), await read(didNotAsk)]).toEqual(
    [seat.sealedDraft, newer, newer].map(hex),
  );
});
