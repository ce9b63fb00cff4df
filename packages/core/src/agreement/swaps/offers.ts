import type { Swap } from "@evenhand/certificate/amendments/swap";
import type { Offer, Prisma } from "@evenhand/db";
import type { App } from "../../platform/app";
import { readOffers } from "../../platform/sql/agreement";
import type { Change } from "../../platform/transaction";
import { loadSeats } from "../record";

/** What somebody asks for hints at their values, so it is sealed as those are. */
export interface Terms {
  swap: Swap;
  note: string;
  /** The proposer's first. */
  consents: { seat: number; at: string }[];
}

const ENDED_SHOWN = 20;

const place = ({ divisionId, id }: Pick<Offer, "divisionId" | "id">) => `offer/${divisionId}/${id}`;

export const sealTerms = (app: App, offer: Pick<Offer, "divisionId" | "id">, terms: Terms) =>
  app.keyring.seal(place(offer), terms);

export const openTerms = (app: App, offer: Offer) => app.keyring.open<Terms>(place(offer), offer.sealed);

/** Every participant is a side of a request for what was left over. */
export const concerning = (divisionId: string, seat: number): Prisma.OfferWhereInput => ({
  divisionId,
  OR: [{ fromSeat: seat }, { toSeat: seat }, { toSeat: null }],
});

/** Those that are open and the last few that came to nothing, newest first. An accepted one is in the chain. */
export async function listOffers(app: App, divisionId: string, seat: number) {
  return (await readOffers(app.db, divisionId, seat, ENDED_SHOWN)).map((offer) => {
    const { swap, note, consents } = openTerms(app, offer);
    const agreed = consents.map((consent) => consent.seat);
    return { id: offer.id, state: offer.state, createdAt: offer.createdAt.toISOString(), swap, note, agreed };
  });
}

/** For each division of `seatIn`, whether an open offer waits for that seat's answer, or for that of another. */
export async function findWaitingOffers(app: App, seatIn: ReadonlyMap<string, number>) {
  const waiting = new Map<string, "for-me" | "for-others">();
  if (seatIn.size === 0) return waiting;
  const OR = [...seatIn].map(([divisionId, seat]) => concerning(divisionId, seat));
  for (const offer of await app.db.offer.findMany({ where: { state: "open", OR } })) {
    const { divisionId } = offer;
    if (waiting.get(divisionId) === "for-me") continue;
    const hasAgreed = openTerms(app, offer).consents.some(({ seat }) => seat === seatIn.get(divisionId));
    waiting.set(divisionId, hasAgreed ? "for-others" : "for-me");
  }
  return waiting;
}

/** For somebody who leaves: their offers go with them, and a request that waited for them can be made again. */
export async function dropOffersOf({ tx }: Change, divisionId: string, seatId: string) {
  const position = (await loadSeats(tx, divisionId)).findIndex(({ id }) => id === seatId);
  await tx.offer.deleteMany({ where: { divisionId, OR: [{ fromSeat: position }, { toSeat: position }] } });
  await tx.offer.updateMany({ where: { divisionId, toSeat: null, state: "open" }, data: { state: "lapsed" } });
}
