import { formatAmount, formatGuarantee } from "@evenhand/certificate/figures";
import type { Certificate, Receipt } from "@evenhand/certificate/format";
import { inGroups } from "@evenhand/certificate/hex";
import { type Standing, standingOf } from "@evenhand/certificate/standing";
import { entriesOf, labelOf, listPeople } from "./listing";
import type { Paper } from "./paper";
import {
  entryRows,
  finishPaper,
  type PdfOptions,
  startPaper,
  writeAllocation,
  writeFairness,
  writeHowToVerify,
} from "./sections";
import {
  describeEnvy,
  describeFraction,
  describePiles,
  describeProof,
  describeRange,
  describeZeroShare,
  formatShare,
} from "./wording";

export async function personalPdf(certificate: Certificate, receipt: Receipt, options: PdfOptions): Promise<Buffer> {
  const people = listPeople(certificate);
  const { name, entries } = people[receipt.seat];
  const standing = standingOf(certificate, receipt);
  const paper = startPaper(certificate, "Personal record");
  paper.text(`Private to ${name}. It shows your values: hand others the group’s record instead.`, "warning");

  paper.heading("You receive");
  await paper.table([name, ""], entryRows(entries));

  paper.heading("Your fair share", 160);
  paper.text(describeFraction(standing), "strong");
  if (standing.fraction === null) paper.text(describeZeroShare(certificate, standing));
  else await writeShare(paper, certificate, receipt, standing);

  paper.heading("Each bundle, by your values");
  paper.text(describeEnvy(certificate, standing));
  await paper.table(
    ["Bundle", "worth to you"],
    standing.bundles.map(({ seat, worth }) => [
      seat === receipt.seat ? `${name} (you)` : people[seat].name,
      formatAmount(worth, standing.decimals),
    ]),
  );

  await writeAllocation(paper, certificate);
  writeFairness(paper, certificate);
  writeHowToVerify(paper, certificate, options);
  paper.text("Your commitment: the seal that was put on your values when you submitted them.", "note", 0);
  paper.text(inGroups(certificate.commitments[receipt.seat]), "code");
  return finishPaper(paper, certificate, "Private · ");
}

async function writeShare(paper: Paper, certificate: Certificate, receipt: Receipt, standing: Standing): Promise<void> {
  const amount = (value: number) => formatAmount(value, standing.decimals);
  const { received, share, floor } = standing;
  paper.bars([
    { label: "You receive", value: received, figure: amount(received), strong: true },
    { label: "Your fair share", value: share.upper, figure: formatShare(standing) },
    { label: `Promised floor (${formatGuarantee(certificate.guarantee)})`, value: floor, figure: amount(floor) },
  ]);
  if (share.lower < share.upper) paper.text(describeRange(standing));

  paper.heading("Where your share comes from");
  paper.text(describePiles(certificate, receipt, standing));
  paper.text(describeProof(receipt, standing));
  for (const [position, pile] of receipt.share.piles.entries()) {
    const worth = standing.pileWorths[position];
    await paper.table(
      [`Pile ${position + 1}${worth === receipt.share.lower ? " (smallest)" : ""}`, `worth ${amount(worth)}`],
      entriesOf(certificate, pile).map((entry, line) => [
        labelOf(entry),
        amount(entry.units * standing.values[pile[line].item]),
      ]),
    );
  }
}
