// What the reference says of everything but procedures. The types make a new method, reason, event or field need a line.
import type { Credentials } from "@evenhand/core/people/accounts/sign-in";
import type { ClientEvents, ServerEvents } from "@evenhand/core/platform/backend/events";
import type { Reason } from "@evenhand/core/platform/refusal";
import type { Who } from "./procedures";

export const METHODS: Record<Credentials["method"], string> = {
  password: "An account",
  code: "A forgotten password. The eight digits come from `account.mailCode` or `evenhand reset-password`",
  "return-link": "A guest on another device, by their private link",
  invitation:
    "Makes a guest, who then calls `invitations.claim`. A `passphrase` is only checked here; the claim stores it",
  passphrase: "A guest on any device, by their used link. `spare` follows the token in a warning mail's link",
  "kept-login": "A guest by their used link, with the `key` from `passphrases.keepLogin`",
};

export const REASONS: Record<Reason, string> = {
  invalid: "The input is wrong; `fields` says where",
  "signed-out": "There is no login, or it has been ended",
  "wrong-credentials": "A password, code or passphrase is wrong",
  forbidden: "Not for this role",
  "not-found": "There is no such thing, or the caller is no member of its division",
  "link-dead": "The link was used, replaced or taken back",
  "wrong-state": "Not at this stage of the division",
  "list-changed": "Somebody else changed it meanwhile. Fetch it again",
  "too-large": "The request is too large",
  "rate-limited": "Too many requests: see the [limits](../SECURITY.md#limits)",
  busy: "Nothing was done. Send the same request again after the seconds in `Retry-After`",
};

/** By route. `FILE` stands for the name of each download. */
export const ROUTES: Record<string, [who: Who, gives: string]> = {
  "GET /api/health/live": ["anybody", "`{ live: true }`"],
  "GET /api/health/ready": ["anybody", "`{ ready, database, queue, worker }`, with 503 while any is away"],
  "GET /api/keys": [
    "anybody",
    "`{ keys: [{ publicKey, current, since }] }`: every key that the server has signed with",
  ],
  "POST /api/language": ["anybody", "`{ language }`, and a cookie for it. The body is its code, such as `de`"],
  "POST /api/photos": ["account", "`{ photoId }` for a plan. The body is the picture"],
  "POST /api/divisions/:id/photos": [
    "member",
    "The same, until the last submission, and later for the ledger's keeper. With `?photoId=` and a NewId, it can be repeated",
  ],
  "GET /api/photos/:id": ["member", "The picture, as WebP"],
  "GET /api/photos/:id/thumbnail": ["member", "A small one"],
  "GET /api/account/export.json": ["any login", "All of the caller's own data"],
  "GET /api/divisions/:id/FILE": [
    "member",
    "The published result, with the caller's own receipt. `filename*` adds the division's title",
  ],
  "POST /api/result-link/FILE": ["anybody", "The group's part of it. The body is the token of a link to the result"],
};

type Events = ClientEvents & ServerEvents;
type Fields<Name extends keyof Events> = Record<Exclude<keyof Parameters<Events[Name]>[0], "divisionId">, string>;

export const EVENTS: { [Name in keyof Events]: [when: string, fields: Fields<Name>] } = {
  "division:watch": [
    "From a member, after each connect. A socket watches one division. Answered with `{ ok: true, version }` or `{ ok: false, reason }`",
    {},
  ],
  "division:changed": [
    "The division has a new version. A client one version behind can apply `step`, `joinedSeatId` or `listed`; otherwise it fetches again",
    {
      version: "number",
      status: "as in Division",
      step: "`{ submittedSeatId? }`, if nothing else changed",
      joinedSeatId: "The seat that somebody other than the host has taken, if nothing else changed",
      listed: "`{ revision, items, removed }`, if only these items of an open list changed",
    },
  ],
  "division:presence": ["Somebody came or went", { online: "seat ids" }],
  "division:progress": ["While it is computed", { phase: "string", done: "number", total: "number" }],
  "division:ticked": ["Fetch `agreement.ticks` again", {}],
  "division:offers": ["To the sides of an offer alone. Fetch `agreement.get` again", {}],
};
