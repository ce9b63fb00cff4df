import {
  explainProblem,
  type NumberReading,
  readNumber,
  SCALING_PROBLEMS,
  type ScaledValues,
  scaleValues,
} from "@evenhand/sheets/numbers";
import type { Division } from "@/api/types";
import type { Entries } from "./draft-store";

export type Item = Division["items"][number];

export interface Row {
  item: Item;
  text: string;
  /** A plain decimal; undefined while the field is empty or wrong. */
  decimal?: string;
  /** For proportions and order only. What is submitted comes from `decimal`. */
  amount: number;
  error?: string;
  /** The two things that a spelling such as 1,234 could mean. */
  readings?: { whole: string; fractional: string };
}

export interface Valuation {
  rows: Row[];
  /** Empty and wrong fields count as 0 here. */
  scaled: ScaledValues;
  total: number;
}

export const isEmpty = (row: Row) => row.decimal === undefined && row.error === undefined;
export const worthOfAll = ({ item, amount }: Row) => amount * item.quantity;

const EMPTY: NumberReading = { ok: false, problem: "empty" };
// An entry changes only by being replaced, so a keystroke reads one field and not two thousand.
const readings = new WeakMap<object, NumberReading>();

function rowOf(item: Item, entry: Entries[string] | undefined): Row {
  const reading = entry ? (readings.get(entry) ?? readNumber(entry.text)) : EMPTY;
  if (entry) readings.set(entry, reading);
  const text = entry?.text ?? "";
  if (reading.ok) return { item, text, decimal: reading.decimal, amount: Number(reading.decimal) };
  if (reading.problem === "empty") return { item, text, amount: 0 };
  if (reading.problem !== "ambiguous") return { item, text, amount: 0, error: `That ${explainProblem(reading)}` };
  return { item, text, amount: 0, error: "That can be read in two ways. Which do you mean?", readings: reading };
}

export function valuationOf(items: readonly Item[], entries: Entries): Valuation {
  const rows = items.map((item) => rowOf(item, entries[item.id]));
  for (;;) {
    const scaled = scaleValues(rows.map(({ decimal }) => decimal ?? "0"));
    if (scaled.ok) {
      const { values, decimals } = scaled;
      return { rows, scaled: { values, decimals }, total: rows.reduce((sum, row) => sum + worthOfAll(row), 0) };
    }
    const { item, text } = rows[scaled.at];
    rows[scaled.at] = { item, text, amount: 0, error: `That ${SCALING_PROBLEMS[scaled.problem]}` };
  }
}

export function partOfTotal(row: Row, total: number): string {
  if (row.amount === 0) return "0%";
  const percent = (100 * worthOfAll(row)) / total;
  return percent < 0.1 ? "<0.1%" : `${percent.toFixed(percent < 9.95 ? 1 : 0)}%`;
}
