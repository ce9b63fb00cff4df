import { Agent, request } from "node:http";
import { Client } from "@evenhand/testing/client";

const agent = new Agent({ keepAlive: true, maxFreeSockets: 2000 });

/** Sends tRPC calls by node:http. The clients share the cores with the server, and `fetch` is dear. */
export class LightClient extends Client {
  override fetch(url: string, init: RequestInit = {}): Promise<Response> {
    if (!url.includes("/api/trpc/")) return super.fetch(url, init);
    const headers = { cookie: this.cookie, ...(init.headers as Record<string, string>) };
    return new Promise((resolve, reject) => {
      request(url, { agent, method: init.method, headers }, (response) => {
        const chunks: Buffer[] = [];
        response.on("error", reject).on("data", (chunk) => chunks.push(chunk));
        // tRPC reads nothing but the body.
        response.on("end", () =>
          resolve({ json: async () => JSON.parse(Buffer.concat(chunks).toString()) } as Response),
        );
      })
        .on("error", reject)
        .end(init.body ?? undefined);
    });
  }
}
