import type { Tx } from "@evenhand/db";
import type { Rule } from "@evenhand/engine";
import { t } from "@evenhand/language";
import type { Actor } from "../../access/actor";
import { advance, type Happening } from "../../divisions/activity";
import { deadlineText } from "../../divisions/deadline";
import type { App } from "../../platform/app";
import { Refusal } from "../../platform/refusal";
import { readInvitation } from "../../platform/sql/seats";
import { hashToken } from "../../platform/tokens";
import { inTransaction, lockDivision } from "../../platform/transaction";
import { noteLanguage } from "../accounts/language";
import { requireGuest, storePassphrase } from "../passphrases/own-passphrases";
import { hashNewPassphrase } from "../passphrases/passphrase";

/** The seat behind a link that is still live, or that the actor has claimed. */
export async function invitedSeat(db: Tx, token: string, actor: Actor | null) {
  const seat = await readInvitation(db, hashToken(token), actor?.userId ?? null);
  if (!seat) {
    throw new Refusal(
      "link-dead",
      t("This link does not work. It may be cut short, or replaced. Ask the host for a new one."),
    );
  }
  const isMine = seat.userId !== null && seat.userId === actor?.userId;
  if (!isMine && seat.status === "cancelled") throw new Refusal("link-dead", t("This division was cancelled."));
  if (!seat.userId && seat.helperName) {
    const names = { helper: seat.helperName, name: seat.name };
    throw new Refusal("link-dead", t("{helper} answers for {name}. To change that, ask {helper} or the host.", names));
  }
  if (!isMine && !seat.isUnused) {
    throw new Refusal(
      "link-dead",
      seat.userId
        ? t(
            "This link has been used. If that was you, get back in with your passphrase or your private link. If not, tell the host.",
          )
        : t("This link has been used, and whoever used it has left the division."),
    );
  }
  return { ...seat, isMine };
}

/** Changes nothing, because mail scanners and chat previews open links too. */
export async function previewInvitation(app: App, actor: Actor | null, address: string, token: string) {
  await app.limits.spend("joinByAddress", address);
  const seat = await invitedSeat(app.db, token, actor);
  const { divisionId, title, hostName, name, people, items, isMine } = seat;
  return {
    divisionId,
    title,
    hostName,
    rule: seat.rule as Rule,
    deadline: deadlineText(seat.deadline),
    name,
    people,
    items,
    isMine,
    viewerIsHost: actor !== null && actor.userId === seat.hostId,
    /** The name on the seat that the viewer already holds here, which rules out a second. */
    viewerSeatedAs: isMine ? null : seat.viewerSeatedAs,
  };
}

export async function claimSeat(app: App, actor: Actor, address: string, token: string, passphrase?: string) {
  await app.limits.spend("joinByAddress", address);
  const invited = await invitedSeat(app.db, token, actor);
  const { divisionId } = invited;
  if (passphrase) requireGuest(actor);
  const hash = passphrase && !invited.isMine ? await hashNewPassphrase(passphrase, invited) : null;
  await inTransaction(app, async (change) => {
    await lockDivision(change, divisionId);
    const seat = await invitedSeat(change.tx, token, actor);
    if (seat.isMine) return;
    if (seat.viewerSeatedAs !== null) {
      throw new Refusal(
        "forbidden",
        t("You already take part as {ownName}. This link is for {name} to open.", {
          ownName: seat.viewerSeatedAs,
          name: seat.name,
        }),
      );
    }
    await change.tx.seat.updateMany({ where: { id: seat.id }, data: { userId: actor.userId, sealedInvite: null } });
    await change.tx.seatReturn.deleteMany({ where: { seatId: seat.id } });
    await storePassphrase(change.tx, { seatId: seat.id, userId: actor.userId, email: seat.email, hash });
    await noteLanguage(change.tx, actor);
    const isHost = actor.userId === seat.hostId;
    const joined: Happening = { kind: isHost ? "host-joined" : "joined", actor: seat.name };
    await advance(change, divisionId, [joined], undefined, isHost ? {} : { joinedSeatId: seat.id });
  });
  return { divisionId };
}
