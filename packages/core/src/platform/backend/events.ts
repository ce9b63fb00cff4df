import type { Item, Status } from "@evenhand/db";
import type { Progress } from "@evenhand/engine";
import { Server } from "socket.io";
import type { Backend } from "./backend";

type PartView = Pick<Item, "id" | "name" | "room" | "note" | "quantity" | "price">;

/** What every member may see of an item. */
export interface ItemView
  extends PartView,
    Pick<Item, "divisible" | "photoId" | "agreedSeatId" | "counts" | "addedBy"> {
  unnamed: boolean;
  photoIds: string[];
  parts: PartView[];
}

export interface Changed {
  divisionId: string;
  version: number;
  status: Status;
  /** Present when this and the status are all that differs from the version before, which saves pages a fetch. */
  step?: { submittedSeatId?: string };
  /** Present when all that differs is that somebody other than the host has taken this seat. */
  joinedSeatId?: string;
  /** Present when these items are all that differs, while the list is open. A new item goes to the end. */
  listed?: { revision: number; items: ItemView[]; removed: string[] };
}

export type Difference = Pick<Changed, "step" | "joinedSeatId" | "listed">;

/** Every member of the division gets these, so none may hold anything private. */
export interface ServerEvents {
  "division:changed": (event: Changed) => void;
  "division:presence": (event: { divisionId: string; online: string[] }) => void;
  "division:progress": (event: { divisionId: string } & Progress) => void;
  "division:ticked": (event: { divisionId: string }) => void;
  /** Only the sides of an offer get this one. */
  "division:offers": (event: { divisionId: string }) => void;
}

export type WatchAnswer = { ok: true; version: number } | { ok: false; reason: string };

export interface ClientEvents {
  /** A socket watches one division at a time. */
  "division:watch": (request: { divisionId: string }, answer: (answer: WatchAnswer) => void) => void;
}

export interface SocketData {
  userId: string;
  loginGeneration: number;
  /** `version` is the newest that this socket has been told of. */
  watching?: { divisionId: string; seatId: string | null; version: number };
}

export const rooms = {
  division: (id: string) => `division:${id}`,
  seat: (id: string) => `seat:${id}`,
  user: (id: string) => `user:${id}`,
};

export type Events = ReturnType<typeof createEvents>;

/** The web process attaches `io` to its port; a worker only emits through it. */
export function createEvents(backend: Backend) {
  const io = new Server<ClientEvents, ServerEvents, Record<string, never>, SocketData>({
    adapter: backend.socketAdapter,
    serveClient: false,
  });
  return {
    io,
    changed({ id, version, status }: { id: string; version: number; status: Status }, difference?: Difference) {
      io.to(rooms.division(id)).emit("division:changed", { divisionId: id, version, status, ...difference });
    },
    progress(divisionId: string, { phase, done, total }: Progress) {
      io.to(rooms.division(divisionId)).emit("division:progress", { divisionId, phase, done, total });
    },
    ticked(divisionId: string) {
      io.to(rooms.division(divisionId)).emit("division:ticked", { divisionId });
    },
    offered(divisionId: string, seatIds: string[]) {
      io.to(seatIds.map(rooms.seat)).emit("division:offers", { divisionId });
    },
    // Socket.io's own close expects a port.
    close: async () => (io.engine ? io.close() : io.of("/").adapter.close()),
    /** Ends the room's sockets in every process. */
    evict(room: string) {
      io.in(room).disconnectSockets(true);
    },
  };
}
