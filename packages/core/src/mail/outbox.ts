import { createTransport } from "nodemailer";
import type { App } from "../app";
import { metrics } from "../metrics";
import { newId } from "../tokens";
import type { Change } from "../transaction";
import { type Letter, renderLetter } from "./letters";

const THREE_DAYS = 3 * 24 * 3_600_000;
const place = (id: string) => `mail/${id}`;

/** Sealed, because a letter may hold a link or a code. */
export async function postMail({ app, tx, afterCommit }: Change, to: string, letter: Letter, lifeMs = THREE_DAYS) {
  const id = newId();
  await tx.outgoingMail.createMany({
    data: { id, sealed: app.keyring.seal(place(id), { to, letter }), expiresAt: new Date(Date.now() + lifeMs) },
  });
  afterCommit("mail", () => app.jobs.sendMail());
}

/** Takes one due letter for two minutes, after which another worker may try. */
async function takeDueMail(app: App) {
  const [mail] = await app.db.$queryRaw<{ id: string; sealed: Uint8Array; attempts: number }[]>`
    UPDATE "OutgoingMail" SET attempts = attempts + 1, "dueAt" = now() + interval '2 minutes'
    WHERE id = (SELECT id FROM "OutgoingMail" WHERE "dueAt" <= ${new Date()} AND "expiresAt" > now()
                ORDER BY "dueAt" LIMIT 1 FOR UPDATE SKIP LOCKED)
    RETURNING id, sealed, attempts`;
  return mail;
}

const recipientRefused = (error: unknown) => {
  const { command, responseCode = 0 } = error as { command?: string; responseCode?: number };
  return command === "RCPT TO" && responseCode >= 500;
};

/** Sends what is due, and stops at the first sign that the mail server is away. */
export async function deliverMail(app: App) {
  const { smtpUrl, mailFrom, recoveryMs } = app.settings;
  if (!smtpUrl) return;
  const transport = createTransport({
    url: smtpUrl,
    connectionTimeout: 10_000,
    greetingTimeout: 10_000,
    socketTimeout: 30_000,
  });
  try {
    for (let mail = await takeDueMail(app); mail; mail = await takeDueMail(app)) {
      const where = { id: mail.id };
      try {
        const { to, letter } = app.keyring.open<{ to: string; letter: Letter }>(place(mail.id), mail.sealed);
        await transport.sendMail({ from: mailFrom, to, ...renderLetter(letter) });
        metrics.mail.inc({ outcome: "sent" });
      } catch (error) {
        const outcome = recipientRefused(error) ? "refused" : "delayed";
        metrics.mail.inc({ outcome });
        app.log.warn({ error }, `mail was ${outcome}`);
        if (outcome === "delayed") {
          const dueAt = new Date(Date.now() + recoveryMs * Math.min(mail.attempts, 20));
          await app.db.outgoingMail.updateMany({ where, data: { dueAt } });
          return;
        }
      }
      await app.db.outgoingMail.deleteMany({ where });
    }
  } finally {
    transport.close();
  }
}
