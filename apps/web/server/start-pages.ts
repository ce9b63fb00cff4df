import { createServer, type Server } from "node:http";
import { join } from "node:path";
import { type App, packageRoot, Refusal } from "@evenhand/core";
import { chosenLanguage } from "@evenhand/core/people/accounts/language";
import { signIn } from "@evenhand/core/people/accounts/sign-in";
import { setAuthBridge } from "../src/auth/bridge";
import { builtFiles } from "./http/built-files";
import type { Pages } from "./http/handle-request";
import { builtFileHeaders } from "./http/headers";
import { unexpected } from "./http/refusals";
import { pageShells } from "./pages/shells";

/** Starts Next, which serves the pages and next-auth's routes. */
export async function startPages(app: App, server: Server, dev: boolean) {
  const { authSecret, publicUrl, port } = app.settings;
  setAuthBridge({
    secret: authSecret,
    publicUrl,
    async signIn(address, credentials) {
      try {
        const login = await signIn(app, address, credentials);
        return { login, language: await chosenLanguage(app.db, login.userId) };
      } catch (error) {
        if (error instanceof Refusal) return { refusal: error.message };
        app.log.error({ error }, "a sign-in failed");
        return { refusal: unexpected() };
      }
    },
  });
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
  const handle: Pages = async (request, response) => {
    if (!(await shells?.(request, response))) await render(request, response);
  };
  const files = dev ? undefined : builtFiles(join(built, "static"), builtFileHeaders(app.settings));
  return { handle, files, close: () => pages.close() };
}
