import type { Tx } from "@evenhand/db";
import { t } from "@evenhand/language";
import type { Actor } from "../../access/actor";
import { toRead, toWrite } from "../../access/guard";
import type { App } from "../../platform/app";
import { Refusal } from "../../platform/refusal";
import { readGuardedSeats } from "../../platform/sql/seats";
import { hashNewPassphrase } from "./passphrase";

export function requireGuest(actor: Actor) {
  if (actor.email)
    throw new Refusal("forbidden", t("You have an account, so you need no passphrase: sign in with it."));
}

/** For a seat that changes hands. Its tries go too. */
export const forgetPassphrase = (tx: Tx, seatId: string) => tx.passphrase.deleteMany({ where: { seatId } });

/** Starts afresh, so that nothing of an earlier holder or an earlier passphrase counts. */
export async function storePassphrase(
  tx: Tx,
  row: { seatId: string; userId: string; email: string | null; hash: string | null },
) {
  await forgetPassphrase(tx, row.seatId);
  await tx.passphrase.create({ data: { ...row, chosenAt: row.hash ? new Date() : null }, select: { seatId: true } });
}

/** The old passphrase is not asked for: whoever is signed in can make a private link anyway, and may have forgotten it. */
export async function choosePassphrase(
  app: App,
  actor: Actor,
  address: string,
  { divisionId, passphrase }: { divisionId: string; passphrase: string },
) {
  const { seatId } = await toRead(app, actor, divisionId, { role: "participant" });
  requireGuest(actor);
  await app.limits.spend("signInByAddress", address);
  const seat = await app.db.seat.findUniqueOrThrow({
    where: { id: seatId },
    select: { name: true, email: true, inviteHash: true, passphrase: true, division: true },
  });
  if (!seat.inviteHash)
    throw new Refusal("forbidden", t("This seat has no invitation link. Save a private link instead."));
  const hash = await hashNewPassphrase(passphrase, { ...seat.division, ...seat });
  const email = seat.passphrase?.userId === actor.userId ? seat.passphrase.email : seat.email;
  await toWrite(app, actor, divisionId, { role: "participant" }, (access) =>
    storePassphrase(access.tx, { seatId: access.seatId, userId: actor.userId, email, hash }),
  );
}

/** A guest's seats and how each is guarded. Of an account's seats, only those that somebody has tried to enter. */
export async function listOwnPassphrases(app: App, { userId, email }: Actor) {
  const seats = await readGuardedSeats(app.db, userId, email ? 1 : 0);
  return seats.map(({ chosenAt, usedAt, lastWrongAt, ...seat }) => ({
    ...seat,
    chosenAt: chosenAt?.toISOString() ?? null,
    usedAt: usedAt?.toISOString() ?? null,
    lastWrongAt: lastWrongAt?.toISOString() ?? null,
  }));
}

/** Takes off only as many as the owner saw, and gives nobody a try back. */
export async function dismissWrongTries(app: App, actor: Actor, input: { divisionId: string; seen: number }) {
  const { seatId } = await toRead(app, actor, input.divisionId, { role: "participant" });
  await app.db.passphrase.updateMany({
    where: { seatId, userId: actor.userId, wrongTries: { gte: input.seen } },
    data: { wrongTries: { decrement: input.seen } },
  });
}
