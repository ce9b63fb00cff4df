import { type App, Refusal } from "@evenhand/core";
import { type Actor, type Errand, requireActor } from "@evenhand/core/access/actor";
import type { FieldError, Reason } from "@evenhand/core/refusal";
import { id } from "@evenhand/core/text-fields";
import { t } from "@evenhand/language";
import { initTRPC, TRPCError } from "@trpc/server";
import { ZodError, z } from "zod";
import type { Admission } from "./http/admission";
import { REFUSALS, unexpected } from "./http/refusals";
import { translateZod } from "./zod-language";

export interface Context {
  app: App;
  /** The client's network address, for rate limits. */
  address: string;
  findActor(errand?: Errand): Promise<Actor | null>;
  admit: Admission;
  retryAfter(seconds: number): void;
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
  if (code === "PAYLOAD_TOO_LARGE")
    return { message: t("That is too much to send at once."), reason: "too-large", fields: [] };
  if (code === "INTERNAL_SERVER_ERROR") return { message: unexpected(), reason: "unexpected", fields: [] };
  return { message: t("The server did not understand this request."), reason: "invalid", fields: [] };
}

translateZod();

const trpc = initTRPC
  .context<Context>()
  .meta<Pick<Errand, "along">>()
  .create({
    // Built from nothing, so that no stack and no message of an unknown error gets out.
    errorFormatter({ shape, error }) {
      const { message, reason, fields } = explain(error);
      return {
        code: shape.code,
        message,
        data: { code: shape.data.code, httpStatus: shape.data.httpStatus, reason, fields },
      };
    },
  });

export const router = trpc.router;

export const inDivision = z.object({ divisionId: id });

/** All in one middleware, since tRPC copies the whole call for each. `check` may refuse the caller. */
const procedureFor = <Caller>(check: (actor: Actor | null) => Caller) =>
  trpc.procedure.use(async ({ ctx, next, getRawInput, type, meta }) => {
    try {
      // The body has arrived before the call takes a place. A fault in it is reported when the input is checked.
      const divisionId = inDivision.safeParse(await getRawInput().catch(() => undefined)).data?.divisionId;
      const errand = divisionId ? { divisionId, along: meta?.along } : undefined;
      const work = async () => next({ ctx: { actor: check(await ctx.findActor(errand)) } });
      const result = await ctx.admit(work, type === "query" ? divisionId : undefined);
      if (!result.ok && result.error.cause instanceof Refusal) throw result.error.cause;
      return result;
    } catch (cause) {
      if (!(cause instanceof Refusal)) throw cause;
      if (cause.retryAfterSeconds) ctx.retryAfter(cause.retryAfterSeconds);
      throw new TRPCError({ code: REFUSALS[cause.reason].code, cause });
    }
  });

export const anyone = procedureFor((actor) => actor);

export const signedIn = procedureFor(requireActor);
