import { readdirSync } from "node:fs";
import { readFile } from "node:fs/promises";
import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from "node:http";
import { extname, join, sep } from "node:path";
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import Negotiator from "negotiator";

const TYPES: Record<string, string> = {
  ".js": "application/javascript; charset=UTF-8",
  ".css": "text/css; charset=UTF-8",
  ".json": "application/json; charset=UTF-8",
  ".woff2": "font/woff2",
};

const READERS = {
  // The build makes these. Browsers ask for Brotli only over https and on localhost.
  br: (file: string) => readFile(`${file}.br`),
  gzip: (file: string) => readFile(file).then(promisify(gzip)),
  identity: (file: string) => readFile(file),
};

/** Serves the build's scripts, styles, messages and fonts from memory. Next would compress them anew for every visitor. */
export function builtFiles(folder: string, guards: OutgoingHttpHeaders) {
  const files = new Map(
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((name) => extname(name) in TYPES)
      .map((name) => [`/_next/static/${name.replaceAll(sep, "/")}`, join(folder, name)]),
  );
  const answers = new Map<string, Promise<{ headers: OutgoingHttpHeaders; body: Buffer } | undefined>>();

  async function read(file: string, encoding: keyof typeof READERS) {
    const body = await READERS[encoding](file);
    const headers = {
      ...guards,
      "content-type": TYPES[extname(file)],
      ...(encoding !== "identity" && { "content-encoding": encoding }),
      "content-length": body.length,
      "cache-control": "public, max-age=31536000, immutable",
      vary: "Accept-Encoding",
    };
    return { headers, body };
  }

  /** `otherwise` takes every other request, and one whose file cannot be read. */
  return (request: IncomingMessage, response: ServerResponse, otherwise: () => unknown) => {
    const file = request.method === "GET" && files.get(request.url?.split("?")[0] ?? "");
    if (!file) return otherwise();
    const accepted = file.endsWith(".woff2") ? [] : new Negotiator(request).encodings(["br", "gzip"]);
    const encoding = (["br", "gzip"] as const).find((one) => accepted.includes(one)) ?? "identity";
    const key = `${encoding}:${file}`;
    const answer = answers.get(key) ?? read(file, encoding).catch(() => void answers.delete(key));
    answers.set(key, answer);
    return answer.then((found) => (found ? response.writeHead(200, found.headers).end(found.body) : otherwise()));
  };
}
