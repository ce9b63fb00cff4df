import { randomBytes } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Settings } from "@evenhand/core";

export const usesHttps = (settings: Settings) => settings.publicUrl.startsWith("https:");

const POLICY = "content-security-policy";

const guardHeaders = (settings: Settings) => ({
  "x-content-type-options": "nosniff",
  // Not no-referrer, under which browsers also blank the Origin header that writes are checked by.
  "referrer-policy": "same-origin",
  "cross-origin-opener-policy": "same-origin",
  "cross-origin-resource-policy": "same-origin",
  ...(usesHttps(settings) && { "strict-transport-security": "max-age=31536000" }),
});

export function setGuardHeaders(settings: Settings, response: ServerResponse) {
  for (const [name, value] of Object.entries(guardHeaders(settings))) response.setHeader(name, value);
}

export function setCookie(settings: Settings, response: ServerResponse, pair: string, seconds: number, path = "/") {
  const secure = usesHttps(settings) ? "; Secure" : "";
  response.appendHeader("set-cookie", `${pair}; Path=${path}; Max-Age=${seconds}; HttpOnly; SameSite=Lax${secure}`);
}

export function setApiPolicy(response: ServerResponse) {
  response.setHeader(POLICY, "default-src 'none'; frame-ancestors 'none'");
  response.setHeader("cache-control", "no-store");
  response.setHeader("vary", "accept-language, cookie");
}

export const newNonce = () => randomBytes(16).toString("base64");

const pagePolicy = (settings: Settings, moreScripts = "") =>
  [
    "default-src 'self'",
    `script-src 'self'${moreScripts}`,
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' blob: data:",
    // Older Safari does not count a socket as 'self'.
    `connect-src 'self' ${settings.publicUrl.replace(/^http/, "ws")}`,
    "worker-src 'self' blob:",
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    "frame-ancestors 'none'",
  ].join("; ");

export function setPagePolicy(settings: Settings, request: IncomingMessage, response: ServerResponse, dev: boolean) {
  const policy = pagePolicy(settings, ` 'nonce-${newNonce()}'${dev ? " 'unsafe-eval'" : ""}`);
  // Next finds the nonce for its own scripts in the request's header.
  request.headers[POLICY] = policy;
  response.setHeader(POLICY, policy);
}

/** A worker runs under the policy that came with its script. */
export const builtFileHeaders = (settings: Settings) => ({ ...guardHeaders(settings), [POLICY]: pagePolicy(settings) });
