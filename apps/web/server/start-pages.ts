import { createServer, type Server } from "node:http";
import { join } from "node:path";
import { type App, packageRoot } from "@evenhand/core";
import { builtFiles } from "./http/built-files";
import type { Pages } from "./http/handle-request";
import { builtFileHeaders } from "./http/headers";
import { pageShells } from "./pages/shells";

/** Starts Next for the pages, and next-auth. */
export async function startPages(app: App, server: Server, dev: boolean) {
  const { port } = app.settings;
  // Read when Next and React are loaded, hence the late import.
  Object.assign(process.env, { NODE_ENV: dev ? "development" : "production", NEXT_TELEMETRY_DISABLED: "1" });
  const { default: next } = await import("next");
  const pages = next({
    dev,
    dir: join(packageRoot(), "apps/web"),
    hostname: "localhost",
    port,
    // Next would answer every upgrade on the server that it is given; it needs them only for reloading.
    httpServer: dev ? server : createServer(),
  });
  await pages.prepare();
  const render = pages.getRequestHandler();
  const built = join(packageRoot(), "apps/web/.next");
  const shells = dev ? undefined : pageShells(built, render);
  // Only now: it loads parts of Next that need the globals which Next sets as it starts.
  const auth = (await import("./auth/next-auth")).authRoutes(app);
  const handle: Pages = async (request, response) => {
    if (request.url?.startsWith("/api/auth/")) return auth(request, response);
    if (!(await shells?.(request, response))) await render(request, response);
  };
  const files = dev ? undefined : builtFiles(join(built, "static"), builtFileHeaders(app.settings));
  return { handle, files, close: () => pages.close() };
}
