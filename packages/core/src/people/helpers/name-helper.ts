// A helper sees a seat's values. So one is named only by the seat's owner, or by somebody who could take the seat anyway.
import { t } from "@evenhand/language";
import { z } from "zod";
import type { Actor } from "../../access/actor";
import { toWrite } from "../../access/guard";
import { linkToken } from "../../access/link-token";
import { advance } from "../../divisions/activity";
import type { App } from "../../platform/app";
import { Refusal } from "../../platform/refusal";
import { readStanding } from "../../platform/sql/access";
import { id, line } from "../../platform/text-fields";
import { hashToken } from "../../platform/tokens";
import { type Change, inTransaction, lockDivision } from "../../platform/transaction";
import { noteLanguage } from "../accounts/language";
import { invitedSeat } from "../seats/claim-seat";
import { endHelp } from "./end-help";

const STATES = ["listing", "collecting", "failed", "published"] as const;

export const namingSchema = z.object({
  divisionId: id,
  seatId: id,
  // Untranslated: for the reference.
  helperSeatId: id.nullable().describe("Null for the host."),
});

export const offeringSchema = z.object({ token: linkToken, name: line(80, () => t("Enter your name.")) });

/** The link is spent, so that nobody can take the seat and read what the helper entered. */
async function setHelper(
  change: Change,
  divisionId: string,
  seat: { id: string; name: string },
  helper: { id: string; name: string },
  by: string,
) {
  const { tx } = change;
  if (await tx.seatReturn.count({ where: { seatId: seat.id } })) throw onlyTheOwner(seat.name);
  await tx.seat.updateMany({
    where: { id: seat.id },
    data: { helperId: helper.id, helperName: helper.name, sealedInvite: null },
  });
  await advance(change, divisionId, [{ kind: "helper-named", actor: by, subjects: [helper.name, seat.name] }]);
}

const onlyTheOwner = (name: string) => new Refusal("forbidden", t("Only {name} can ask for a helper.", { name }));

export function nameHelper(
  app: App,
  actor: Actor,
  { divisionId, seatId, helperSeatId }: z.output<typeof namingSchema>,
) {
  return toWrite(app, actor, divisionId, { role: "member", states: STATES }, async (access) => {
    const { hostId, hostName, seats } = await access.tx.division.findUniqueOrThrow({
      where: { id: divisionId },
      select: {
        hostId: true,
        hostName: true,
        seats: { select: { id: true, name: true, userId: true, helperId: true, sealedInvite: true } },
      },
    });
    const seat = seats.find(({ id }) => id === seatId);
    if (!seat) throw new Refusal("not-found", t("That person is no longer part of this division."));
    const isOwn = seatId === access.seatId;
    if (!isOwn && (seat.userId || !access.isHost)) throw onlyTheOwner(seat.name);

    const chosen = helperSeatId ? seats.find(({ id }) => id === helperSeatId) : { name: hostName, userId: hostId };
    if (!chosen?.userId || chosen.userId === seat.userId)
      throw Refusal.at("helperSeatId", t("Choose somebody else who has joined."));
    if (seat.helperId === chosen.userId) return;
    if (!isOwn && !seat.sealedInvite)
      throw new Refusal("forbidden", t("{name} has a helper already, or has left.", { name: seat.name }));
    await setHelper(access, divisionId, seat, { id: chosen.userId, name: chosen.name }, access.name);
  });
}

/** Whoever holds a live invitation says that they answer for its owner. They need no seat of their own. */
export async function helpByLink(
  app: App,
  actor: Actor,
  address: string,
  { token, name }: z.output<typeof offeringSchema>,
) {
  await app.limits.spend("joinByAddress", address);
  const mine = await app.db.seat.findFirst({
    where: { inviteHash: hashToken(token), helperId: actor.userId },
    select: { divisionId: true },
  });
  if (mine) return mine;
  const { divisionId } = await invitedSeat(app.db, token, null);
  await inTransaction(app, async (change) => {
    await lockDivision(change, divisionId);
    const seat = await invitedSeat(change.tx, token, null);
    // A member goes by the name that the others know.
    const known = await readStanding(change.tx, actor.userId, divisionId);
    const helper = { id: actor.userId, name: known ? (known.seatName ?? known.hostName) : name };
    await setHelper(change, divisionId, seat, helper, helper.name);
    // The invitation made this guest under the seat's name.
    await change.tx.user.updateMany({
      where: { id: actor.userId, email: null, name: seat.name, seats: { none: {} } },
      data: { name },
    });
    await noteLanguage(change.tx, actor);
  });
  return { divisionId };
}

/** By the seat's owner, or by its helper. */
export function dismissHelper(app: App, actor: Actor, { divisionId, seatId }: { divisionId: string; seatId: string }) {
  const { userId } = actor;
  return toWrite(app, actor, divisionId, { role: "member", states: STATES, anyHelper: true }, (access) =>
    endHelp(access, { id: seatId, OR: [{ userId }, { helperId: userId }] }),
  );
}
