import { checkItemCount, type Item } from "./division";
import { readDelimited } from "./grid/delimited";
import { type Cell, cellError, columnName, type Grid, GridBuilder, isFilled, type Sheet, transpose } from "./grid/grid";
import { openSource, type ReadOptions, readFromWorkbook, type Source } from "./grid/open";
import { SCALING_PROBLEMS, scaleValues } from "./numbers";
import { listed, SheetError } from "./sheet-error";
import { looksNumeric, NumberCells } from "./tables/cells";
import { findHeading, type Heading } from "./tables/headings";
import {
  checkRowsFitHeader,
  described,
  findLabelledHeader,
  type ItemColumns,
  namedRows,
  noticeSkippedTop,
  readItem,
} from "./tables/layout";

export interface ListedItem extends Item {
  note: string;
  /** A plain decimal such as 1200.5. */
  price: string | null;
}

export interface ItemList {
  items: ListedItem[];
  notices: string[];
}

type Columns = ItemColumns & { note: number; price: number };

const HEADINGS: Heading[] = ["item", "name", "quantity", "divisible", "price", "value"];
const MOST_LIKELY_QUANTITY = 50;
const hasHeader = ({ grid }: Sheet) => findLabelledHeader(grid, ...HEADINGS) >= 0;

function labelledColumns(header: readonly Cell[], body: Grid): Columns {
  const quantity = findHeading(header, "quantity");
  const divisible = findHeading(header, "divisible");
  const price = findHeading(header, "price", "value");
  const labelled = findHeading(header, "item", "name");
  const isText = (at: number) => at !== divisible && body.some((row) => isFilled(row[at]) && !looksNumeric(row[at]));
  // "Item" often heads a running number, with the names beside it under "Name" or "Description".
  const candidates = [labelled, findHeading(header, "name"), ...header.keys()];
  const isNumbered = labelled < 0 || body.every((row) => row[labelled] && looksNumeric(row[labelled]));
  const name = isNumbered ? (candidates.find((at) => at >= 0 && isText(at)) ?? labelled) : labelled;
  if (name < 0) throw new SheetError('No column holds the names of the items. Add one headed "Item".');
  const note = findHeading(
    header.map((cell, at) => (at === name ? { ...cell, text: "" } : cell)),
    "note",
  );
  return { name, quantity, divisible, price, note };
}

function guessedColumns(grid: Grid, notices: string[]): Columns {
  const kinds = transpose(grid).map((column) => {
    const cells = column.filter(isFilled);
    if (cells.length > 2 && cells.every((cell, at) => cell.text === String(at + 1))) return "number";
    if (cells.every((cell) => /^[1-9]\d*$/.test(cell.text) && Number(cell.text) <= MOST_LIKELY_QUANTITY))
      return "quantity";
    if (cells.every((cell) => /^(yes|no|true|false)$/i.test(cell.text))) return "divisible";
    return cells.filter(looksNumeric).length * 2 > cells.length ? "price" : "text";
  });
  const name = Math.max(0, kinds.indexOf("text"));
  const find = (kind: (typeof kinds)[number]) => kinds.findIndex((other, at) => other === kind && at !== name);
  const columns = {
    name,
    quantity: find("quantity"),
    divisible: find("divisible"),
    price: find("price"),
    note: find("text"),
  };
  if (kinds.length > 1) {
    const read = grid[0].map((cell, at) => {
      const role = Object.entries(columns).find(([, column]) => column === at)?.[0] ?? "left out";
      return `${columnName(cell.column)}: ${role}`;
    });
    notices.push(
      `With no header row, the columns were guessed (${listed(read, 8)}). To set them, add a first row with Item, Quantity, Price and Note.`,
    );
  }
  return columns;
}

function readPrice(cell: Cell | undefined, numbers: NumberCells): string | null {
  if (!cell || !isFilled(cell)) return null;
  const price = numbers.decimal(cell);
  const scaled = scaleValues([price]);
  if (!scaled.ok) throw cellError(cell, SCALING_PROBLEMS[scaled.problem]);
  return price;
}

function readTable(sheet: Sheet, options: ReadOptions): ItemList {
  const { grid } = sheet;
  const notices = [...sheet.notices];
  checkItemCount(Math.min(1, grid.length));
  const headerAt = findLabelledHeader(grid, ...HEADINGS);
  const [header = [], body] = [grid[headerAt], grid.slice(headerAt + 1)];
  const columns = headerAt >= 0 ? labelledColumns(header, body) : guessedColumns(grid, notices);
  noticeSkippedTop(grid, Math.max(0, headerAt), notices);
  const rows = namedRows(header, body, columns.name, notices);
  checkItemCount(rows.length);
  if (headerAt >= 0) checkRowsFitHeader(sheet, header, rows, columns.name);
  const unread = header.filter((cell, at) => isFilled(cell) && !Object.values(columns).includes(at));
  if (unread.length > 0) notices.push(`Left out the columns that are not needed: ${listed(unread.map(described))}.`);

  const numbers = new NumberCells(
    sheet,
    rows.flatMap((row) => row[columns.price] ?? []),
    options.decimal,
  );
  const items = rows.map((row) => ({
    ...readItem(row, columns, numbers),
    note: row[columns.note]?.text ?? "",
    price: readPrice(row[columns.price], numbers),
  }));
  return { items, notices: [...notices, ...numbers.notices()] };
}

/** One item a line, as people write a list: perhaps with bullets or numbers, and "6 x Chair" or "Chair x6". */
function readLines(text: string): ItemList {
  const builder = new GridBuilder();
  const lines = text.split("\n").map((line) => line.trim());
  const isNumbered = lines.every((line) => line === "" || /^\d+[.)]\s/.test(line));
  for (const [row, line] of lines.entries()) {
    if (line === "") continue;
    const unquoted = /^"((?:[^"]|"")*)"$/.exec(line.slice(0, 2000))?.[1].replaceAll('""', '"') ?? line;
    const bare = unquoted.replace(isNumbered ? /^\d+[.)]\s+/ : /^(?:[-*–]\s+(?:\[[ x]?\]\s+)?|[•·▪◦]\s*)/, "");
    const before = /^(\d+) ?[x×] (\p{L}.*)$/u.exec(bare);
    const after = /^(.*[^\d\s]) \(?[x×] ?(\d+)\)?$/.exec(bare);
    builder.add({ row, column: 0, text: before?.[2] ?? after?.[1] ?? bare });
    builder.add({ row, column: 1, text: before?.[1] ?? after?.[2] ?? "" });
  }
  const notices: string[] = [];
  const grid = builder.build();
  const body = grid.slice(findHeading(grid[0] ?? [], "item", "name") === 0 ? 1 : 0);
  const rows = namedRows([], body, 0, notices);
  checkItemCount(rows.length);
  const numbers = new NumberCells({ grid, notices }, []);
  const columns = { name: 0, quantity: 1, divisible: -1 };
  return { items: rows.map((row) => ({ ...readItem(row, columns, numbers), note: "", price: null })), notices };
}

/** A comma in "Table, oak" or "Cash $12,000" separates nothing, so text with no header must earn being a table. */
function asTable(text: string): Sheet | undefined {
  let sheet: ReturnType<typeof readDelimited>;
  try {
    sheet = readDelimited(text);
  } catch (error) {
    if (/\t|^\W*(item|name)s?\W*[,;]/im.test(text.slice(0, 2000))) throw error;
    return undefined;
  }
  const [names = [], ...others] = transpose(sheet.grid);
  if (others.length === 0) return undefined;
  if (sheet.delimiter === "\t" || hasHeader(sheet)) return sheet;
  const splitsNumber = sheet.delimiter === "," && /\d,\d{3}(?!\d)/.test(text.replace(/"[^"]*"/g, ""));
  return names.every(isFilled) && !splitsNumber && others.some((column) => column.every(looksNumeric))
    ? sheet
    : undefined;
}

/** A pasted list, or a table (CSV, TSV or XLSX) with a row for each item. Throws `SheetError`. */
export function readItemList(source: Source, options: ReadOptions = {}): ItemList {
  const opened = openSource(source, options);
  if ("workbook" in opened)
    return readFromWorkbook(opened.workbook, options, hasHeader, (sheet) => readTable(sheet, options));
  const table = asTable(opened.text);
  const { items, notices } = table ? readTable(table, options) : readLines(opened.text);
  return { items, notices: [...opened.notices, ...notices] };
}
