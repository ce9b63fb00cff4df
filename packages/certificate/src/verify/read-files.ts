import { LIMITS } from "@evenhand/engine/limits";
import { CERTIFICATE_FORMAT, type Certificate, type Receipt } from "../format";
import { FileError, readDocument, writeDocument } from "../read";

export interface NamedFile {
  name: string;
  bytes: Uint8Array;
}

export function refuseIfTooMany(files: number): void {
  if (files > LIMITS.maxPeople + 1) {
    throw new FileError(
      `That is ${files} files. A division has one certificate and at most ${LIMITS.maxPeople} receipts.`,
    );
  }
}

/** Sorts files, in any order, into one certificate and its receipts. A second copy of a file is ignored. */
export function readFiles(files: readonly NamedFile[]): { certificate: Certificate; receipts: Receipt[] } {
  refuseIfTooMany(files.length);
  const seen = new Set<string>();
  const receipts: Receipt[] = [];
  let found: { name: string; certificate: Certificate } | undefined;
  for (const { name, bytes } of files) {
    const document = readDocument(name, bytes);
    const text = writeDocument(document);
    if (seen.has(text)) continue;
    seen.add(text);
    if (document.format !== CERTIFICATE_FORMAT) receipts.push(document);
    else if (found) throw new FileError(`${found.name} and ${name} are different certificates. Check one at a time.`);
    else found = { name, certificate: document };
  }
  if (!found) throw new FileError("A receipt is checked against its certificate. Add certificate.json.");
  return { certificate: found.certificate, receipts };
}
