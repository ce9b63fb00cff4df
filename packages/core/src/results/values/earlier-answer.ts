import { RULE_TRAITS, type Rule } from "@evenhand/engine/rules";
import type { Access } from "../../access/guard";
import { loadContents, openItems } from "../../divisions/contents";
import { idAgain } from "../../divisions/create-division";
import { openForSeat } from "../../platform/sealing/seat-secrets";
import type { Repeating } from "../../platform/sql/values";

/**
 * What the actor answered in the division that this one repeats. It is read from their own receipt there, and found by
 * their login and never by a seat, so a host who takes a seat learns nothing, and what was erased stays erased.
 */
export async function earlierAnswer({ app, actor, divisionId }: Access<"participant">, now: Repeating) {
  if (!now.earlierId) return undefined;
  const seat = await app.db.seat.findFirst({
    where: { divisionId: now.earlierId, userId: actor.userId },
    select: { id: true, divisionId: true, sealedReceipt: true },
  });
  const receipt = seat && openForSeat(app.keyring, "receipt", seat, seat.sealedReceipt);
  if (!receipt) return undefined;

  const then = await loadContents(app.db, now.earlierId);
  const { values, decimals, limit } = receipt.opening;
  const kindOf = ({ rule }: { rule: string }) => RULE_TRAITS[rule as Rule].kind;
  // Only an answer in money has a limit, even if that is null.
  if (kindOf(then) !== kindOf(now) || (limit !== undefined && then.currency !== now.currency)) return undefined;
  const byItem = openItems(then).map(({ id }, at) => [idAgain(divisionId, id), values[at]] as const);
  return { values: Object.fromEntries(byItem), decimals, limit };
}
