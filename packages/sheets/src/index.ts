export type { DivisionInput, Item } from "./division";
export { SHEET_LIMITS } from "./limits";
export * from "./numbers";
export { SheetError } from "./sheet-error";
export { type Rows, writeCsv, writeXlsx } from "./write";
