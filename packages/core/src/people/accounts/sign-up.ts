import { Prisma } from "@evenhand/db";
import { t } from "@evenhand/language";
import { z } from "zod";
import type { Actor } from "../../access/actor";
import { advance } from "../../divisions/activity";
import type { App } from "../../platform/app";
import { rooms } from "../../platform/backend/events";
import { Refusal } from "../../platform/refusal";
import { accountEmail, line } from "../../platform/text-fields";
import { newId } from "../../platform/tokens";
import { inTransaction, lockDivision } from "../../platform/transaction";
import { noteLanguage } from "./language";
import { hashPassword, newPassword } from "./passwords";
import { accountByPassword } from "./sign-in";

export const signUpSchema = z.object({
  name: line(80, () => t("Enter your name.")),
  email: accountEmail,
  password: newPassword,
});

const isDuplicate = (error: unknown) => error instanceof Prisma.PrismaClientKnownRequestError && error.code === "P2002";

/** Makes an account. For a guest, the guest becomes the account and keeps every seat. */
export async function signUp(app: App, actor: Actor | null, address: string, input: z.output<typeof signUpSchema>) {
  if (!app.settings.signUpOpen) {
    throw new Refusal(
      "forbidden",
      t("This server takes no new accounts. You can still join a division by invitation."),
    );
  }
  await app.limits.spend("signUpByAddress", address);
  const account = { name: input.name, email: input.email, passwordHash: await hashPassword(input.password) };
  try {
    const { id } =
      actor && !actor.email
        ? await app.db.user.update({ where: { id: actor.userId }, data: { ...account, returnTokenHash: null } })
        : await app.db.user.create({ data: { id: newId(), ...account } });
    await noteLanguage(app.db, { userId: id, language: null });
  } catch (error) {
    throw isDuplicate(error) ? Refusal.at("email", t("This address already has an account. Sign in instead.")) : error;
  }
}

/** Moves a guest's seats to an account that the same person already has, and ends the guest. */
export async function mergeGuest(app: App, guest: Actor, address: string, input: { email: string; password: string }) {
  if (guest.email) throw new Refusal("forbidden", t("You are already signed in to an account."));
  await app.limits.spend("signInByAddress", address);
  const account = await accountByPassword(app, input.email, input.password);
  if (!account) throw Refusal.at("password", t("That address and password do not match."));
  await inTransaction(app, async (change) => {
    const { tx } = change;
    const where = { userId: guest.userId };
    const seats = await tx.seat.findMany({
      where,
      orderBy: { divisionId: "asc" },
      select: { name: true, division: true },
    });
    for (const { name, division } of seats) {
      await lockDivision(change, division.id);
      await tx.seat
        .updateMany({ where: { ...where, divisionId: division.id }, data: { userId: account.id } })
        .catch((error) => {
          throw isDuplicate(error)
            ? new Refusal("forbidden", t("That account already has a seat in “{title}”.", { title: division.title }))
            : error;
        });
      await advance(change, division.id, division.hostId === account.id ? [{ kind: "host-joined", actor: name }] : []);
    }
    const helps = { helperId: guest.userId };
    const helped = await tx.seat.findMany({ where: helps, orderBy: { divisionId: "asc" }, select: { division: true } });
    for (const { division } of helped) {
      // A host who had helped under another name would read those values unseen.
      if (division.hostId === account.id)
        throw new Refusal("forbidden", t("That account is the host of “{title}”.", { title: division.title }));
      await lockDivision(change, division.id);
      await advance(change, division.id, []);
    }
    await tx.seat.updateMany({ where: helps, data: { helperId: account.id } });
    // They open nothing now, but whoever types one is told to sign in instead.
    await tx.passphrase.updateMany({ where, data: { userId: account.id } });
    await tx.user.deleteMany({ where: { id: guest.userId } });
  });
  app.events.evict(rooms.user(guest.userId));
}
