import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { FileError, type NamedFile, readFiles, verify } from "@evenhand/certificate";
import { hexOf } from "@evenhand/certificate/fingerprint";
import { MAX_FILE_BYTES } from "@evenhand/certificate/read";
import { refuseIfTooMany } from "@evenhand/certificate/verify/read-files";
import { DEFAULT_MAX_EFFORT } from "@evenhand/certificate/verify/verify";
import { type Command, InvalidArgumentError } from "commander";
import { describeFileFault } from "./file-fault";
import { formatChecks, plainLine } from "./format-checks";

interface Flags {
  key?: string[];
  commitment?: string;
  maxEffort: number;
  json?: boolean;
}

export function addVerifyCommand(program: Command): void {
  program
    .command("verify")
    .summary("check a certificate and its receipts")
    .description("Check a certificate and any of its receipts. With every receipt, the rule is also run again.")
    .argument("<certificate>", "certificate.json")
    .argument("[receipts...]", "your receipt, or everybody's")
    .option("--key <key>", "a public key that the issuer publishes; may be repeated", (text, keys?: string[]) => [
      ...(keys ?? []),
      parseHex(text),
    ])
    .option("--commitment <hex>", "the commitment that you kept when you submitted", parseHex)
    .option("--max-effort <number>", "the most search effort that a file may ask for", parseEffort, DEFAULT_MAX_EFFORT)
    .option("--json", "print the checks as JSON")
    .addHelpText(
      "after",
      "\nExits 0 when all checks hold, 1 when one fails or is undecided, 2 for a file that it cannot read.",
    )
    .action(async (certificate: string, receipts: string[], flags: Flags) => {
      process.exitCode = await run([certificate, ...receipts], flags);
    });
}

async function run(paths: string[], { key: keys, commitment, maxEffort, json }: Flags): Promise<number> {
  try {
    refuseIfTooMany(paths.length);
    const files: NamedFile[] = [];
    for (const path of paths) files.push(await read(path));
    const { certificate, receipts } = readFiles(files);
    const verification = verify({ certificate, receipts, keys, commitment, maxEffort });
    process.stdout.write(`${json ? JSON.stringify(verification) : formatChecks(certificate, verification)}\n`);
    return verification.verdict === "holds" ? 0 : 1;
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    process.stderr.write(`${plainLine(error.message)}\n`);
    return error.altered ? 1 : 2;
  }
}

/** One byte past the limit is enough to refuse a file, even a pipe that never ends. */
async function read(path: string): Promise<NamedFile> {
  try {
    return { name: path, bytes: await buffer(createReadStream(path, { end: MAX_FILE_BYTES })) };
  } catch (error) {
    throw new FileError(`${path} ${describeFileFault(error)}`);
  }
}

function parseHex(text: string): string {
  const hex = hexOf(text);
  if (!hex) throw new InvalidArgumentError("Expected 64 hex digits.");
  return hex;
}

function parseEffort(text: string): number {
  const effort = Number(text);
  if (!Number.isFinite(effort) || effort <= 0) throw new InvalidArgumentError("Expected a number above 0.");
  return effort;
}
