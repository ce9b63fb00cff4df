import type { IncomingMessage, ServerResponse } from "node:http";
import { type App, Refusal } from "@evenhand/core";
import { metrics } from "@evenhand/core/platform/metrics";
import { t } from "@evenhand/language";
import { inLanguage } from "@evenhand/language/catalogues";
import type { Press } from "../files/press";
import { createAdmission } from "./admission";
import { procedureCaller, TRPC } from "./call-procedure";
import { isOwnOrigin } from "./caller";
import { setApiPolicy, setGuardHeaders, setPagePolicy } from "./headers";
import { languageOf, regionOf } from "./language";
import { REFUSALS, unexpected } from "./refusals";
import { replyJson } from "./reply";
import { findRoute } from "./routes";

/** Chat apps take the full stop or bracket after a link for part of it. No page's address ends in one. */
const withoutPunctuation = (path: string) =>
  /^(\/[a-z][a-z0-9/-]*)(?:[.,;:!'"()[\]<>*_~]|%[0-9A-F]{2})+$/.exec(path)?.[1] ?? path;

export type Pages = (request: IncomingMessage, response: ServerResponse) => Promise<void>;

export function requestHandler(app: App, press: Press, pages: Pages | undefined, dev: boolean) {
  const { settings, log } = app;
  const admit = createAdmission(settings.waitSeconds);
  const callProcedure = procedureCaller(app, admit);

  /** `label` names the route for logs and metrics. It is never the address, which a client may fill with anything. */
  async function dispatch(request: IncomingMessage, response: ServerResponse, label: (route: string) => void) {
    const { method = "GET", url = "/" } = request;
    const [path] = url.split("?");
    const writes = method !== "GET" && method !== "HEAD";
    setGuardHeaders(settings, response);
    if (path.startsWith("/api/")) setApiPolicy(response);
    else setPagePolicy(settings, request, response, dev);
    if (writes && !isOwnOrigin(settings, request)) {
      throw new Refusal(
        "forbidden",
        t("This server answers only to its own address, {address}. Please open that.", { address: settings.publicUrl }),
      );
    }

    if (path.startsWith(TRPC)) return callProcedure(request, response, label);

    const route = findRoute(method, path);
    if (route) {
      label(route.name);
      // An upload waits in line too, but holds no place while its body arrives. A picture or a link could not retry.
      if (writes && path.endsWith("/photos")) await admit(() => {});
      return route.answer({ app, press, request, response, id: route.id });
    }

    const isAuth = path.startsWith("/api/auth/");
    if (!pages || (writes && !(isAuth && method === "POST") && !dev))
      throw new Refusal("not-found", t("There is nothing at this address."));
    label(isAuth ? "auth" : "page");
    const meant = withoutPunctuation(path);
    if (!writes && meant !== path) return void response.writeHead(302, { location: settings.publicUrl + meant }).end();
    return pages(request, response);
  }

  async function answer(request: IncomingMessage, response: ServerResponse) {
    let route = "unknown";
    const stopTimer = metrics.requests.startTimer();
    response.on("finish", () => {
      const labels = { route, status: response.statusCode };
      log.debug({ ...labels, seconds: stopTimer(labels) }, "answered");
    });
    try {
      await dispatch(request, response, (name) => {
        route = name;
      });
    } catch (error) {
      if (error === request.errored) return log.debug({ route }, "the caller hung up");
      if (!(error instanceof Refusal)) log.error({ route, error }, "a request failed");
      if (response.headersSent) return void response.destroy();
      const { status, code } =
        error instanceof Refusal ? REFUSALS[error.reason] : { status: 500, code: "INTERNAL_SERVER_ERROR" };
      const { message, reason } = error instanceof Refusal ? error : { message: unexpected(), reason: "unexpected" };
      if (error instanceof Refusal && error.retryAfterSeconds)
        response.setHeader("retry-after", error.retryAfterSeconds);
      // In tRPC's form, so that clients read every error one way.
      replyJson(response, status, {
        error: { code: -32000, message, data: { code, httpStatus: status, reason, fields: [] } },
      });
      request.resume();
    }
  }

  return (request: IncomingMessage, response: ServerResponse) => {
    const language = languageOf(request);
    // A page's HTML is the same in every region: the browser brings its own.
    const region = request.url?.startsWith("/api/") ? regionOf(request, language) : undefined;
    return inLanguage(language, () => answer(request, response), region);
  };
}
