export { groupPdf } from "./group-pdf";
export { personalPdf } from "./personal-pdf";
export { resultRows } from "./result-rows";
export type { PdfOptions } from "./sections";
