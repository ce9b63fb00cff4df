// Every call goes through tRPC's server-side caller. Its HTTP adapters make a Request, a Response and three streams of
// each, which costs 8% of the processor time of a whole visit (docs/performance.md).
import type { IncomingMessage, ServerResponse } from "node:http";
import { type App, Refusal } from "@evenhand/core";
import { getTRPCErrorFromUnknown, TRPCError } from "@trpc/server";
import { appRouter } from "../routers";
import { type Context, shapeOf } from "../trpc";
import type { Admission } from "./admission";
import { actorOf, addressReader } from "./caller";
import { compressed } from "./compress";
import { keptLogins } from "./kept-logins";
import { receive } from "./receive";

export const TRPC = "/api/trpc/";
/** Room for 2,000 items with full notes. */
const MAX_BYTES = 4 * 2 ** 20;
/** As in tRPC's adapters. No procedure takes the last two as input, but one that has none may be called so. */
const BODY_TYPES = /^\s*(application\/json|multipart\/form-data|application\/octet-stream)\s*(;|$)/i;

type Procedures = Record<string, (input: unknown) => Promise<unknown>>;

/** No schema accepts it, so that a fault in the input is reported after those in the address and the login. */
const UNREADABLE = Symbol("unreadable");

async function readInput(request: IncomingMessage, query: URLSearchParams) {
  try {
    const text = request.method === "GET" ? query.get("input") : String(await receive(request, MAX_BYTES));
    return { input: text ? (JSON.parse(text.replace(/^\uFEFF/, "")) as unknown) : undefined };
  } catch (error) {
    if (!(error instanceof Refusal || error instanceof SyntaxError)) throw error;
    const fault = new TRPCError({ code: error instanceof Refusal ? "PAYLOAD_TOO_LARGE" : "BAD_REQUEST" });
    return { input: UNREADABLE, fault };
  }
}

function faultInRequest({ method, headers }: IncomingMessage, name: string, query: URLSearchParams) {
  if (method !== "GET" && !BODY_TYPES.test(headers["content-type"] ?? "")) return "UNSUPPORTED_MEDIA_TYPE";
  if (query.get("batch") === "1") return "BAD_REQUEST";
  return /^\w+\.\w+$/.test(name) ? undefined : "NOT_FOUND";
}

/** Answers tRPC calls. */
export function procedureCaller(app: App, admit: Admission) {
  const addressOf = addressReader(app.settings);

  return async (request: IncomingMessage, response: ServerResponse, label: Context["label"]) => {
    const { method = "GET", url = "" } = request;
    if (method === "HEAD") return void response.writeHead(204).end();
    const [name] = url.slice(TRPC.length).split("?", 1);
    const query = new URLSearchParams(url.slice(TRPC.length + name.length));
    const { input, fault } = await readInput(request, query);
    let mayCompress = false;
    const context: Context = {
      app,
      method,
      address: addressOf(request),
      findActor: () => actorOf(app, request, response),
      keptLogins: keptLogins(app.settings, request, response),
      admit,
      setHeader: (header, value) => response.setHeader(header, value),
      label,
      allowCompression() {
        mayCompress = true;
      },
    };

    let answer: object;
    try {
      const code = faultInRequest(request, name, query);
      if (code) throw new TRPCError({ code });
      answer = { result: { data: await (appRouter.createCaller(context) as unknown as Procedures)[name](input) } };
    } catch (cause) {
      const error = getTRPCErrorFromUnknown(cause);
      if (error.code === "INTERNAL_SERVER_ERROR")
        app.log.error({ procedure: name, error: error.cause ?? error }, "a procedure failed");
      const shape = shapeOf(fault && error.code === "BAD_REQUEST" ? fault : error);
      response.statusCode = shape.data.httpStatus;
      answer = { error: shape };
    }
    const body = Buffer.from(JSON.stringify(answer));
    response.setHeader("content-type", "application/json");
    response.end(mayCompress ? await compressed(body, request, response) : body);
  };
}
