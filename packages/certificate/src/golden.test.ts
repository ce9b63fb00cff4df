import { readdirSync, readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { publicKeyOf, readFiles, verify, writeDocument } from "./index";
import { sign } from "./signature";
import { SAMPLE_KEY } from "./testing/sample";

// These files stand for every certificate ever issued in version 1. If they stop verifying, mend the code, not them.
// They name an engine that is not ours, as any old certificate does.

function golden(name) {
  const folder = new URL(`../golden/v1/${name}/`, import.meta.url);
  return readdirSync(folder).map((file) => ({ name: file, bytes: readFileSync(new URL(file, folder)) }));
}

describe.each([
  ["estate", "82747bf99fccabde4a8874fdaf66f24d213afed3222c82e9470210d2b2ba9036", ["rerun"]],
  [
    "proofs",
    "475abf42c6a3bc61fb04b309d5856eb8acae3cf2d170ff653b459721b9d6fede",
    ["share-range", "share-range", "rerun"],
  ],
])("the golden files of %s", (name, fingerprint, needingTheOldEngine) => {
  const files = golden(name);
  const { certificate, receipts } = readFiles(files);

  it("verify, but for what takes the engine that made them", () => {
    const verification = verify({ certificate, receipts, keys: [publicKeyOf(SAMPLE_KEY)] });
    expect(verification).toMatchObject({ verdict: "holds", fingerprint });
    expect(verification.checks.filter(({ status }) => status !== "holds").map(({ id }) => id)).toEqual(
      needingTheOldEngine,
    );
  });

  it("are signed and written the same today", () => {
    const written = [certificate, ...receipts].map((document) => writeDocument(sign(document, SAMPLE_KEY)));
    expect(written).toEqual(files.map(({ bytes }) => bytes.toString().replaceAll("\r\n", "\n")));
  });
});

it("the golden files hold every kind of proof", () => {
  const kinds = readFiles(golden("proofs")).receipts.map(({ share }) => share.proof.kind);
  expect(new Set(kinds)).toEqual(new Set(["average", "counting", "weights", "search"]));
});
