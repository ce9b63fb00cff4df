import type { Actor } from "../access/actor";
import { visiblePhotos } from "../photos/read-photo";
import { Refusal } from "../refusal";
import { newId } from "../tokens";
import type { Change } from "../transaction";
import type { Contents } from "./contents";
import type { Plan } from "./plan";

/** Makes the division's seats and items match the plan. Rows keep their ids, and with them people's values. */
export async function storePlan({ tx }: Change, host: Actor, divisionId: string, plan: Plan, before?: Contents) {
  const oldSeats = new Map(before?.seats.map((seat) => [seat.id, seat]));
  const oldItems = new Set(before?.items.map((item) => item.id));
  const seatIds = plan.people.map(({ id }) => (id && oldSeats.has(id) ? id : newId()));
  const isDraft = !before || before.status === "draft";

  const photoIds = plan.items.flatMap((item) => item.photoId ?? []);
  if (photoIds.length > 0) {
    const where = { id: { in: photoIds }, ...visiblePhotos(host) };
    const allowed = new Set((await tx.photo.findMany({ where, select: { id: true } })).map((photo) => photo.id));
    const at = plan.items.findIndex((item) => item.photoId && !allowed.has(item.photoId));
    if (at >= 0) throw Refusal.at(`items.${at}.photoId`, "This photo is no longer here. Please add it again.");
  }

  if (before) {
    await tx.item.deleteMany({ where: { divisionId } });
    // A draft's seats hold nothing yet, so they are written anew and the host may change seats freely.
    await tx.seat.deleteMany({ where: { divisionId, ...(isDraft ? {} : { id: { notIn: seatIds } }) } });
  }
  const hostIsSeated = !isDraft && seatIds.some((id) => oldSeats.get(id)?.userId === host.userId);
  const added = [];
  for (const [position, { name, email, shares, isMe }] of plan.people.entries()) {
    const id = seatIds[position];
    if (!isDraft && oldSeats.has(id)) {
      await tx.seat.update({ where: { id }, data: { position, name, email, shares }, select: { id: true } });
    } else {
      if (isMe && hostIsSeated) throw Refusal.at("people", "You can take only one seat yourself.");
      added.push({ id, divisionId, position, name, email, shares, userId: isMe ? host.userId : null });
    }
  }
  await tx.seat.createMany({ data: added });
  await tx.item.createMany({
    data: plan.items.map(({ id, agreedTo, ...item }, position) => ({
      ...item,
      id: id && oldItems.has(id) ? id : newId(),
      divisionId,
      position,
      agreedSeatId: agreedTo === null ? null : seatIds[agreedTo],
    })),
  });
  return added;
}
