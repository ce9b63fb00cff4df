import { countOf, formatFraction, formatGuarantee } from "@evenhand/certificate/figures";
import { certificateFingerprint } from "@evenhand/certificate/fingerprint";
import type { Certificate } from "@evenhand/certificate/format";
import { inGroups } from "@evenhand/certificate/hex";
import { type Entry, entriesOf, hasUnequalShares, listPeople } from "./listing";
import { Paper } from "./paper";
import {
  AGREED_MEANING,
  describeGroup,
  describeProperties,
  formatIssuedAt,
  SHARE_MEANING,
  UNCLAIMED_MEANING,
} from "./wording";

export interface PdfOptions {
  /** The address of the page that checks a certificate. */
  verifyUrl: string;
}

export function startPaper(certificate: Certificate, kind: string): Paper {
  const { title, people, items, agreed, rule } = certificate.setup;
  const paper = new Paper(`${title}: ${kind}`, new Date(certificate.issuedAt));
  paper.text(`Evenhand · ${kind}`, "note", 4);
  paper.text(title, "title", 2);
  const size = `${countOf(people.length, "person", "people")} · ${countOf(items.length + agreed.length, "item")}`;
  paper.text(`Issued ${formatIssuedAt(certificate)} · ${size} · rule: ${rule}`, "note");
  return paper;
}

export function entryRows(entries: readonly Entry[]): [string, string][] {
  if (entries.length === 0) return [["No item", ""]];
  return entries.map(({ name, portion, agreed }) => [
    name,
    [portion, agreed && "agreed in advance"].filter(Boolean).join(", "),
  ]);
}

export async function writeAllocation(paper: Paper, certificate: Certificate): Promise<void> {
  paper.heading("Who receives what");
  const unequal = hasUnequalShares(certificate);
  for (const { name, shares, fraction, entries } of listPeople(certificate)) {
    const who = unequal ? `${name} (${countOf(shares, "share")})` : name;
    await paper.table([who, `at least ${formatFraction(fraction)} of fair share`], entryRows(entries));
  }
  if (certificate.setup.agreed.length > 0) paper.text(AGREED_MEANING, "note");
  if (certificate.unclaimed.length > 0) {
    await paper.table(["To sell or donate", ""], entryRows(entriesOf(certificate, certificate.unclaimed)));
    paper.text(UNCLAIMED_MEANING, "note");
  }
}

export function writeFairness(paper: Paper, certificate: Certificate): void {
  paper.heading("How fair it is");
  paper.text(describeGroup(certificate), "strong");
  paper.text(
    `Each person said in private what the items are worth to them. ${SHARE_MEANING} It is also called the maximin share. The method promises everybody at least ${formatGuarantee(certificate.guarantee)} of it. Percentages are rounded down, and those shown to the group stop at 100%.`,
  );
  for (const claim of describeProperties(certificate)) paper.text(claim);
}

export function writeHowToVerify(paper: Paper, certificate: Certificate, { verifyUrl }: PdfOptions): void {
  paper.heading("How to verify this", 195);
  paper.text(
    "This document is a readable copy. The proof is the signed file certificate.json, which every member can download, and each participant’s private receipt.",
  );
  paper.text(`1. Open ${verifyUrl} and choose certificate.json. Nothing is uploaded.`, "body", 2);
  paper.text("2. Compare the fingerprint and the list of items shown there with this document.", "body", 2);
  paper.text("3. A participant adds their own receipt to check their share and their percentage.");
  paper.text("Without the site: evenhand verify certificate.json receipt.json --key KEY", "note", 10);
  paper.text("Certificate fingerprint (SHA-256)", "note", 0);
  paper.text(inGroups(certificateFingerprint(certificate)), "code");
  paper.text("Signing key (Ed25519). It proves the issuer only if it is one that the issuer publishes.", "note", 0);
  paper.text(certificate.publicKey, "code");
}

export function finishPaper(paper: Paper, certificate: Certificate, prefix = ""): Promise<Buffer> {
  return paper.finish(`${prefix}Certificate ${inGroups(certificateFingerprint(certificate).slice(0, 16))}`);
}
