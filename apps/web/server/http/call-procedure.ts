import type { IncomingMessage, ServerResponse } from "node:http";
import type { App } from "@evenhand/core";
import { type AnyTRPCProcedure, getTRPCErrorFromUnknown, getTRPCErrorShape, TRPCError } from "@trpc/server";
import { nodeHTTPRequestHandler } from "@trpc/server/adapters/node-http";
import { appRouter } from "../routers";
import type { Context } from "../trpc";
import type { Admission } from "./admission";
import { actorOf, addressReader } from "./caller";
import { compressAnswer } from "./compress";

/** Room for 2,000 items with full notes. */
const MAX_BYTES = 4 * 2 ** 20;

const procedures = new Map(Object.entries(appRouter._def.procedures as unknown as Record<string, AnyTRPCProcedure>));

export const isProcedure = (path: string) => procedures.has(path);

/** As tRPC's own client sends it. */
function isPlainCall({ _def: { type } }: AnyTRPCProcedure, { method, headers }: IncomingMessage, query: string) {
  if (headers["trpc-accept"] || headers.accept?.includes("jsonl") || !/^(input=[^&]*)?$/.test(query)) return false;
  const isJson = headers["content-type"] === "application/json";
  return type === "query" ? method === "GET" && (isJson || !headers["content-type"]) : method === "POST" && isJson;
}

/** Of a body that is too large, the rest is read and dropped, so that the answer can still be sent. */
const readBody = (request: IncomingMessage) =>
  new Promise<string>((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    request.on("data", (chunk: Buffer) => {
      size += chunk.length;
      if (size <= MAX_BYTES) chunks.push(chunk);
      else reject(new TRPCError({ code: "PAYLOAD_TOO_LARGE" }));
    });
    request.on("end", () => resolve(Buffer.concat(chunks).toString()));
    request.on("error", (cause) => reject(new TRPCError({ code: "BAD_REQUEST", cause })));
  });

function parse(text: string | null): unknown {
  try {
    return text ? JSON.parse(text.replace(/^\uFEFF/, "")) : undefined;
  } catch (cause) {
    throw new TRPCError({ code: "BAD_REQUEST", cause });
  }
}

/**
 * Answers tRPC calls. tRPC's adapter turns each into a Request, a Response and three streams, which costs more than most
 * procedures do. So a plain call goes straight to its procedure, and the adapter is left with whatever is unusual.
 */
export function procedureCaller(app: App, admit: Admission) {
  const addressOf = addressReader(app.settings);

  function report(procedure: string, error: TRPCError) {
    if (error.code !== "INTERNAL_SERVER_ERROR") return;
    app.log.error({ procedure, error: error.cause ?? error }, "a procedure failed");
  }

  return async (path: string, query: string, request: IncomingMessage, response: ServerResponse) => {
    const ctx: Context = {
      app,
      address: addressOf(request),
      findActor: (errand) => actorOf(app, request, response, errand),
      admit,
      retryAfter: (seconds) => response.setHeader("retry-after", seconds),
    };
    compressAnswer(path, request, response);
    const procedure = procedures.get(path);
    if (!procedure || !isPlainCall(procedure, request, query)) {
      return nodeHTTPRequestHandler({
        router: appRouter,
        req: request,
        res: response,
        path,
        maxBodySize: MAX_BYTES,
        allowBatching: false,
        createContext: () => ctx,
        onError: ({ error }) => report(path, error),
      });
    }

    const { type } = procedure._def;
    let input: Promise<unknown> | undefined;
    const read = async () =>
      parse(type === "query" ? new URLSearchParams(query).get("input") : await readBody(request));
    const getRawInput = () => (input ??= read());
    let answer: object;
    try {
      answer = {
        result: { data: await procedure({ ctx, path, type, getRawInput, signal: undefined, batchIndex: 0 }) },
      };
    } catch (cause) {
      const error = getTRPCErrorFromUnknown(cause);
      report(path, error);
      const shape = getTRPCErrorShape({ config: appRouter._def._config, error, type, path, input: undefined, ctx });
      response.statusCode = shape.data.httpStatus;
      answer = { error: shape };
    }
    response.setHeader("content-type", "application/json").end(JSON.stringify(answer));
  };
}
