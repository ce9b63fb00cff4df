// Numbers and lists for reading. Decimals arrive as exact text, such as "1250.5", and are never rounded.
import { currentDirection, isolate } from "./current";
import { listFormat, numberFormat } from "./intl";
import { t } from "./translate";

export const formatCount = (count: number) => numberFormat().format(count);

export const decimalMark = () => (numberFormat().format(0.5).includes(",") ? "," : ".");

/** 1234567.5 becomes 1,234,567.5, or 1.234.567,5. */
export const formatDecimal = (decimal: string) =>
  decimal.replace(".", decimalMark).replace(/\d+/, (whole) => numberFormat().format(BigInt(whole)));

/** 99.5 becomes 99.5%, or 99,5 %. */
export const formatPercent = (percent: string | number) =>
  numberFormat({ style: "percent" })
    .format(0)
    .replace("0", formatDecimal(String(percent)));

/** "Ada, Ben and Cleo", or "Ada, Ben and 7 more" when there are over `most`. */
export function formatList(names: readonly string[], most = Number.POSITIVE_INFINITY): string {
  const shown =
    names.length > most
      ? [...names.slice(0, most - 1), t("{count, number} more", { count: names.length - most + 1 })]
      : names;
  return listFormat().format(shown.map(isolate));
}

/** "Ada, Ben, Cleo", with no "and". The mark after an Arabic comma keeps the entries running from the right. */
export const formatSeries = (texts: readonly string[]) =>
  texts.map(isolate).join(currentDirection() === "rtl" ? "،\u200f " : ", ");
