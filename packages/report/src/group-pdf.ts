import type { Certificate } from "@evenhand/certificate/format";
import { finishPaper, type PdfOptions, startPaper, writeAllocation, writeFairness, writeHowToVerify } from "./sections";

/** Made from the certificate alone, so it cannot hold anything private. */
export async function groupPdf(certificate: Certificate, options: PdfOptions): Promise<Buffer> {
  const paper = startPaper(certificate, "Record of division");
  await writeAllocation(paper, certificate);
  writeFairness(paper, certificate);
  writeHowToVerify(paper, certificate, options);
  return finishPaper(paper, certificate);
}
