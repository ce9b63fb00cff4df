import type { IncomingMessage } from "node:http";
import { finished } from "node:stream";
import { Refusal } from "@evenhand/core";
import { tooMuch } from "./refusals";

/** Of a body that is too large, the rest is read and dropped, so that the answer can still be sent. */
export const receive = (request: IncomingMessage, maxBytes: number, whenLarger = tooMuch) =>
  new Promise<Buffer | undefined>((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    request.on("data", (chunk: Buffer) => {
      size += chunk.length;
      if (size <= maxBytes) chunks.push(chunk);
      else resolve(undefined);
    });
    finished(request, (error) => (error ? reject(error) : resolve(Buffer.concat(chunks))));
  }).then((body) => body ?? Promise.reject(new Refusal("too-large", whenLarger())));
