// After the result, somebody who has lost both link and passphrase is let back in by all the other participants.

import { consentsOf } from "@evenhand/certificate/amendments/issue";
import type { SeatReturn } from "@evenhand/db";
import { t } from "@evenhand/language";
import type { Actor } from "../access/actor";
import { advance, type Happening } from "../divisions/activity";
import { invitationLink, invite } from "../divisions/invite";
import { once } from "../divisions/once";
import { tellSeats } from "../mail/tell-seats";
import { endHelp, NO_HELPER } from "../people/helpers/end-help";
import { forgetPassphrase } from "../people/passphrases/own-passphrases";
import type { App } from "../platform/app";
import { rooms } from "../platform/backend/events";
import { Refusal } from "../platform/refusal";
import { NO_SECRETS, openForSeat } from "../platform/sealing/seat-secrets";
import { readReturns } from "../platform/sql/agreement";
import { append, nowAfter } from "../results/chain";
import { type Amending, type RecordSeat, refuseIfNoRoom, toAmend } from "./record";
import { dropOffersOf } from "./swaps/offers";

/** Where one person decides alone, the seat's holder has this long to stop it. */
const ALONE_MS = 3 * 24 * 3_600_000;

type Consents = { seat: number; at: string }[];
interface Asked {
  divisionId: string;
  seatId: string;
  requestId?: string;
}

function standingOf({ seatId, consents, createdAt }: SeatReturn, seats: readonly RecordSeat[]) {
  const agreed = (consents as Consents).map(({ seat }) => seat);
  const deciding = seats.flatMap(({ id, userId }, seat) => (userId && id !== seatId ? seat : []));
  const waitsUntil = new Date(createdAt.getTime() + ALONE_MS);
  return {
    awaited: deciding.filter((seat) => !agreed.includes(seat)),
    waitsUntil: deciding.length === 1 && waitsUntil > new Date() ? waitsUntil.toISOString() : null,
  };
}

/** The new link is for the participants to pass on. */
export async function listReturns(app: App, divisionId: string, seats: readonly RecordSeat[], isParticipant: boolean) {
  return (await readReturns(app.db, divisionId)).map((row) => {
    const token =
      row.granted &&
      isParticipant &&
      openForSeat(app.keyring, "invite", { divisionId, id: row.seatId }, row.sealedInvite);
    const seat = seats.findIndex(({ id }) => id === row.seatId);
    return { seat, ...standingOf(row, seats), granted: row.granted, link: token ? invitationLink(app, token) : null };
  });
}

/** Whoever comes in by the new link finds nothing private: the values, the receipt and the offers are erased first. */
async function grant(amending: Amending, seat: number, consents: Consents): Promise<Happening> {
  const { access, seats, chain } = amending;
  const { app, tx, divisionId } = access;
  const { id, name, userId } = seats[seat];
  refuseIfNoRoom(amending);
  await tx.seat.updateMany({ where: { id }, data: { ...NO_SECRETS, ...NO_HELPER, userId: null, erasedAt: null } });
  await forgetPassphrase(tx, id);
  await dropOffersOf(access, divisionId, id);
  if (userId) await endHelp(access, { helperId: userId });
  await invite(access, divisionId, [{ id, name, email: null }]);
  await tx.seatReturn.updateMany({ where: { seatId: id }, data: { granted: true } });
  await append(access, amending, { format: "evenhand-return", seat, consents: consentsOf(consents) }, nowAfter(chain));
  access.afterCommit(`evict ${id}`, () => app.events.evict(rooms.seat(id)));
  return { kind: "return-granted", subjects: [name] };
}

/** The first to agree makes the request. */
export function agreeToReturn(app: App, actor: Actor, { divisionId, seatId, requestId }: Asked) {
  return toAmend(app, actor, divisionId, async (amending) => {
    const { access, seats, me } = amending;
    const { tx } = access;
    await once(access, requestId, async () => {
      const seat = seats.findIndex(({ id }) => id === seatId);
      const asked = seat < 0 ? null : await tx.seatReturn.findUnique({ where: { seatId } });
      if (asked?.granted) return [];
      if (seat < 0 || seat === me || !(seats[seat].userId ?? seats[seat].helperId))
        throw Refusal.at("seatId", t("Choose somebody else who has joined."));

      const happenings: Happening[] = [];
      if (!asked) {
        await app.limits.spend("withdrawalBySeat", `return ${access.seatId}`);
        await tellSeats(access, [seatId], "seatReturn", actor);
        happenings.push({ kind: "return-asked", actor: access.name, subjects: [seats[seat].name] });
      }
      const earlier = ((asked?.consents ?? []) as Consents).filter((consent) => consent.seat !== me);
      const consents = [...earlier, { seat: me, at: new Date().toISOString() }];
      const row = await tx.seatReturn.upsert({ where: { seatId }, create: { seatId, consents }, update: { consents } });
      const { awaited, waitsUntil } = standingOf(row, seats);
      if (awaited.length === 0 && !waitsUntil) happenings.push(await grant(amending, seat, consents));
      await advance(access, divisionId, happenings);
      return [];
    });
  });
}

/** Any participant can, and so can whoever holds the seat or helps it. */
export function stopReturn(app: App, actor: Actor, { divisionId, seatId, asHelper }: Asked & { asHelper?: boolean }) {
  async function stop({ access, seats }: Amending) {
    const seat = seats.find(({ id }) => id === seatId);
    if (!seat || (await access.tx.seatReturn.deleteMany({ where: { seatId, granted: false } })).count === 0) return;
    await advance(access, divisionId, [
      { kind: "return-stopped", actor: access.helper ?? access.name, subjects: [seat.name] },
    ]);
  }
  return toAmend(app, actor, divisionId, stop, asHelper ? seatId : undefined);
}
