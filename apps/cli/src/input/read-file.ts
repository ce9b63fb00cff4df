import { createReadStream } from "node:fs";
import { InputError } from "@evenhand/engine/limits";
import { decodeText } from "@evenhand/sheets/grid/decode";
import { type Json, parseJson } from "@evenhand/sheets/json/parse";
import { SHEET_LIMITS } from "@evenhand/sheets/limits";
import { checkFileSize, SheetError } from "@evenhand/sheets/sheet-error";
import { describeFileFault } from "../verify/file-fault";

// In a batch, the limit for a file holds for each line.
const MAX_BATCH_BYTES = 200 * 1024 * 1024;

export const isBatch = (path: string) => /\.(jsonl|ndjson)$/i.test(path);

/** Reads a file, or standard input for "-", and stops at the limit, since a pipe has no size to ask for. */
export async function readInputFile(path: string): Promise<Uint8Array> {
  const limit = isBatch(path) ? MAX_BATCH_BYTES : SHEET_LIMITS.maxFileBytes;
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === "-" ? process.stdin : createReadStream(path)) {
      size += chunk.length;
      if (size > limit) break;
      chunks.push(chunk);
    }
  } catch (error) {
    throw new InputError(`The file ${describeFileFault(error)}`);
  }
  if (size > MAX_BATCH_BYTES) throw new InputError("The file is larger than the limit of 200 MB for a batch.");
  if (size > limit) checkFileSize(size);
  return Buffer.concat(chunks);
}

/** Every line is read before any is answered, so that a bad one leaves no half-written output. */
export function readLines<Input extends { notices: string[] }>(
  bytes: Uint8Array,
  encoding: string | undefined,
  read: (json: Json) => Input,
): Input[] {
  const notices: string[] = [];
  const lines = decodeText(bytes, notices, encoding).split("\n");
  const inputs = lines.flatMap((line, at) => {
    if (/^\s*(\/\/|$)/.test(line)) return [];
    try {
      checkFileSize(line.length);
      if (/^\s*(\[|\{\s*$)/.test(line)) throw new SheetError("A .jsonl file holds one whole object on each line.");
      const input = read(parseJson(line, at + 1));
      return { ...input, notices: [...notices.splice(0), ...input.notices.map((text) => `Line ${at + 1}: ${text}`)] };
    } catch (error) {
      const isBadInput = error instanceof SheetError || error instanceof InputError;
      if (isBadInput && !error.message.includes(`line ${at + 1}`)) error.message = `Line ${at + 1}: ${error.message}`;
      throw error;
    }
  });
  if (inputs.length === 0) throw new SheetError("The file is empty.");
  return inputs;
}
