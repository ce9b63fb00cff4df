import type { IncomingMessage, ServerResponse } from "node:http";
import type { App } from "@evenhand/core";
import { requireActor } from "@evenhand/core/access/actor";
import { linkToken } from "@evenhand/core/access/link-token";
import { findPrintedPhotos, loadPrintedPhotos } from "@evenhand/core/agreement/printed-photos";
import { openResultLink } from "@evenhand/core/agreement/result-link";
import { loadBesideResult } from "@evenhand/core/agreement/view-agreement";
import { readPhoto } from "@evenhand/core/divisions/photos/read-photo";
import { MAX_PHOTO_BYTES, storeDivisionPhoto, storePhoto } from "@evenhand/core/divisions/photos/store-photo";
import { exportAccount } from "@evenhand/core/lifecycle/export-account";
import { checkHealth } from "@evenhand/core/platform/health";
import { listPublicKeys, readResult } from "@evenhand/core/results/read-result";
import { t } from "@evenhand/language";
import { fileNameFor } from "@evenhand/words/file-name";
import { DOWNLOADS } from "../files/downloads";
import type { Asker, Press } from "../files/press";
import { createTurns } from "../files/turns";
import { actorOf, addressReader } from "./caller";
import { receive } from "./receive";
import { replyJson, sendParts, startDownload } from "./reply";
import { onlyLanguages, switchLanguage } from "./switch-language";

interface Call {
  app: App;
  press: Press;
  request: IncomingMessage;
  response: ServerResponse;
  /** What stood at the path's `:id`. */
  id: string;
}

const signedIn = async ({ app, request }: Call) => requireActor(await actorOf(app, request));

const receivePhoto = (request: IncomingMessage) =>
  receive(request, MAX_PHOTO_BYTES, () =>
    t("A photo can be up to {size, number} MB.", { size: MAX_PHOTO_BYTES / 2 ** 20 }),
  );

const photo = (size: "image" | "thumbnail") => async (call: Call) => {
  const bytes = await readPhoto(call.app, await signedIn(call), call.id, size);
  call.response
    .writeHead(200, { "content-type": "image/webp", "cache-control": "private, max-age=3600", vary: "cookie" })
    .end(bytes);
};

async function uploadToDivision(call: Call) {
  const { app, request, response, id: divisionId } = call;
  const photoId = new URLSearchParams(request.url?.split("?")[1]).get("photoId");
  const stored = await storeDivisionPhoto(app, await signedIn(call), { divisionId, photoId }, () =>
    receivePhoto(request),
  );
  replyJson(response, 200, stored);
}

type Result = Pick<Awaited<ReturnType<typeof readResult>>, "certificate" | "receipt"> & {
  photoIds?: Record<string, string>;
};

/** Reading a large result takes this thread a moment, so those who ask for the same one do it one after another. */
const oneAfterAnother = createTurns(Number.POSITIVE_INFINITY);

/** `what` names the result. `read` checks access, and gives whose turn a drawing takes. */
async function sendFile(call: Call, name: string, what: string, read: () => Promise<Result & { askerId: string }>) {
  const { app, press, response } = call;
  const { askerId, ...result } = await oneAfterAnother(what, async () => {
    const { askerId, certificate, receipt, photoIds } = await read();
    return { askerId, certificate, receipt, photoIds, ...(await loadBesideResult(app.db, certificate.setup.id)) };
  });
  const asker: Asker = {
    id: askerId,
    isGone: () => response.destroyed,
    loadPhotos: (ids) => loadPrintedPhotos(app.db, ids),
  };
  const body = await DOWNLOADS[name].write(
    { ...result, verifyUrl: `${app.settings.publicUrl}/verify` },
    (drawing, sources) => press.draw(drawing, sources, asker),
  );
  const fullName = fileNameFor(result.certificate.setup.title, name);
  if (body) startDownload(response, name, DOWNLOADS[name].type, fullName).end(body);
}

const download = (name: string) => async (call: Call) => {
  const { app, id } = call;
  const actor = await signedIn(call);
  await app.limits.spend("downloadByUser", actor.userId);
  const helped = new URLSearchParams(call.request.url?.split("?")[1]).get("seatId")?.replace(/\W/g, "");
  await sendFile(call, name, id, async () => ({
    ...(await readResult(app, actor, id, helped)),
    photoIds: name.endsWith(".pdf") ? await findPrintedPhotos(app.db, id) : undefined,
    askerId: actor.userId,
  }));
};

const GROUP_FILES = ["certificate.json", "amendments.json", "group.pdf", "result.csv", "result.xlsx"];

/** The body is the link's token, which in an address would reach a proxy's log. */
const downloadByLink = (name: string) => async (call: Call) => {
  const { app, request } = call;
  const token = linkToken.parse(String(await receive(request, 200, () => t("Send only the token of the link."))));
  await sendFile(call, name, token, async () => {
    const { certificate } = await openResultLink(app, addressReader(app.settings)(request), token);
    // Untranslated: a key.
    const askerId = `link to ${certificate.setup.id}`;
    await app.limits.spend("downloadByUser", askerId);
    return { certificate, receipt: null, askerId };
  });
};

/** What is not JSON over tRPC: health, keys, pictures and files. */
export const ROUTES: Record<string, (call: Call) => Promise<void> | void> = {
  "GET /api/health/live": ({ response }) => replyJson(response, 200, { live: true }),
  "GET /api/health/ready": async ({ app, response }) => {
    const health = await checkHealth(app);
    replyJson(response, health.ready ? 200 : 503, health);
  },
  "GET /api/keys": async ({ app, response }) => replyJson(response, 200, { keys: await listPublicKeys(app) }),
  "POST /api/language": async (call) => switchLanguage(call, String(await receive(call.request, 20, onlyLanguages))),
  "POST /api/photos": async (call) =>
    replyJson(call.response, 200, await storePhoto(call.app, await signedIn(call), () => receivePhoto(call.request))),
  "POST /api/divisions/:id/photos": uploadToDivision,
  "GET /api/photos/:id": photo("image"),
  "GET /api/photos/:id/thumbnail": photo("thumbnail"),
  "GET /api/account/export.json": async (call) => {
    const actor = await signedIn(call);
    await call.app.limits.spend("downloadByUser", actor.userId);
    const parts = await exportAccount(call.app, actor);
    await sendParts(startDownload(call.response, "evenhand-my-data.json", "application/json"), parts);
  },
  ...Object.fromEntries(Object.keys(DOWNLOADS).map((name) => [`GET /api/divisions/:id/${name}`, download(name)])),
  ...Object.fromEntries(GROUP_FILES.map((name) => [`POST /api/result-link/${name}`, downloadByLink(name)])),
};

export function findRoute(method: string, path: string) {
  const id = /\/([0-9a-f]{24})(?=\/|$)/.exec(path)?.[1] ?? "";
  // Untranslated: a key.
  const name = `${method === "HEAD" ? "GET" : method} ${id ? path.replace(id, ":id") : path}`;
  return name in ROUTES ? { name, id, answer: ROUTES[name] } : undefined;
}
