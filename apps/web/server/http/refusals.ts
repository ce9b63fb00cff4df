import type { Reason } from "@evenhand/core/platform/refusal";
import { t } from "@evenhand/language";
import type { TRPC_ERROR_CODE_KEY } from "@trpc/server";

export const REFUSALS: Record<Reason, { code: TRPC_ERROR_CODE_KEY; status: number }> = {
  invalid: { code: "BAD_REQUEST", status: 400 },
  "signed-out": { code: "UNAUTHORIZED", status: 401 },
  "wrong-credentials": { code: "UNAUTHORIZED", status: 401 },
  forbidden: { code: "FORBIDDEN", status: 403 },
  "not-found": { code: "NOT_FOUND", status: 404 },
  "link-dead": { code: "NOT_FOUND", status: 404 },
  "wrong-state": { code: "CONFLICT", status: 409 },
  "list-changed": { code: "CONFLICT", status: 409 },
  "too-large": { code: "PAYLOAD_TOO_LARGE", status: 413 },
  "rate-limited": { code: "TOO_MANY_REQUESTS", status: 429 },
  busy: { code: "SERVICE_UNAVAILABLE", status: 503 },
};

export const unexpected = () => t("Something went wrong on our side. Please try again in a moment.");

export const tooMuch = () => t("That is too much to send at once.");
