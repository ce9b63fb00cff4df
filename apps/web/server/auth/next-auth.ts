import type { IncomingMessage, ServerResponse } from "node:http";
import { type App, Refusal } from "@evenhand/core";
import { chosenLanguage } from "@evenhand/core/people/accounts/language";
import { signIn } from "@evenhand/core/people/accounts/sign-in";
import { NextRequest } from "next/server";
import NextAuth, { CredentialsSignin, type NextAuthConfig } from "next-auth";
import Credentials from "next-auth/providers/credentials";
import { addressReader, LOGIN_SECONDS } from "../http/caller";
import { usesHttps } from "../http/headers";
import { chosenOnDevice, storeOnDevice } from "../http/language";
import { receive } from "../http/receive";
import { unexpected } from "../http/refusals";

const MAX_FORM_BYTES = 16 * 2 ** 10;

function configFor({ settings }: App, authorize: (credentials: unknown) => Promise<{ id: string }>): NextAuthConfig {
  return {
    secret: settings.authSecret,
    basePath: "/api/auth",
    trustHost: true,
    useSecureCookies: usesHttps(settings),
    session: { strategy: "jwt", maxAge: LOGIN_SECONDS },
    pages: { signIn: "/sign-in", signOut: "/account", error: "/sign-in" },
    // The server logs its own failures; next-auth's would be wrong passwords and stale cookies.
    logger: { error() {}, warn() {} },
    providers: [Credentials({ authorize })],
    callbacks: {
      jwt: ({ token, user }) => (user && "login" in user ? { sub: user.id, login: user.login } : token),
      // Pages choose where to go next themselves, so a caller's address is never followed.
      redirect: () => `${settings.publicUrl}/`,
    },
  };
}

/** Answers next-auth's routes. */
export function authRoutes(app: App) {
  const { settings, db, log } = app;
  const addressOf = addressReader(settings);

  return async (request: IncomingMessage, response: ServerResponse) => {
    async function authorize(credentials: unknown) {
      try {
        const login = await signIn(app, addressOf(request), credentials);
        const language = !chosenOnDevice(request) && (await chosenLanguage(db, login.userId));
        if (language) storeOnDevice(settings, response, language);
        return { id: login.userId, login };
      } catch (error) {
        if (!(error instanceof Refusal)) log.error({ error }, "a sign-in failed");
        throw Object.assign(new CredentialsSignin(), { code: error instanceof Refusal ? error.message : unexpected() });
      }
    }

    const method = request.method === "POST" ? "POST" : "GET";
    const form = method === "POST" && (await receive(request, MAX_FORM_BYTES));
    const headers = ["cookie", "content-type", "x-auth-return-redirect"].flatMap((name): [string, string][] =>
      name in request.headers ? [[name, String(request.headers[name])]] : [],
    );
    const answer = await NextAuth(configFor(app, authorize)).handlers[method](
      new NextRequest(settings.publicUrl + request.url, { method, headers, body: form ? String(form) : undefined }),
    );
    response.statusCode = answer.status;
    for (const [name, value] of answer.headers) {
      if (name === "set-cookie") response.appendHeader(name, value);
      else response.setHeader(name, value);
    }
    response.end(await answer.text());
  };
}
