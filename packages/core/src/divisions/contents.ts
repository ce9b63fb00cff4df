import type { Setup } from "@evenhand/certificate";
import type { Tx } from "@evenhand/db";
import type { Rule } from "@evenhand/engine";
import type { Plan } from "./plan";

export type Contents = Awaited<ReturnType<typeof loadContents>>;

/** A division with its seats and items, and none of the sealed columns. */
export function loadContents(db: Tx, divisionId: string) {
  return db.division.findUniqueOrThrow({
    where: { id: divisionId },
    include: {
      seats: {
        orderBy: { position: "asc" },
        select: { id: true, name: true, email: true, shares: true, userId: true, submittedAt: true },
      },
      items: { orderBy: { position: "asc" }, omit: { divisionId: true, position: true } },
    },
  });
}

/** The items that people value, in the order of the set-up. */
export const openItems = (contents: Contents) => contents.items.filter((item) => !item.agreedSeatId);

const positionOf = (contents: Contents, seatId: string) => contents.seats.findIndex((seat) => seat.id === seatId);

/** What commitments and the certificate are bound to. */
export function setupOf(contents: Contents): Setup {
  return {
    id: contents.id,
    revision: contents.revision,
    title: contents.title,
    rule: contents.rule as Rule,
    people: contents.seats.map(({ name, shares }) => ({ name, shares })),
    items: openItems(contents).map(({ name, quantity, divisible }) => ({ name, quantity, divisible })),
    agreed: contents.items.flatMap(({ name, quantity, agreedSeatId }) =>
      agreedSeatId ? [{ name, quantity, person: positionOf(contents, agreedSeatId) }] : [],
    ),
  };
}

/** The plan that would store these contents. An item agreed to a seat that is not among them is open again. */
export function planOf(contents: Contents): Plan {
  return {
    title: contents.title,
    note: contents.note,
    rule: contents.rule as Rule,
    deadline: contents.deadline?.toISOString() ?? null,
    people: contents.seats.map(({ id, name, email, shares, userId }) => ({
      id,
      name,
      email,
      shares,
      isMe: userId !== null && userId === contents.hostId,
    })),
    items: contents.items.map(({ agreedSeatId, ...item }) => {
      const position = agreedSeatId ? positionOf(contents, agreedSeatId) : -1;
      return { ...item, agreedTo: position < 0 ? null : position };
    }),
  };
}
