import type { Changed } from "../../server/contract";
import type { Division } from "./types";

/** The division after the event, or undefined if the event does not say enough and the page must fetch. */
export function applyStep(division: Division | undefined, { version, status, step }: Changed): Division | undefined {
  if (!step || division?.version !== version - 1) return undefined;
  const seats = division.seats.map((seat) => (seat.id === step.submittedSeatId ? { ...seat, submitted: true } : seat));
  return { ...division, version, status, seats };
}
