import type { Actor } from "../access/actor";
import { toWrite } from "../access/guard";
import type { App } from "../app";
import { Refusal } from "../refusal";
import { advance, type Happening } from "./activity";

export function futureDeadline(text: string | null): Date | null {
  const deadline = text ? new Date(text) : null;
  if (deadline && deadline <= new Date()) throw Refusal.at("deadline", "Choose a time that is still to come.");
  return deadline;
}

export const deadlineChange = (actor: string, deadline: Date | null): Happening =>
  deadline ? { kind: "deadline-set", actor, subjects: [deadline.toISOString()] } : { kind: "deadline-removed", actor };

/** A deadline closes nothing by itself: late values count, and the host decides what to do about missing ones. */
export function setDeadline(app: App, actor: Actor, input: { divisionId: string; deadline: string | null }) {
  return toWrite(app, actor, input.divisionId, { role: "host", states: ["draft", "collecting"] }, async (access) => {
    const deadline = futureDeadline(input.deadline);
    await access.tx.division.updateMany({ where: { id: access.divisionId }, data: { deadline } });
    await advance(access, access.divisionId, [deadlineChange(access.name, deadline)]);
  });
}
