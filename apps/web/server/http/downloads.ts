import { type Certificate, type Receipt, writeDocument } from "@evenhand/certificate";
import { Refusal } from "@evenhand/core";

interface Sources {
  certificate: Certificate;
  receipt: Receipt | null;
  verifyUrl: string;
}

function own(receipt: Receipt | null): Receipt {
  if (!receipt)
    throw new Refusal("not-found", "You have no receipt here: you did not take part, or have erased your values.");
  return receipt;
}

// Fonts and workbook code are large, so they are loaded at the first download.
const report = () => import("@evenhand/report");
const sheets = () => import("@evenhand/sheets/write");

export const DOWNLOADS: Record<string, { type: string; write(from: Sources): Promise<Uint8Array | string> | string }> =
  {
    "certificate.json": { type: "application/json", write: ({ certificate }) => writeDocument(certificate) },
    "receipt.json": { type: "application/json", write: ({ receipt }) => writeDocument(own(receipt)) },
    "group.pdf": {
      type: "application/pdf",
      write: async ({ certificate, verifyUrl }) => (await report()).groupPdf(certificate, { verifyUrl }),
    },
    "personal.pdf": {
      type: "application/pdf",
      write: async ({ certificate, receipt, verifyUrl }) =>
        (await report()).personalPdf(certificate, own(receipt), { verifyUrl }),
    },
    "result.csv": {
      type: "text/csv; charset=utf-8",
      write: async ({ certificate }) => (await sheets()).writeCsv((await report()).resultRows(certificate)),
    },
    "result.xlsx": {
      type: "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
      write: async ({ certificate }) => (await sheets()).writeXlsx((await report()).resultRows(certificate)),
    },
  };
