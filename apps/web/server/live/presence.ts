import type { App } from "@evenhand/core";
import { rooms } from "@evenhand/core/backend/events";
import { within } from "@evenhand/core/within";

const GATHER_MS = 150;

/** Tells a division who is online, asking every web process. Calls that come close together share one answer. */
export function createPresence({ events: { io } }: App) {
  const pending = new Map<string, NodeJS.Timeout>();

  async function announce(divisionId: string) {
    const room = rooms.division(divisionId);
    // While another process does not answer, this one speaks for its own sockets, to its own sockets.
    const everywhere = await within(3000, io.in(room).fetchSockets()).catch(() => null);
    const sockets = everywhere ?? (await io.local.in(room).fetchSockets());
    const online = [...new Set(sockets.flatMap((socket) => socket.data.watching?.seatId ?? []))];
    (everywhere ? io : io.local).to(room).emit("division:presence", { divisionId, online });
  }

  let stopped = false;
  return {
    refresh(divisionId: string) {
      if (stopped || pending.has(divisionId)) return;
      const timer = setTimeout(() => {
        pending.delete(divisionId);
        void announce(divisionId);
      }, GATHER_MS);
      pending.set(divisionId, timer);
    },
    stop() {
      stopped = true;
      for (const timer of pending.values()) clearTimeout(timer);
    },
  };
}
