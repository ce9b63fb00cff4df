import type { Status } from "@evenhand/db";
import { t } from "@evenhand/language";
import type { App } from "../app";
import { Refusal } from "../refusal";
import { type Along, readStanding, type Standing } from "../sql/access";
import { type Change, inOneStatement, inTransaction, lockDivision } from "../transaction";
import { type Actor, takeFirstLook } from "./actor";

declare const granted: unique symbol;

type Role = "member" | "participant" | "host";

/** Clients know `listing` as `collecting` with a flag, so that older ones meet no new status. */
type Stage = Status | "listing";

export const BEFORE_RESULT = ["draft", "listing", "collecting"] as const;

/** Proof that the actor may act on a division in this role. Only this module can make one. */
export type Access<R extends Role = "member"> = Granted &
  { member: unknown; participant: { seatId: string }; host: { isHost: true } }[R];

interface Granted {
  readonly [granted]: true;
  app: App;
  actor: Actor;
  divisionId: string;
  version: number;
  revision: number;
  status: Stage;
  isHost: boolean;
  seatId: string | null;
  /** Of the values that the actor has submitted. */
  commitment: string | null;
  /** Whether a seat besides the actor's has yet to submit. */
  othersAwaited: boolean;
  /** How the others know the actor. */
  name: string;
}

/** Access that holds the division's lock, so that what was checked stays true until the commit. */
export type WriteAccess<R extends Role = "member"> = Access<R> & Change;

interface Need<R extends Role> {
  role: R;
  states?: readonly Stage[];
}

const WRONG_STATE: Record<Stage, () => string> = {
  draft: () => t("Nobody has been invited to this division yet."),
  listing: () => t("The list is still open. Values begin when the host closes it."),
  collecting: () => t("This division is still collecting values."),
  computing: () => t("Everybody has submitted, and the result is being worked out."),
  failed: () => t("Everybody has submitted, but the calculation failed. It can be tried again."),
  published: () => t("The result has been published, and is final."),
  cancelled: () => t("This division was cancelled."),
};

export const wrongState = (status: Stage) => new Refusal("wrong-state", WRONG_STATE[status]());

function grant<R extends Role>(found: Standing | null, app: App, actor: Actor, divisionId: string, need: Need<R>) {
  const isHost = found?.hostId === actor.userId;
  // An outsider gets the same answer whether or not the division exists.
  if (!found || (!isHost && !found.seatId)) {
    throw new Refusal("not-found", t("This division does not exist, or you are not part of it."));
  }
  if (need.role === "host" && !isHost) throw new Refusal("forbidden", t("Only the host can do that."));
  if (need.role === "participant" && !found.seatId) {
    throw new Refusal("forbidden", t("You are organising this division without taking part."));
  }
  if (need.states && !need.states.includes(found.status)) throw wrongState(found.status);
  const { version, revision, status, seatId, commitment, othersAwaited } = found;
  const name = found.seatName ?? found.hostName;
  const place = { isHost, seatId, commitment, othersAwaited, name };
  return { app, actor, divisionId, version, revision, status, ...place } as Access<R>;
}

/** With `along`, the access comes with that row. */
export async function toRead<R extends Role, Row = undefined>(
  app: App,
  actor: Actor,
  divisionId: string,
  need: Need<R>,
  along?: Along<Row>,
): Promise<Access<R> & { row: Row }> {
  const look = takeFirstLook(actor, divisionId, along) ?? (await readStanding(app.db, actor.userId, divisionId, along));
  return Object.assign(grant(look.standing, app, actor, divisionId, need), { row: (along && look) as Row });
}

export function toWrite<R extends Role, T>(
  app: App,
  actor: Actor,
  divisionId: string,
  need: Need<R>,
  write: (access: WriteAccess<NoInfer<R>>) => Promise<T>,
): Promise<T> {
  takeFirstLook(actor, divisionId);
  return inTransaction(app, async (change) => {
    // A statement of its own: one that waited for the lock would still see the seats as they were before.
    await lockDivision(change, divisionId);
    const { standing } = await readStanding(change.tx, actor.userId, divisionId);
    return write({ ...grant(standing, app, actor, divisionId, need), ...change });
  });
}

/**
 * For a write that is one statement, which takes the lock itself and does nothing if the division has left
 * `access.version`. `write` then gives false, and runs once more with the lock held from the start.
 */
export async function toWriteAtOnce<R extends Role>(
  app: App,
  actor: Actor,
  divisionId: string,
  need: Need<R>,
  write: (access: WriteAccess<NoInfer<R>>) => Promise<boolean>,
): Promise<void> {
  const access = await toRead(app, actor, divisionId, need);
  if (await inOneStatement(app, (change) => write({ ...access, ...change }))) return;
  if (!(await toWrite(app, actor, divisionId, need, write))) throw new Error("A division changed while it was locked");
}
