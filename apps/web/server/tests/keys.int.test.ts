import { verify } from "@evenhand/certificate";
import { samplePlan, seatedDivision } from "@evenhand/testing/client";
import { newKey, stackForFile, startStack } from "@evenhand/testing/stack";
import { expect, onTestFinished, test } from "vitest";

async function published(stack) {
  const { divisionId, guests } = await seatedDivision(await stack.host(), samplePlan(2, 2));
  for (const guest of guests) await guest.submit(divisionId, [4, 5]);
  await stack.reaches(divisionId, "published");
  return { divisionId, guest: guests[0], ...(await guests[0].api.results.get.query({ divisionId })) };
}

test("after both keys are rotated, old certificates verify and old values open", async () => {
  const before = await startStack();
  const old = await published(before);
  await before.stop();
  const sealing = `${newKey()},${before.env.EVENHAND_SEALING_KEYS}`;
  const after = await startStack({ ...before.env, EVENHAND_SIGNING_KEYS: newKey(), EVENHAND_SEALING_KEYS: sealing });
  onTestFinished(after.stop);
  const recent = await published(after);

  const { keys } = await (await after.client().fetch("/api/keys")).json();
  expect(keys).toMatchObject([
    { publicKey: recent.certificate.publicKey, current: true },
    { publicKey: old.certificate.publicKey, current: false },
  ]);
  const { certificate, receipt } = await after.client({ cookie: old.guest.cookie }).api.results.get.query(old);
  expect(verify({ certificate, receipts: [receipt], keys: keys.map((key) => key.publicKey) }).verdict).toBe("holds");
});

const stack = await stackForFile();

test("a start without the sealing key is refused, with the cause", async () => {
  await expect(startStack({ ...stack.env, EVENHAND_SEALING_KEYS: newKey() })).rejects.toThrow(
    /sealed with a key that is not in/,
  );
});

test("erasing my values leaves the certificate and my saved receipt valid", async () => {
  const { divisionId, guest, receipt } = await published(stack);
  await guest.api.results.eraseValues.mutate({ divisionId });
  const { certificate, ...rest } = await guest.api.results.get.query({ divisionId });
  expect(rest).toEqual({ receipt: null, erased: true });
  const id = (await guest.view(divisionId)).me.seatId;
  expect(await stack.app.db.seat.findUnique({ where: { id } })).toMatchObject({
    sealedValues: null,
    sealedDraft: null,
    sealedReceipt: null,
  });
  expect(verify({ certificate, receipts: [receipt] }).verdict).toBe("holds");
});
