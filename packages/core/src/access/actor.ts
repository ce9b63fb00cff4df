import { t } from "@evenhand/language";
import type { App } from "../app";
import { Refusal } from "../refusal";
import { type Account, type Along, type Look, readLogin } from "../sql/access";

/** What a login's cookie says. */
export interface Login {
  userId: string;
  generation: number;
  /** When the person proved themselves by a code, which lets them set a new password for a while. */
  recoveredAt?: number;
}

export const loginOf = (user: { id: string; loginGeneration: number }): Login => ({
  userId: user.id,
  generation: user.loginGeneration,
});

/** The signed-in person behind a request. A guest has no address. */
export interface Actor extends Login, Account {}

/** The division that a request names, and what its use case will read along with the guard's check. */
export interface Errand {
  divisionId: string;
  along?: Along<unknown>;
}

const firstLooks = new WeakMap<Actor, { errand: Errand; look: Look }>();

/** For a request that names a division, the guard's first look at it is read with the login. */
export async function findActor(app: App, login: Login, errand?: Errand): Promise<Actor | null> {
  const look = await readLogin(app.db, login.userId, login.generation, errand?.divisionId, errand?.along);
  if (!look) return null;
  const actor = { ...login, ...look.account };
  if (errand) firstLooks.set(actor, { errand, look });
  return actor;
}

/** Given out once, so that a later look is a fresh one. */
export function takeFirstLook<Row>(actor: Actor, divisionId: string, along?: Along<Row>) {
  const first = firstLooks.get(actor);
  firstLooks.delete(actor);
  const fits = first?.errand.divisionId === divisionId && (!along || along === first.errand.along);
  return fits ? (first.look as Look<Row>) : undefined;
}

export function requireActor(actor: Actor | null): Actor {
  if (!actor) throw new Refusal("signed-out", t("Please sign in first."));
  return actor;
}

export function requireAccount(actor: Actor) {
  if (!actor.email) throw new Refusal("forbidden", t("Hosting needs an account. Add an address and a password first."));
}
