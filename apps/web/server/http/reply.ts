import type { ServerResponse } from "node:http";

export function replyJson(response: ServerResponse, status: number, body: unknown) {
  response.writeHead(status, { "content-type": "application/json; charset=utf-8" }).end(JSON.stringify(body));
}

export function replyDownload(response: ServerResponse, name: string, type: string, body: Uint8Array | string) {
  response.writeHead(200, { "content-type": type, "content-disposition": `attachment; filename="${name}"` }).end(body);
}
