// On a slow phone the scripts take seconds to arrive. A division's first calls are made meanwhile.

import { deviceStorage } from "@/device/storage";
import { LOGIN_MARK } from "./login-names";

interface EarlyCall {
  answer: Promise<Response | undefined>;
  request: AbortController;
  at: number;
  /** Who the device said was signed in. */
  mark: string | undefined;
}

interface Holder {
  evenhandEarly?: Map<string, EarlyCall>;
}

const FRESH_MS = 10_000;

/** It runs inline, so it may use nothing outside itself. The addresses must be those that tRPC's client will ask for. */
export function callEarly(markKey: string) {
  const [, divisionId, forValues] = /^\/divisions\/([0-9a-f]{24})(\/values)?$/.exec(location.pathname) ?? [];
  if (!divisionId) return;
  let mark: string | undefined;
  try {
    mark = localStorage.getItem(markKey) ?? undefined;
  } catch {
    return;
  }
  const calls = new Map<string, EarlyCall>();
  function call(procedure: string, input?: object) {
    const address = `/api/trpc/${procedure}${input ? `?input=${encodeURIComponent(JSON.stringify(input))}` : ""}`;
    const request = new AbortController();
    const answer = fetch(address, { signal: request.signal }).catch(() => undefined);
    calls.set(address, { answer, request, at: Date.now(), mark });
  }
  call("divisions.changes", { divisionId, have: "", addressesApart: true });
  if (forValues) call("values.mine", { divisionId });
  call("account.me");
  (globalThis as Holder).evenhandEarly = calls;
}

/** Gives each early answer once, unless it failed, has aged, or somebody has signed in or out since. */
export function withEarlyAnswers(send: typeof fetch): typeof fetch {
  return async (address, init) => {
    const calls = (globalThis as Holder).evenhandEarly;
    const early = calls?.get(String(address));
    calls?.delete(String(address));
    if (!early || Date.now() - early.at > FRESH_MS || early.mark !== deviceStorage.get(LOGIN_MARK)) {
      early?.request.abort();
      return send(address, init);
    }
    init?.signal?.addEventListener("abort", () => early.request.abort());
    return (await early.answer) ?? send(address, init);
  };
}
