import type { Certificate } from "@evenhand/certificate/format";
import { type Entry, entriesOf, listPeople } from "./listing";

const HEADER = ["Person", "Item", "Quantity", "Percent of item", "Note", "Guaranteed percent of share"];

const itemCells = ({ name, units, divisible }: Entry) => (divisible ? [name, "", units] : [name, units, ""]);

/** The public result as one table, with numbers as numbers, so that it sorts, filters and adds up. */
export function resultRows(certificate: Certificate): (string | number)[][] {
  const given = listPeople(certificate).flatMap(({ name, fraction, entries }) =>
    entries.length === 0
      ? [[name, "", "", "", "Receives no item", fraction / 100]]
      : entries.map((entry) => [name, ...itemCells(entry), entry.agreed ? "Agreed in advance" : "", fraction / 100]),
  );
  const left = entriesOf(certificate, certificate.unclaimed).map((entry) => [
    "",
    ...itemCells(entry),
    "To sell or donate",
    "",
  ]);
  return [HEADER, ...given, ...left];
}
