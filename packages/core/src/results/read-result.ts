import type { Certificate } from "@evenhand/certificate";
import type { Actor } from "../access/actor";
import { notFound, toRead, toWrite } from "../access/guard";
import type { App } from "../platform/app";
import { NO_SECRETS, openForSeat } from "../platform/sealing/seat-secrets";
import { readSignedFiles } from "../platform/sql/results";

/** The certificate, and the actor's own receipt unless they only organise or have erased it. With `helped`, that seat's. */
export async function readResult(app: App, actor: Actor, divisionId: string, helped?: string) {
  const { seatId } = await toRead(app, actor, divisionId, { role: "member", states: ["published"], seatId: helped });
  const row = await readSignedFiles(app.db, divisionId, seatId);
  if (!row) throw notFound();
  return {
    certificate: JSON.parse(row.certificate) as Certificate,
    receipt: seatId ? openForSeat(app.keyring, "receipt", { divisionId, id: seatId }, row.sealedReceipt) : null,
    erased: row.erased,
  };
}

/** Nobody else is told: whether a person keeps their values is their own affair. */
export function eraseValues(app: App, actor: Actor, divisionId: string) {
  return toWrite(app, actor, divisionId, { role: "participant", states: ["published"] }, async ({ tx, seatId }) => {
    await tx.seat.updateMany({ where: { id: seatId }, data: { ...NO_SECRETS, erasedAt: new Date() } });
  });
}

/** Every key that this server has signed with, newest first. */
export async function listPublicKeys(app: App) {
  const keys = await app.db.signingKey.findMany({ orderBy: { createdAt: "desc" } });
  return keys.map(({ publicKey, createdAt }) => ({
    publicKey,
    current: publicKey === app.publicKey,
    since: createdAt.toISOString(),
  }));
}
