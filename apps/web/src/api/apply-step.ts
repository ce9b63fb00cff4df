import type { Changed } from "../../server/contract";
import type { Division } from "./types";

/** `setup` is left behind: nothing reads it while the list is open, and closing the list makes pages fetch. */
function withListed(division: Division, { revision, items, removed }: NonNullable<Changed["listed"]>) {
  const byId = new Map([...division.items, ...items].map((item) => [item.id, item]));
  for (const id of removed) byId.delete(id);
  return { ...division, revision, items: [...byId.values()] };
}

/** The division after the event, or undefined if the event does not say enough and the page must fetch. */
export function applyStep(division: Division | undefined, event: Changed): Division | undefined {
  const { version, status, step, listed, joinedSeatId } = event;
  if (division?.version !== version - 1) return undefined;
  if (listed) return { ...withListed(division, listed), version };
  // A helper or a keeper with no seat may be the one who took it, in another tab.
  if (joinedSeatId && (division.me.seatId || division.me.isHost)) {
    const seats = division.seats.map((seat) => (seat.id === joinedSeatId ? { ...seat, joined: true } : seat));
    return { ...division, version, seats };
  }
  if (!step) return undefined;
  const seats = division.seats.map((seat) =>
    seat.id === step.submittedSeatId ? { ...seat, submitted: true, mustConfirm: false } : seat,
  );
  return { ...division, version, status, seats };
}

/** Applies all the events, by version, that follow on without a gap. Undefined if none does. */
export function applySteps(division: Division | undefined, events: ReadonlyMap<number, Changed>): Division | undefined {
  const event = division && events.get(division.version + 1);
  const next = event && applyStep(division, event);
  return next && (applySteps(next, events) ?? next);
}
