import { writeFile } from "node:fs/promises";
import { InputError, type Lot, type Outcome } from "@evenhand/engine";
import type { DivisionInput } from "@evenhand/sheets/division";
import { writeCsv, writeXlsx } from "@evenhand/sheets/write";
import { describeFileFault } from "../verify/file-fault";

/** Who receives what. It holds nobody's values, so it can be handed to the whole group. */
export async function exportResult(path: string, input: DivisionInput, outcome: Outcome): Promise<void> {
  const rowsFor = (person: string, lots: readonly Lot[]) =>
    lots.map(({ item, units }) => {
      const { name, divisible } = input.items[item];
      return [person, name, divisible ? null : units, divisible ? units : null];
    });
  const rows = [
    ["Person", "Item", "Quantity", "Percent of item"],
    ...outcome.people.flatMap(({ bundle }, at) => {
      const { name } = input.people[at];
      return bundle.length > 0 ? rowsFor(name, bundle) : [[name, "(nothing)", null, null]];
    }),
    ...rowsFor("(to sell or donate)", outcome.unclaimed),
  ];
  const bytes = /\.csv$/i.test(path) ? writeCsv(rows) : await writeXlsx(rows);
  await writeFile(path, bytes).catch((error: NodeJS.ErrnoException) => {
    const fault = error.code === "ENOENT" ? "is in a folder that does not exist." : describeFileFault(error);
    throw new InputError(`Cannot write the result: ${path} ${fault}`);
  });
}
