import { once } from "node:events";
import { createServer } from "node:http";
import { openApp, type Settings } from "@evenhand/core";
import { createPress } from "./files/press";
import { requestHandler } from "./http/handle-request";
import { serveSockets } from "./live/sockets";
import { startPages } from "./start-pages";

const DRAIN_MS = 10_000;

/** One HTTP server for tRPC, Socket.io, files and, unless `pages` is false, Next. */
export async function startWeb(settings: Settings, { dev = false, pages = true } = {}) {
  const app = await openApp(settings, "web");
  // Longer than a proxy keeps an idle connection, or it would reuse one that we are just closing.
  const server = createServer({ keepAliveTimeout: 75_000 });
  const next = pages ? await startPages(app, server, dev) : undefined;
  const press = createPress(settings);
  const handle = requestHandler(app, press, next?.handle, dev);
  // Half of all requests are for built files, which need no language, nonce or log.
  server.on("request", (request, response) =>
    next?.files ? next.files(request, response, () => handle(request, response)) : handle(request, response),
  );
  const stopSockets = serveSockets(app, server);

  async function close() {
    await stopSockets();
    // Requests under way may finish; closing the app waits for the server.
    const closeIdle = setInterval(() => server.closeIdleConnections(), 50);
    const giveUp = setTimeout(() => server.closeAllConnections(), dev ? 0 : DRAIN_MS);
    await next?.close();
    await app.close();
    await press.close();
    clearInterval(closeIdle);
    clearTimeout(giveUp);
  }

  try {
    await once(server.listen({ port: settings.port, host: settings.host, backlog: 2048 }), "listening");
  } catch (error) {
    await close();
    throw error;
  }
  return { close };
}
