import { t } from "@evenhand/language";
import { askedLanguage } from "@evenhand/language/reader";
import { z } from "zod";
import { type Login, loginOf } from "../../access/actor";
import { linkToken } from "../../access/link-token";
import type { App } from "../../platform/app";
import { rooms } from "../../platform/backend/events";
import { Refusal } from "../../platform/refusal";
import { accountEmail } from "../../platform/text-fields";
import { hashToken, newId } from "../../platform/tokens";
import { getBackIn } from "../passphrases/get-back-in";
import { resumeLogin } from "../passphrases/kept-login";
import { requireHardToGuess, typedPassphrase } from "../passphrases/passphrase";
import { invitedSeat } from "../seats/claim-seat";
import { redeemCode } from "./codes";
import { passwordMatches, typedPassword } from "./passwords";

const NOT_A_CODE = { error: () => t("Enter the code, which has eight digits.") };

export const credentialsSchema = z.discriminatedUnion(
  "method",
  [
    z.object({ method: z.literal("password"), email: accountEmail, password: typedPassword }),
    z.object({ method: z.literal("code"), email: accountEmail, code: z.string(NOT_A_CODE).max(40, NOT_A_CODE) }),
    z.object({ method: z.literal("return-link"), token: linkToken }),
    z.object({ method: z.literal("invitation"), token: linkToken, passphrase: typedPassphrase.optional() }),
    z.object({
      method: z.literal("passphrase"),
      token: linkToken,
      passphrase: typedPassphrase,
      spare: linkToken.optional(),
    }),
    z.object({ method: z.literal("kept-login"), token: linkToken, key: linkToken }),
  ],
  { error: () => t("This server knows no such way of signing in.") },
);

export type Credentials = z.input<typeof credentialsSchema>;

/** The account with this address and password, or null. Every try counts against the account until one is right. */
export async function accountByPassword(app: App, email: string, password: string) {
  await app.limits.spend("signInByAccount", email);
  const user = await app.db.user.findUnique({ where: { email } });
  if (!(await passwordMatches(password, user?.passwordHash))) return null;
  await app.limits.forget("signInByAccount", email);
  return user;
}

async function byCode(app: App, email: string, code: string): Promise<Login> {
  const redeemed = await redeemCode(app, email, code);
  let user = redeemed && (await app.db.user.findUnique({ where: { email } }));
  if (!redeemed || !user) throw new Refusal("wrong-credentials", t("That code is wrong or has expired."));
  if (redeemed.provesEmail && !user.emailProvenAt) {
    // Anybody could have signed up with this address before its owner proved it.
    user = await app.db.user.update({
      where: { id: user.id },
      data: { emailProvenAt: new Date(), passwordHash: null, returnTokenHash: null, loginGeneration: { increment: 1 } },
    });
    app.events.evict(rooms.user(user.id));
  }
  await app.limits.forget("signInByAccount", email);
  return { ...loginOf(user), recoveredAt: Date.now() };
}

/** Checks what next-auth received, and gives what its cookie will hold. */
export async function signIn(app: App, address: string, untrusted: unknown): Promise<Login> {
  const { data: credentials, error } = credentialsSchema.safeParse(untrusted);
  await app.limits.spend(credentials?.method === "invitation" ? "joinByAddress" : "signInByAddress", address);
  if (error) throw new Refusal("invalid", error.issues[0].message);
  switch (credentials.method) {
    case "password": {
      const user = await accountByPassword(app, credentials.email, credentials.password);
      if (!user) throw new Refusal("wrong-credentials", t("That address and password do not match."));
      return loginOf(user);
    }
    case "code":
      return byCode(app, credentials.email, credentials.code);
    case "return-link": {
      const user = await app.db.user.findUnique({ where: { returnTokenHash: hashToken(credentials.token) } });
      if (!user)
        throw new Refusal(
          "link-dead",
          t("This private link does not work. It may be cut short, or replaced by a newer one."),
        );
      return loginOf(user);
    }
    case "invitation": {
      // Only makes the guest. The seat is claimed once the cookie has arrived, so a lost answer cannot strand it.
      const seat = await invitedSeat(app.db, credentials.token, null);
      // The claim stores it. Refused only there, it would have cost the device the login that it had.
      if (credentials.passphrase) await requireHardToGuess(credentials.passphrase, seat);
      return loginOf(await app.db.user.create({ data: { id: newId(), name: seat.name, language: askedLanguage() } }));
    }
    case "passphrase":
      return getBackIn(app, address, credentials);
    case "kept-login":
      return resumeLogin(app, credentials);
  }
}
