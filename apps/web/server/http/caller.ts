import { hash } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import { type App, Refusal, type Settings } from "@evenhand/core";
import { type Actor, findActor, type Login } from "@evenhand/core/access/actor";
import { chooseLanguage, noteLanguage } from "@evenhand/core/people/accounts/language";
import { t } from "@evenhand/language";
import { encode, getToken, type JWT } from "next-auth/jwt";
import proxyAddr from "proxy-addr";
import { LOGIN_HEADER } from "../../src/api/login-names";
import { setCookie, usesHttps } from "./headers";
import { chosenOnDevice } from "./language";

/** From the last visit. A guest may have no other way in, and an estate can take months. */
export const LOGIN_SECONDS = 180 * 24 * 3600;

const REMEMBERED_COOKIES = 5000;
const opened = new Map<string, JWT>();

/** Decrypting a cookie costs more than the rest of a small request, so the newest are remembered until they expire. */
async function openCookie(settings: Settings, cookie: string): Promise<JWT | null> {
  // Untranslated: a key.
  const key = hash("sha256", `${settings.authSecret} ${settings.publicUrl} ${cookie}`, "base64");
  const known = opened.get(key);
  if (known?.exp && known.exp * 1000 > Date.now()) return known;
  const token = await getToken({
    req: { headers: { cookie } },
    secret: settings.authSecret,
    secureCookie: usesHttps(settings),
  });
  if (token) opened.set(key, token);
  if (opened.size > REMEMBERED_COOKIES) opened.delete(opened.keys().next().value as string);
  return token;
}

const RENEW_AFTER_SECONDS = 24 * 3600;

/** next-auth renews its cookie only in its session action, which would also renew a login that has been ended. */
async function renewCookie(settings: Settings, { sub, login }: JWT, response: ServerResponse) {
  const name = `${usesHttps(settings) ? "__Secure-" : ""}authjs.session-token`;
  const value = await encode({ token: { sub, login }, secret: settings.authSecret, salt: name, maxAge: LOGIN_SECONDS });
  setCookie(settings, response, `${name}=${value}`, LOGIN_SECONDS);
}

/** For an account that has no language yet, and for a choice that was made before signing in. */
async function learnLanguage({ db }: App, actor: Actor, request: IncomingMessage) {
  if (actor.languageChosen) return;
  const chosen = chosenOnDevice(request);
  if (chosen) await chooseLanguage(db, actor.userId, chosen);
  else if (!actor.language) await noteLanguage(db, actor);
}

/**
 * The person behind next-auth's cookie, if that login has not been ended. A request from a page that was loaded for
 * somebody else is refused. Given a response, it names the person there, renews the cookie once a day, and learns their
 * language.
 */
export async function actorOf(app: App, request: IncomingMessage, response?: ServerResponse): Promise<Actor | null> {
  const token = await openCookie(app.settings, request.headers.cookie ?? "");
  const actor = token?.login ? await findActor(app, token.login as Login) : null;
  response?.setHeader(LOGIN_HEADER, actor?.userId ?? "");
  if (!token || !actor) return null;
  if ((request.headers[LOGIN_HEADER] ?? actor.userId) !== actor.userId) {
    throw new Refusal("signed-out", t("Somebody else has signed in on this device. Please load the page again."));
  }
  if (!response) return actor;
  if (Date.now() / 1000 - (token.iat ?? 0) > RENEW_AFTER_SECONDS) await renewCookie(app.settings, token, response);
  await learnLanguage(app, actor, request);
  return actor;
}

/** A forwarded address counts only when it comes from a proxy that the operator has named. */
export function addressReader({ trustedProxies }: Settings) {
  const trust = proxyAddr.compile(trustedProxies);
  return (request: IncomingMessage) => networkOf(proxyAddr(request, trust) ?? "unknown");
}

/** One IPv6 customer holds a whole /64, so it counts as one address. */
export function networkOf(address: string): string {
  if (address.includes(".") || !address.includes(":")) return address.replace(/^::ffff:/i, "");
  const [head, tail = []] = address.split("::").map((half) => (half ? half.split(":") : []));
  const groups = [...head, ...Array(Math.max(0, 8 - head.length - tail.length)).fill("0"), ...tail];
  return groups
    .slice(0, 4)
    .map((group) => Number.parseInt(group, 16).toString(16))
    .join(":");
}

/** Browsers name the page behind every write and every socket. A client that names none holds no victim's cookie. */
export function isOwnOrigin({ publicUrl }: Settings, { headers }: IncomingMessage): boolean {
  if (!headers.origin) return headers["sec-fetch-site"] !== "cross-site" && headers["sec-fetch-site"] !== "same-site";
  return (
    headers.origin === publicUrl ||
    headers.origin.replace(/\/\/(127\.0\.0\.1|\[::1\])(?=:|$)/, "//localhost") === publicUrl
  );
}
