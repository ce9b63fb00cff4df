import { LIMITS } from "@evenhand/engine";
import { z } from "zod";
import type { Actor } from "../access/actor";
import { toRead, toWrite } from "../access/guard";
import type { App } from "../app";
import { type Draft, openForSeat, sealForSeat } from "../sealing/seat-secrets";
import { id } from "../text-fields";

export const draftSchema = z
  .record(id, z.object({ text: z.string().max(64, "That is too long for a number."), at: z.number().nonnegative() }))
  .refine((entries) => Object.keys(entries).length <= LIMITS.maxItems, "A draft holds too many items.");

/** Merges item by item, the later entry winning, so that two tabs or a late retry undo nothing. */
export function saveDraft(app: App, actor: Actor, { divisionId, entries }: { divisionId: string; entries: Draft }) {
  return toWrite(app, actor, divisionId, { role: "participant", states: ["collecting"] }, async ({ tx, seatId }) => {
    const seat = { divisionId, id: seatId };
    const [{ sealedDraft, itemIds }] = await tx.$queryRaw<{ sealedDraft: Uint8Array | null; itemIds: string[] }[]>`
      SELECT "sealedDraft", ARRAY(SELECT id FROM "Item" WHERE "divisionId" = ${divisionId}) AS "itemIds"
      FROM "Seat" WHERE id = ${seatId}`;
    const stored = openForSeat(app.keyring, "draft", seat, sealedDraft) ?? {};
    const draft: Draft = {};
    for (const itemId of itemIds) {
      const [old, sent] = [stored[itemId], entries[itemId]];
      if (old || sent) draft[itemId] = !sent || (old && old.at > sent.at) ? old : sent;
    }
    await tx.$executeRaw`
      UPDATE "Seat" SET "sealedDraft" = ${sealForSeat(app.keyring, "draft", seat, draft)} WHERE id = ${seatId}`;
  });
}

/** `submitted` outlives a change of the list; `confirmed` says whether it still counts. */
export async function myValues(app: App, actor: Actor, divisionId: string) {
  const { seatId } = await toRead(app, actor, divisionId, { role: "participant" });
  // By holder too: the seat may have been reissued and filled since the check.
  const seat = await app.db.seat.findFirst({
    where: { id: seatId, userId: actor.userId },
    select: { id: true, divisionId: true, sealedDraft: true, sealedValues: true, submittedAt: true },
  });
  const sent = seat && openForSeat(app.keyring, "values", seat, seat.sealedValues);
  return {
    draft: (seat && openForSeat(app.keyring, "draft", seat, seat.sealedDraft)) ?? {},
    submitted: sent && {
      values: sent.values,
      decimals: sent.decimals,
      commitment: sent.commitment,
      confirmed: seat.submittedAt !== null,
    },
  };
}
