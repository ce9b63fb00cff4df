import { execFileSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { tempFolder } from "../command";

/** A certificate for the proxy under test. Node reads what to trust as it starts, so this precedes the test processes. */
export default function setup() {
  if (process.env.PROXY_CERTIFICATES) return;
  const folder = tempFolder();
  const request = "req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=localhost -addext subjectAltName=DNS:localhost";
  execFileSync("openssl", `${request} -keyout privkey.pem -out fullchain.pem`.split(" "), {
    cwd: folder,
    stdio: "ignore",
  });
  process.env.PROXY_CERTIFICATES = folder;
  process.env.NODE_EXTRA_CA_CERTS = join(folder, "fullchain.pem");
  return () => rmSync(folder, { recursive: true });
}
