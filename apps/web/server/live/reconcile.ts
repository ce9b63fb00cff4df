import type { App } from "@evenhand/core";
import { readStandings } from "@evenhand/core/access/standings";

/**
 * Events may be lost while a socket stays up, as when Redis restarts. So each web process compares its own sockets
 * with Postgres now and then: it ends those that have lost their access, and tells the rest of versions that they missed.
 */
export function createReconciler(app: App, refreshPresence: (divisionId: string) => void) {
  const { io } = app.events;
  const PRESENCE_EVERY = 6;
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
      const division = watching && divisions.get(watching.divisionId);
      if (generations.get(userId) !== loginGeneration || (watching && !division?.members.includes(userId))) {
        socket.disconnect(true);
      } else if (division && division.version > watching.version) {
        socket.emit("division:changed", {
          divisionId: division.id,
          version: division.version,
          status: division.status,
        });
      }
    }
    round++;
    // A process that was killed never said that its people had gone.
    for (const [at, id] of [...divisions.keys()].entries())
      if ((round + at) % PRESENCE_EVERY === 0) refreshPresence(id);
  };
}
