// The keys of guests whom somebody else replaced on this device. Safari clears what a script has stored after seven days
// away, and leaves a server's cookie alone.
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Settings } from "@evenhand/core";
import { LOGIN_SECONDS } from "./caller";
import { setCookie } from "./headers";

const NAME = "evenhand-kept";
const COOKIE = new RegExp(`(?:^|; *)${NAME}=([\\w.-]+)`);
/** What fits in a cookie. */
const MOST = 100;

export type KeptLogins = ReturnType<typeof keptLogins>;

export function keptLogins(settings: Settings, request: IncomingMessage, response: ServerResponse) {
  const all = () => COOKIE.exec(request.headers.cookie ?? "")?.[1].split(".", MOST) ?? [];
  const without = (key: string) => all().filter((other) => other !== key);
  function store(keys: string[]) {
    const age = keys.length > 0 ? LOGIN_SECONDS : 0;
    setCookie(settings, response, `${NAME}=${keys.slice(0, MOST).join(".")}`, age, "/api/trpc");
  }
  return { all, add: (key: string) => store([key, ...without(key)]), remove: (key: string) => store(without(key)) };
}
