import { type App, Refusal } from "@evenhand/core";
import { type Actor, requireActor } from "@evenhand/core/access/actor";
import { isMember } from "@evenhand/core/access/guard";
import type { FieldError, Reason } from "@evenhand/core/platform/refusal";
import { id } from "@evenhand/core/platform/text-fields";
import { t } from "@evenhand/language";
import { initTRPC, TRPCError } from "@trpc/server";
import { getHTTPStatusCodeFromError } from "@trpc/server/http";
import { TRPC_ERROR_CODES_BY_KEY } from "@trpc/server/rpc";
import { ZodError, z } from "zod";
import { holdsMoreThan } from "./count-values";
import type { Admission } from "./http/admission";
import type { KeptLogins } from "./http/kept-logins";
import { REFUSALS, tooMuch, unexpected } from "./http/refusals";
import { translateZod } from "./zod-language";

export interface Context {
  app: App;
  /** Of the HTTP request. */
  method: string;
  /** The client's network address, for rate limits. */
  address: string;
  findActor(): Promise<Actor | null>;
  keptLogins: KeptLogins;
  admit: Admission;
  setHeader(name: string, value: string | number): void;
  /** Names the call in logs and metrics. */
  label(procedure: string): void;
  /**
   * Says that the answer holds only what every member may see. The length of compressed text tells whether a guess
   * placed in it matches a secret beside it, and members can place text in each other's answers.
   */
  allowCompression(): void;
}

function explain(error: TRPCError): { message: string; reason: Reason | "unexpected"; fields: FieldError[] } {
  const { cause, code } = error;
  if (cause instanceof Refusal) return { message: cause.message, reason: cause.reason, fields: cause.fields };
  if (code === "BAD_REQUEST" && cause instanceof ZodError) {
    const fields = cause.issues
      .slice(0, 200)
      .map(({ path, message }) => ({ path: path.join(".").replace(/^plan\./, ""), message }));
    return { message: fields[0].message, reason: "invalid", fields };
  }
  if (code === "PAYLOAD_TOO_LARGE") return { message: tooMuch(), reason: "too-large", fields: [] };
  if (code === "INTERNAL_SERVER_ERROR") return { message: unexpected(), reason: "unexpected", fields: [] };
  return { message: t("The server did not understand this request."), reason: "invalid", fields: [] };
}

translateZod();

/** Built from nothing, so that no stack and no message of an unknown error gets out. */
export function shapeOf(error: TRPCError) {
  const { code } = error;
  const { message, reason, fields } = explain(error);
  const httpStatus = getHTTPStatusCodeFromError(error);
  return { code: TRPC_ERROR_CODES_BY_KEY[code], message, data: { code, httpStatus, reason, fields } };
}

const trpc = initTRPC.context<Context>().create({ errorFormatter: ({ error }) => shapeOf(error) });

export const router = trpc.router;

export const inDivision = z.object({ divisionId: id });

/** For what a helper may do for a seat. */
export const forSeat = inDivision.extend({ seatId: id.optional() });

/** `check` may refuse the caller. zod checks every entry of a list before its length, so `mostValues` comes first. */
const procedureFor = <Caller>(mostValues: number, check: (actor: Actor | null) => Caller) =>
  trpc.procedure.use(async ({ ctx, next, getRawInput, type, path }) => {
    ctx.label(path);
    // A write by GET would pass by the check of its origin.
    const method = type === "query" ? "GET" : "POST";
    if (ctx.method !== method) {
      ctx.setHeader("allow", method);
      throw new TRPCError({ code: "METHOD_NOT_SUPPORTED" });
    }
    try {
      const input = await getRawInput();
      const reads = type === "query" ? inDivision.safeParse(input).data?.divisionId : undefined;
      const first = await ctx.admit(async () => {
        const actor = await ctx.findActor();
        const caller = check(actor);
        if (holdsMoreThan(mostValues, input)) throw new Refusal("too-large", tooMuch());
        const work = () => next({ ctx: { actor: caller } });
        if (!reads || !actor) return work();
        // Only members wait in a division's own line, so nobody else can hold them up there.
        return !ctx.admit.isFull(reads) || (await isMember(ctx.app, actor, reads)) ? work : work();
      });
      const result = typeof first === "function" ? await ctx.admit(first, reads) : first;
      if (!result.ok && result.error.cause instanceof Refusal) throw result.error.cause;
      return result;
    } catch (cause) {
      if (!(cause instanceof Refusal)) throw cause;
      if (cause.retryAfterSeconds) ctx.setHeader("retry-after", cause.retryAfterSeconds);
      throw new TRPCError({ code: REFUSALS[cause.reason].code, cause });
    }
  });

export const anyone = procedureFor(1000, (actor) => actor);

/** Room for a plan of 2,000 items with all that they can have, and as much again of what was shown. */
export const signedIn = procedureFor(100_000, requireActor);
