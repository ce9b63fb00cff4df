import { gcd } from "@evenhand/engine/exact";
import { t } from "@evenhand/language";
import { typedCount } from "@evenhand/language/typed-numbers";
import { partName, QUARTERS } from "@evenhand/words/kinds/chores/part-name";
import { useState } from "react";
import type { PersonRow, SectionProps, Update } from "@/features/editor/form";
import { Disclosure } from "@/ui/disclosure";
import { Field } from "@/ui/field";
import { Select } from "@/ui/select";

const sharesOf = (row: PersonRow) => typedCount(row.shares) || 1;
const fullPart = (people: PersonRow[]) => Math.max(1, ...people.map(sharesOf));

/** So that somebody who is added does a full part, whatever number that has become. */
export const withFullParts =
  (update: Update): Update =>
  (change) =>
    update((form) => {
      const changed = change(form);
      const isNew = ({ key, id }: PersonRow) => !id && !form.people.some((row) => row.key === key);
      const shares = String(fullPart(form.people));
      return changed.people
        ? { ...changed, people: changed.people.map((row) => (isNew(row) ? { ...row, shares } : row)) }
        : changed;
    });

/** Shares, as people speak of them at home: a child does half. */
export function Parts({ form: { people }, update }: SectionProps) {
  const full = fullPart(people);
  const [open, setOpen] = useState(people.some((row) => sharesOf(row) < full));

  function choose(person: PersonRow, quarters: number) {
    const shares = people.map((row) => (row === person ? quarters * full : QUARTERS * sharesOf(row)));
    const divisor = shares.reduce(gcd);
    update(() => ({ people: people.map((row, at) => ({ ...row, shares: String(shares[at] / divisor) })) }));
  }

  return (
    <Disclosure
      className="mt-2 -mb-2"
      summary={t("Does somebody do less?")}
      open={open}
      onToggle={(event) => setOpen(event.currentTarget.open)}
    >
      <div className="grid grid-cols-2 gap-3 sm:grid-cols-4">
        {people
          .filter(({ name }) => name.trim())
          .map((row) => {
            const quarters = (QUARTERS * sharesOf(row)) / full;
            return (
              <Field key={row.key} label={t("Part of {name}", { name: row.name })}>
                <Select value={quarters} onChange={({ target }) => choose(row, Number(target.value))}>
                  {[...new Set([1, 2, 3, QUARTERS, quarters])].map((part) => (
                    <option key={part} value={part}>
                      {partName(part)}
                    </option>
                  ))}
                </Select>
              </Field>
            );
          })}
      </div>
    </Disclosure>
  );
}
