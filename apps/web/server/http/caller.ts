import type { IncomingMessage } from "node:http";
import type { App, Settings } from "@evenhand/core";
import { type Actor, findActor, type Login } from "@evenhand/core/access/actor";
import { getToken } from "next-auth/jwt";
import proxyAddr from "proxy-addr";

export const usesHttps = (settings: Settings) => settings.publicUrl.startsWith("https:");

/** The person behind next-auth's cookie, if that login has not been ended. */
export async function actorOf(app: App, request: IncomingMessage): Promise<Actor | null> {
  const token = await getToken({
    req: { headers: { cookie: request.headers.cookie ?? "" } },
    secret: app.settings.authSecret,
    secureCookie: usesHttps(app.settings),
  });
  return token?.login ? findActor(app, token.login as Login) : null;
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
