import type { Actor } from "../access/actor";
import { toWrite } from "../access/guard";
import type { App } from "../app";
import { invite } from "../seats/invite";
import { advance } from "./activity";

/** Starts collecting values: every free seat gets its link. */
export function openDivision(app: App, actor: Actor, divisionId: string) {
  return toWrite(app, actor, divisionId, { role: "host", states: ["draft", "collecting"] }, async (access) => {
    // A second click changes nothing.
    if (access.status === "collecting") return { mailed: 0 };
    await advance(access, divisionId, [{ kind: "opened", actor: access.name }], "collecting");
    const seats = await access.tx.seat.findMany({
      where: { divisionId, userId: null },
      select: { id: true, name: true, email: true },
    });
    return { mailed: await invite(access, divisionId, seats, actor) };
  });
}
