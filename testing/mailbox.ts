import { readFileSync } from "node:fs";
import { type Mail, waitForMailIn } from "./mail-server";

function readMailbox(): Mail[] {
  const lines = readFileSync(process.env.E2E_MAILBOX as string, "utf8").trim();
  return lines.split("\n").map((line) => JSON.parse(line));
}

/** For browser tests: the newest matching message that the site under test has sent to this address. */
export const waitForMail = (to: string, matching?: RegExp) => waitForMailIn(readMailbox, to, matching);
