// A page belongs to one login. All that it holds was fetched for that person, so when the login changes the page ends.

import { deviceStorage, tabStorage } from "@/device/storage";
import { LOGIN_HEADER, LOGIN_MARK } from "./login-names";

/** What `LOGIN_MARK` holds when it is no user's id. */
const NOBODY = "";
const SIGNED_OUT = "signed-out";
/** Whose things this tab's own storage holds. */
const TAB_OWNER = "evenhand:owner";

export interface PageLogin {
  /** Empty for nobody. Undefined until the server has answered, and again after this page has changed the login. */
  owner?: string;
  /** This page changed the login itself. It may finish that step, and no other page may be made of what it holds. */
  hasChanged: boolean;
  isOver: boolean;
}

let state: PageLogin = { hasChanged: false, isOver: false };
/** Rises when a change of login begins and when it ends. An answer from another era says nothing of this one. */
let era = 0;
let changesUnderWay = 0;
const listeners = new Set<() => void>();

export const pageLogin = () => state;

export function onPageLogin(listener: () => void) {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

function update(change: Partial<PageLogin>) {
  state = { ...state, ...change };
  for (const listener of listeners) listener();
}

const userIn = (mark: string) => (mark === SIGNED_OUT ? NOBODY : mark);

function tellOtherTabs(mark: string) {
  // In a full storage, no mark is better than the last person's.
  if (!deviceStorage.set(LOGIN_MARK, mark)) deviceStorage.remove(LOGIN_MARK);
}

function belongTo(owner: string) {
  if (owner !== NOBODY) {
    if ((tabStorage.get(TAB_OWNER) ?? owner) !== owner) tabStorage.clear();
    tabStorage.set(TAB_OWNER, owner);
  }
  update({ owner });
}

function end() {
  if (state.isOver) return;
  update({ isOver: true });
  location.reload();
}

function hear(mark: string | null | undefined) {
  if (typeof mark !== "string" || changesUnderWay > 0) return;
  if (mark === SIGNED_OUT && state.owner) tabStorage.clear();
  if (state.owner === undefined && !state.hasChanged) belongTo(userIn(mark));
  else if (state.owner !== userIn(mark)) end();
}

/** Listens to the other tabs. Gives how to stop. */
export function watchLogin() {
  const stop = new AbortController();
  const until = { signal: stop.signal };
  addEventListener("storage", ({ key, newValue }) => key === LOGIN_MARK && hear(newValue), until);
  // A tab that was frozen, or kept for the Back button, has heard nothing.
  const catchUp = () => state.owner !== undefined && hear(deviceStorage.get(LOGIN_MARK));
  addEventListener("pageshow", catchUp, until);
  document.addEventListener("visibilitychange", catchUp, until);
  return () => stop.abort();
}

/**
 * For any step that may end or replace the login. The next answer says whose the page then is. After a step that failed
 * the page stays its owner's, and so ends if the step has worked all the same.
 */
export async function changingLogin<T>(step: () => Promise<T>): Promise<T> {
  changesUnderWay++;
  era++;
  try {
    const outcome = await step();
    update({ owner: undefined, hasChanged: true });
    return outcome;
  } finally {
    changesUnderWay--;
    era++;
  }
}

/** Ends the other tabs at once, before the server has said who is signed in now. */
export const announceSignIn = () => tellOtherTabs(NOBODY);

export function announceSignOut() {
  tabStorage.clear();
  tellOtherTabs(SIGNED_OUT);
}

const NEVER = new Promise<never>(() => {});

/** Names the page's owner in each request, and lets no answer through that was meant for somebody else. */
export function asOwner(send: typeof fetch): typeof fetch {
  return async (address, init) => {
    if (state.isOver) return NEVER;
    const sentIn = era;
    const headers = new Headers(init?.headers);
    if (state.owner !== undefined) headers.set(LOGIN_HEADER, state.owner);
    const response = await send(address, { ...init, headers });
    const user = response.headers.get(LOGIN_HEADER);
    if (user !== null && sentIn === era && changesUnderWay === 0 && user !== state.owner) {
      if (state.owner !== undefined) end();
      else {
        belongTo(user);
        if (userIn(deviceStorage.get(LOGIN_MARK) ?? NOBODY) !== user) tellOtherTabs(user);
      }
    }
    return state.isOver ? NEVER : response;
  };
}
