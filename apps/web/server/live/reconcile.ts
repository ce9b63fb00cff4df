import type { App } from "@evenhand/core";
import { readStandings } from "@evenhand/core/access/standings";
import { rooms } from "@evenhand/core/backend/events";

/**
 * Events may be lost while a socket stays up, as when Redis restarts. So each web process compares its own sockets
 * with Postgres now and then: it ends those that have lost their access, and repeats each new version.
 */
export function createReconciler(app: App, refreshPresence: (divisionId: string) => void) {
  const { io } = app.events;
  const PRESENCE_EVERY = 6;
  let told = new Map<string, number>();
  let round = 0;

  return async function reconcile() {
    const sockets = [...io.of("/").sockets.values()].map((socket) => ({ socket, ...socket.data }));
    if (sockets.length === 0) return;
    const { generations, divisions } = await readStandings(
      app,
      sockets.map(({ userId }) => userId),
      sockets.flatMap(({ watching }) => watching?.divisionId ?? []),
    );
    for (const { socket, userId, loginGeneration, watching } of sockets) {
      const isMember = !watching || divisions.get(watching.divisionId)?.members.includes(userId);
      if (generations.get(userId) !== loginGeneration || !isMember) socket.disconnect(true);
    }
    round++;
    for (const [at, { id, version, status }] of [...divisions.values()].entries()) {
      if (told.get(id) !== version)
        io.local.to(rooms.division(id)).emit("division:changed", { divisionId: id, version, status });
      // A process that was killed never said that its people had gone.
      if ((round + at) % PRESENCE_EVERY === 0) refreshPresence(id);
    }
    told = new Map([...divisions.values()].map(({ id, version }) => [id, version]));
  };
}
