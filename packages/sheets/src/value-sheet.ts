import type { Item } from "./division";
import { readDelimited } from "./grid/delimited";
import { type Cell, cellError, type Grid, isFilled, type Sheet } from "./grid/grid";
import { openSource, type ReadOptions, readFromWorkbook, type Source } from "./grid/open";
import { looseNameKey, nameKey } from "./names";
import { unambiguous } from "./numbers";
import { listed, quoted, SheetError } from "./sheet-error";
import { looksNumeric, NumberCells } from "./tables/cells";
import { findHeading, headingOf } from "./tables/headings";
import { checkRowsFitHeader, described, findLabelledHeader, namedRows, noticeSkippedTop } from "./tables/layout";
import type { Rows } from "./write";

export interface ValueSheet {
  /** A plain decimal for each item, in the order given; undefined where the sheet has no row for it. */
  values: (string | undefined)[];
  /** Names in the sheet that match no item. */
  unknown: string[];
  /** Items that the sheet has no row for. */
  missing: string[];
  notices: string[];
}

export interface ValueSheetOptions extends ReadOptions {
  /** Picks the column in a table that has one for each person. */
  person?: string;
}

/** The sheet that a participant fills in. `value` and `price` are plain decimals. */
export function valueSheetRows(
  items: readonly (Item & { note: string; price: string | null; value?: string })[],
): Rows {
  // A number cell of 1.234 would come back ambiguous from a CSV that was saved with semicolons.
  const amount = (decimal?: string | null) =>
    !decimal ? null : unambiguous(decimal) === decimal ? Number(decimal) : unambiguous(decimal);
  const details = ({ quantity, divisible, note }: (typeof items)[number]) =>
    [divisible ? "Value the whole amount." : quantity > 1 ? `Value one of the ${quantity}.` : "", note]
      .join(" ")
      .trim();
  const hasPrices = items.some(({ price }) => price !== null);
  return [
    ["Item", "Your value", ...(hasPrices ? ["Appraised price"] : []), "Note"],
    ...items.map((item) => [item.name, amount(item.value), ...(hasPrices ? [amount(item.price)] : []), details(item)]),
  ];
}

function findValueColumn(header: readonly Cell[], rows: Grid, nameAt: number, person: string | undefined): number {
  const own = person === undefined ? -1 : header.findIndex((cell) => nameKey(cell.text) === nameKey(person));
  const labelled = own >= 0 && own !== nameAt ? own : findHeading(header, "value");
  if (labelled >= 0) return labelled;
  const candidates = [...(rows[0] ?? []).keys()].filter(
    (at) => at !== nameAt && !(header[at] && headingOf(header[at])) && rows.some((row) => looksNumeric(row[at])),
  );
  if (candidates.length === 1) return candidates[0];
  const cause = candidates.length === 0 ? "No column holds your values" : "Several columns could hold your values";
  throw new SheetError(`${cause}. Write "Your value" above the right one, and "Item" above the names.`);
}

/** Matches by name in any letter case, and more loosely only where that leaves no doubt. */
function matcher(names: readonly string[]): (name: string) => number | undefined {
  const exact = new Map(names.map((name, at) => [nameKey(name), at]));
  const loose = new Map<string, number | undefined>();
  for (const [at, name] of names.entries())
    loose.set(looseNameKey(name), loose.has(looseNameKey(name)) ? undefined : at);
  return (name) => exact.get(nameKey(name)) ?? loose.get(looseNameKey(name));
}

function readValues(sheet: Sheet, names: readonly string[], options: ValueSheetOptions): ValueSheet {
  const { grid } = sheet;
  const notices = [...sheet.notices];
  const find = matcher(names);
  const isItem = (cell: Cell) => find(cell.text) !== undefined;
  const headerAt = findLabelledHeader(grid, "item", "name", "value");
  const [header = [], body] = [grid[headerAt], grid.slice(headerAt + 1)];
  const matches = (grid[0] ?? []).map((_, at) => body.filter((row) => isItem(row[at])).length);
  if (!matches.some(Boolean)) {
    throw new SheetError(`No row names an item of this division, such as ${quoted(names[0])}. Is this the right file?`);
  }
  const nameAt = matches.indexOf(Math.max(...matches));
  noticeSkippedTop(grid, Math.max(0, headerAt), notices);
  const rows = namedRows(header, body, nameAt, notices, isItem);
  const known = rows.filter((row) => isItem(row[nameAt]));
  const valueAt = findValueColumn(header, known, nameAt, options.person);
  if (headerAt >= 0) checkRowsFitHeader(sheet, header, known, nameAt);
  if (header[valueAt] && headingOf(header[valueAt]) !== "value")
    notices.push(`Read the column ${described(header[valueAt])}.`);
  if (!known.some((row) => isFilled(row[valueAt]))) {
    throw new SheetError(
      `The sheet has no values yet. Fill in ${listed(header.slice(valueAt, valueAt + 1).map(described))}, and save it first.`,
    );
  }

  const priceAt = findHeading(header, "price");
  const numbers = new NumberCells(
    sheet,
    rows.flatMap((row) => [row[valueAt], row[priceAt] ?? []].flat()),
    options.decimal,
  );
  const values: ValueSheet["values"] = names.map(() => undefined);
  for (const row of known) {
    const at = find(row[nameAt].text) as number;
    if (values[at] !== undefined) throw cellError(row[nameAt], "is in the sheet twice. Keep one row for it.");
    values[at] = numbers.value(row[valueAt]);
  }
  return {
    values,
    unknown: rows.filter((row) => !isItem(row[nameAt])).map((row) => row[nameAt].text),
    missing: names.filter((_, at) => values[at] === undefined),
    notices: [...notices, ...numbers.notices()],
  };
}

/** One person's values for the items called `names`, from CSV, TSV or XLSX. Throws `SheetError`. */
export function readValueSheet(source: Source, names: readonly string[], options: ValueSheetOptions = {}): ValueSheet {
  const opened = openSource(source, options);
  if ("text" in opened) return readValues({ ...readDelimited(opened.text), notices: opened.notices }, names, options);
  const find = matcher(names);
  const namesAnItem = ({ grid }: Sheet) => grid.some((row) => row.some((cell) => find(cell.text) !== undefined));
  return readFromWorkbook(opened.workbook, options, namesAnItem, (sheet) => readValues(sheet, names, options));
}
