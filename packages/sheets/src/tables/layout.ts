import type { Item } from "../division";
import { address, type Cell, cellError, type Grid, isFilled, type Sheet } from "../grid/grid";
import { counted, SHEET_LIMITS } from "../limits";
import { nameKey } from "../names";
import { readNumber } from "../numbers";
import { listed, quoted, SheetError } from "../sheet-error";
import { looksNumeric, type NumberCells, readYesNo } from "./cells";
import { findHeading, type Heading, headingOf } from "./headings";

const HEADER_WITHIN = 30;
const MOST_TITLES_WITH_NUMBERS = 2;

export const filledCount = (row: readonly Cell[]) => row.filter(isFilled).length;
export const described = (cell: Cell) => `${quoted(cell.text)} (${address(cell)})`;

/** The row near the top that carries one of `headings`; -1 when there is none. */
export function findLabelledHeader(grid: Grid, ...headings: Heading[]): number {
  const top = grid.slice(0, HEADER_WITHIN);
  const widest = Math.max(...top.map(filledCount));
  let [header, widestAbove, dataRows] = [-1, 0, 0];
  for (const [at, row] of top.entries()) {
    const [filled, hasNumber] = [filledCount(row), row.some(looksNumeric)];
    // A title, or a detail such as "Items: 12", is narrower than its table.
    const isNarrow = filled < Math.min(widest, 2) || (filled === 2 && widest > 2 && hasNumber);
    if (!isNarrow && findHeading(row, ...headings) >= 0) {
      // People may be numbered in a header, but below a row with numbers, another such row is data.
      if (header < 0 && (!hasNumber || dataRows === 0)) header = at;
      // What came before was "Name: Ana", or a row of group names.
      else if (!hasNumber && filled > widestAbove) header = at;
    }
    widestAbove = Math.max(widestAbove, filled);
    if (hasNumber && !isNarrow && ++dataRows > MOST_TITLES_WITH_NUMBERS) break;
  }
  return header;
}

export function noticeSkippedTop(grid: Grid, headerAt: number, notices: string[]): void {
  const skipped = grid.slice(0, headerAt).flatMap((row) => row.find(isFilled) ?? []);
  if (skipped.length > 0) notices.push(`Skipped what stands above the header: ${listed(skipped.map(described))}.`);
}

const QUOTE_IT = "a comma has split a name or a number, put that in quotes.";

/** A row that runs past its header most often holds a 1,200 that was cut at its comma, and is shifted from there on. */
export function checkRowsFitHeader(sheet: Sheet, header: readonly Cell[], rows: Grid, nameAt: number): void {
  const fields = (row: readonly Cell[]) => sheet.fieldCounts?.[row[0].row] ?? 0;
  for (const row of rows) {
    const stray = row.find((cell, at) => at > nameAt && !isFilled(header[at]) && looksNumeric(cell));
    if (stray) throw cellError(stray, `has no heading. Add one, or if ${QUOTE_IT}`);
    // Where the last column is empty or holds notes, only the count of fields gives the shift away.
    const mayBeSplit = row.some(
      (cell, at) => at > 0 && /^\d{3}(\.\d+)?$/.test(cell.text) && /(^|\D)\d{1,3}$/.test(row[at - 1].text),
    );
    if (mayBeSplit && fields(row) > fields(header) && rows.some((other) => fields(other) <= fields(header))) {
      throw new SheetError(`Row ${row[0].row + 1} has more cells than the header. If ${QUOTE_IT}`);
    }
  }
}

function isSumOfRows(row: readonly Cell[], above: Grid): boolean {
  const amount = (cell: Cell) => {
    const reading = readNumber(cell.text, cell.numeric ? "." : undefined);
    return reading.ok ? Number(reading.decimal) : 0;
  };
  const matches = (cell: Cell, at: number) =>
    amount(cell) > 0 && Math.abs(above.reduce((sum, other) => sum + amount(other[at]), 0) - amount(cell)) < 1e-6;
  return above.length > 1 && row.every((cell, at) => !isFilled(cell) || matches(cell, at));
}

/** The rows that stand for an item: no totals, no units, no header repeated for a new page. Their names all differ. */
export function namedRows(
  header: readonly Cell[],
  body: Grid,
  nameAt: number,
  notices: string[],
  isKnownItem = (_name: Cell) => false,
): Grid {
  const rows: Grid = [];
  const skipped: Cell[] = [];
  const seen = new Map<string, Cell>();
  for (const row of body) {
    const name = row[nameAt];
    const first = row.find(isFilled);
    if (!first || (header.length > 1 && row.every((cell, at) => cell.text === header[at].text))) continue;
    const label = isFilled(name) ? name : first;
    const isUnits = row === body[0] && row.every((cell) => /^(\(.*\)|\[.*\]|)$/.test(cell.text) && !looksNumeric(cell));
    if ((headingOf(label) === "total" || isUnits) && !isKnownItem(name)) {
      skipped.push(label);
    } else if (isFilled(name)) {
      const twin = seen.get(nameKey(name.text));
      if (twin) throw cellError(name, `is also in ${address(twin)}. Give each a name of its own, or use a quantity.`);
      seen.set(nameKey(name.text), name);
      rows.push(row);
    } else if (!row.some(looksNumeric) || (row === body.at(-1) && isSumOfRows(row, rows))) {
      skipped.push(first);
    } else {
      throw cellError(name, "needs an item's name, since there are numbers that belong to it.");
    }
  }
  if (skipped.length > 0)
    notices.push(`Skipped as a total or a remark, not an item: ${listed(skipped.map(described))}.`);
  return rows;
}

export interface ItemColumns {
  name: number;
  /** -1 when there is no such column. */
  quantity: number;
  divisible: number;
}

export function readItem(row: readonly Cell[], columns: ItemColumns, numbers: NumberCells): Item {
  const quantity = numbers.count(row[columns.quantity]);
  const divisible = readYesNo(row[columns.divisible]);
  if (quantity > SHEET_LIMITS.maxUnits) {
    throw cellError(row[columns.quantity], `is past the limit of ${counted(SHEET_LIMITS.maxUnits, "unit")}.`);
  }
  if (divisible && quantity > 1) {
    throw cellError(
      row[columns.quantity],
      "is a quantity for a divisible item, which is valued whole. Leave it empty.",
    );
  }
  return { name: row[columns.name].text, quantity, divisible };
}
