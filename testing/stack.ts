import { randomBytes } from "node:crypto";
import { openApp, readSettings } from "@evenhand/core";
import { signIn } from "@evenhand/core/accounts/sign-in";
import { startWeb } from "@evenhand/web";
import { startWorker } from "@evenhand/worker";
import { encode } from "next-auth/jwt";
import { Client, type Server } from "./client";
import { freshDatabase } from "./database";
import { freePort } from "./ports";
import { until } from "./until";

export const newKey = () => randomBytes(32).toString("hex");

export type Stack = Awaited<ReturnType<typeof startStack>>;

/** The web server without its pages, and a worker, in this process. `env` goes to another stack to share its data. */
export async function startStack(overrides: Record<string, string | undefined> = {}, { worker = true } = {}) {
  const env = {
    DATABASE_URL: overrides.DATABASE_URL ?? (await freshDatabase()),
    AUTH_SECRET: newKey(),
    EVENHAND_SEALING_KEYS: newKey(),
    EVENHAND_SIGNING_KEYS: newKey(),
    EVENHAND_RATE_LIMIT_FACTOR: "1000",
    EVENHAND_RECOVERY_SECONDS: "3",
    LOG_LEVEL: "error",
    ...overrides,
    PORT: String(await freePort()),
  };
  const settings = readSettings(env);
  const app = await openApp(settings, "worker");
  const parts = [app, await startWeb(settings, { pages: false })];
  const addWorker = async () => parts.unshift(await startWorker(settings));
  if (worker) await addWorker();

  const name = "authjs.session-token";
  const server: Server = {
    url: `http://localhost:${settings.port}`,
    async cookieFor(credentials) {
      const token = { login: await signIn(app, "127.0.0.1", credentials) };
      return `${name}=${await encode({ token, secret: settings.authSecret, salt: name })}`;
    },
  };
  return {
    env,
    app,
    url: server.url,
    addWorker,
    client: (headers?: Record<string, string>) => new Client(server, headers),
    host: (email?: string) => new Client(server).signUp("Sample host", email),
    reaches: (divisionId: string, status: "published" | "failed") =>
      until(`the division to be ${status}`, () => app.db.division.count({ where: { id: divisionId, status } })),
    async stop() {
      for (const part of parts) await part.close();
    },
  };
}
