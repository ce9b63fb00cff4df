import { once } from "node:events";
import { createServer } from "node:net";

/** Fails as the real listen would, but before anything slow has started. */
export async function checkPort({ port, host }: { port: number; host: string }): Promise<void> {
  const server = createServer((socket) => socket.destroy());
  await once(server.listen(port, host), "listening");
  await once(server.close(), "close");
}
