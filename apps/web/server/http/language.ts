import type { IncomingMessage, ServerResponse } from "node:http";
import type { Settings } from "@evenhand/core";
import { isLanguage, type Language } from "@evenhand/language/languages";
import { distinctRegion, regionAmong } from "@evenhand/language/regions";
import Negotiator from "negotiator";
import { setCookie } from "./headers";

/** Only the server sets it: Safari drops a cookie that a script has set after a week. */
const LANGUAGE_COOKIE = "evenhand-language";

/** The longest that browsers keep one. */
const LANGUAGE_SECONDS = 400 * 24 * 3600;

const COOKIE = new RegExp(`(?:^|; *)${LANGUAGE_COOKIE}=(\\w+)`);

export function chosenOnDevice({ headers }: IncomingMessage): Language | undefined {
  const code = COOKIE.exec(headers.cookie ?? "")?.[1];
  return isLanguage(code) ? code : undefined;
}

export function storeOnDevice(settings: Settings, response: ServerResponse, language: Language) {
  setCookie(settings, response, `${LANGUAGE_COOKIE}=${language}`, LANGUAGE_SECONDS);
}

/** The one chosen on this device, or else the browser's. Undefined for a caller that names none. */
export function languageOf(request: IncomingMessage): Language | undefined {
  const chosen = chosenOnDevice(request);
  if (chosen) return chosen;
  const named = new Negotiator(request).languages().filter((tag) => tag !== "*");
  if (named.length === 0) return undefined;
  return named.map((tag) => tag.split("-")[0].toLowerCase()).find(isLanguage) ?? "en";
}

/** The browser's country for that language, if it has a way of its own to write numbers. */
export function regionOf(request: IncomingMessage, language: Language | undefined): string | undefined {
  return language && distinctRegion(language, regionAmong(new Negotiator(request).languages(), language));
}
