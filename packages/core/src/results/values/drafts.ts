import { LIMITS } from "@evenhand/engine";
import { t } from "@evenhand/language";
import { z } from "zod";
import type { Actor } from "../../access/actor";
import { toRead, type WriteAccess } from "../../access/guard";
import type { App } from "../../platform/app";
import { Refusal } from "../../platform/refusal";
import { openForSeat, sealForSeat } from "../../platform/sealing/seat-secrets";
import { readAnswer, readDraft, replaceDraft, type SealedSeat } from "../../platform/sql/values";
import { id } from "../../platform/text-fields";
import { earlierAnswer } from "./earlier-answer";
import { differsFrom, mergeDraft, type SentDraft, submittedTexts, textsOf } from "./merge-draft";

export const draftSchema = z
  .record(
    id,
    z.object({
      text: z.string().max(64, { error: () => t("That is too long for a number.") }),
      at: z.number().nonnegative(),
      over: z.number().nonnegative().optional(),
    }),
  )
  .refine((entries) => Object.keys(entries).length <= LIMITS.maxItems + 1, {
    error: () => t("A draft holds too many items."),
  });

export async function saveDraft(
  app: App,
  actor: Actor,
  input: { divisionId: string; seatId?: string; entries: SentDraft },
) {
  const { divisionId, entries } = input;
  // The commonest write, so it has no transaction: it is stored only if nothing changed since the read, or tried again.
  for (;;) {
    const access = await toRead(app, actor, divisionId, {
      role: "participant",
      states: ["collecting"],
      seatId: input.seatId,
    });
    const seat = { divisionId, id: access.seatId };
    const found = await readDraft(app.db, access);
    if (!found) continue;
    const before = openForSeat(app.keyring, "draft", seat, found.sealedDraft) ?? {};
    const draft = mergeDraft(before, entries, found.itemIds);
    if (await replaceDraft(app.db, access, found.sealedDraft, sealForSeat(app.keyring, "draft", seat, draft))) return;
  }
}

/**
 * The draft that goes with a submission. `shown` is what the submitting page held: if the stored draft has a later answer,
 * it came from another device, and the person has not reviewed it.
 */
export async function draftToSubmit(access: WriteAccess<"participant">, itemIds: string[], shown?: SentDraft) {
  const { app, tx, divisionId, seatId: id } = access;
  const { sealedDraft } = await tx.seat.findUniqueOrThrow({ where: { id }, select: { sealedDraft: true } });
  const stored = openForSeat(app.keyring, "draft", { divisionId, id }, sealedDraft) ?? {};
  if (!shown) return { texts: textsOf(stored), sealedDraft };
  const typed = Object.fromEntries(Object.entries(shown).filter(([, { at }]) => at > 0));
  const draft = mergeDraft(stored, typed, itemIds);
  if (differsFrom(textsOf(shown), draft)) {
    throw new Refusal(
      "list-changed",
      t("You changed your answers on another device. They are shown here now: please look them over and submit again."),
    );
  }
  return { texts: textsOf(shown), sealedDraft: sealForSeat(app.keyring, "draft", { divisionId, id }, draft) };
}

/** Whether the seat's holder has changed an answer since they submitted. For them alone. */
export function hasUnsubmittedChanges({ keyring }: App, seat: SealedSeat) {
  const sent = seat.submittedAt && openForSeat(keyring, "values", seat, seat.sealedValues);
  const draft = openForSeat(keyring, "draft", seat, seat.sealedDraft) ?? {};
  return Boolean(sent && differsFrom(submittedTexts(sent, draft, seat.submittedAt), draft));
}

/** `submitted` outlives a change of the list; `confirmed` says whether it still counts. */
export async function myValues(app: App, actor: Actor, divisionId: string, seatId?: string) {
  const access = await toRead(app, actor, divisionId, { role: "participant", seatId });
  // By holder too: the seat may have been reissued and filled since the check.
  const seat = (await readAnswer(app.db, access)) ?? null;
  const sent = seat && openForSeat(app.keyring, "values", seat, seat.sealedValues);
  const draft = (seat && openForSeat(app.keyring, "draft", seat, seat.sealedDraft)) ?? {};
  return {
    draft,
    earlier: !seat || sent || access.helper ? undefined : await earlierAnswer(access, seat),
    submitted: sent && {
      values: sent.values,
      decimals: sent.decimals,
      limit: sent.limit,
      commitment: sent.commitment,
      texts: submittedTexts(sent, draft, seat.submittedAt),
      confirmed: seat.submittedAt !== null,
    },
  };
}
