"use client";

import { counted } from "@evenhand/sheets/limits";
import { ChevronLeft, ChevronRight, Plus } from "lucide-react";
import { useState } from "react";
import { ImportItems } from "@/features/import/import-items";
import { Button } from "@/ui/button";
import { Card } from "@/ui/card";
import { Field } from "@/ui/field";
import { IconButton } from "@/ui/icon-button";
import { Input } from "@/ui/input";
import { toast } from "@/ui/toast";
import { type Errors, type Form, type ItemRow, isBlankItem, itemFields, newItem, patched, type Update } from "./form";
import { ItemEditor } from "./item-editor";
import { ListError } from "./list-error";
import { focusRow } from "./row-focus";

/** A long list is shown a page at a time, which keeps typing quick with thousands of items. */
const PAGE_SIZE = 25;

const pageOf = (position: number) => Math.max(0, Math.floor(position / PAGE_SIZE));

interface Props {
  form: Form;
  errors: Errors;
  /** The errors of the last try to save. A new value turns to the first row that has one. */
  refusal: Errors;
  update: Update;
}

export function ItemsSection({ form: { items, people }, errors, refusal, update }: Props) {
  const [search, setSearch] = useState<{ text: string; keys: Set<string> }>();
  const [wantedPage, setPage] = useState(0);
  const [shownRefusal, setShownRefusal] = useState(refusal);

  function turnTo(position: number) {
    setSearch(undefined);
    setPage(pageOf(position));
  }

  if (refusal !== shownRefusal) {
    setShownRefusal(refusal);
    const faulty = new Set(Object.keys(refusal).map((path) => path.split(".")[0]));
    const first = items.findIndex((row) => faulty.has(row.key));
    if (first >= 0) turnTo(first);
  }

  const found = [...items.entries()].filter(([, row]) => !search || search.keys.has(row.key));
  const lastPage = pageOf(found.length - 1);
  const page = Math.min(wantedPage, lastPage);
  const shown = found.slice(page * PAGE_SIZE, (page + 1) * PAGE_SIZE);
  const filled = items.filter((row) => !isBlankItem(row));

  // The matches are fixed now, so that a row does not vanish while its name is being changed.
  function find(text: string) {
    const matches = items.filter((row) => row.name.toLowerCase().includes(text.trim().toLowerCase()));
    setSearch(text ? { text, keys: new Set(matches.map((row) => row.key)) } : undefined);
    setPage(0);
  }

  function goTo(position: number, next: ItemRow[]) {
    focusRow(next[position].key, () => {
      update(() => ({ items: next }));
      turnTo(position);
    });
  }

  const add = () => goTo(items.length, [...items, newItem()]);

  function pasteLines(at: number, names: string[]) {
    const rows = names.map((name) => newItem({ name }));
    const replace = isBlankItem(items[at]);
    const from = replace ? at : at + 1;
    goTo(from + rows.length - 1, items.toSpliced(from, replace ? 1 : 0, ...rows));
  }

  return (
    <Card
      title="What is there to divide?"
      description="Only a name is needed. Under Details you can add a quantity, a price or a photo, or mark money that can be split."
    >
      {(search || items.length > PAGE_SIZE) && (
        <Field hideLabel label="Search the items" className="mb-4 border-b pb-4">
          <Input
            type="search"
            placeholder={`Search ${counted(filled.length, "item")}`}
            value={search?.text ?? ""}
            onChange={(event) => find(event.target.value)}
          />
        </Field>
      )}
      <ul className="flex flex-col gap-2">
        {shown.map(([at, row]) => (
          <ItemEditor
            key={row.key}
            row={row}
            number={at + 1}
            placeholder={at === 0 ? "For example: Piano" : "Name"}
            people={people}
            errors={errors}
            onChange={(fields) => update((form) => ({ items: patched(form.items, row.key, fields) }))}
            onNext={() => (items[at + 1] ? goTo(at + 1, items) : row.name.trim() && add())}
            onPasteLines={(names) => pasteLines(at, names)}
            onRemove={() =>
              focusRow((items[at + 1] ?? items[at - 1])?.key, () => update(() => ({ items: items.toSpliced(at, 1) })))
            }
          />
        ))}
      </ul>
      {search && found.length === 0 && <p className="text-muted">No item has “{search.text}” in its name.</p>}
      {lastPage > 0 && (
        <div className="mt-2 flex items-center justify-center gap-2 text-sm text-muted tabular-nums">
          <IconButton label="Earlier items" disabled={page === 0} onClick={() => setPage(page - 1)}>
            <ChevronLeft />
          </IconButton>
          <p role="status">
            {page * PAGE_SIZE + 1} to {page * PAGE_SIZE + shown.length} of {found.length}
          </p>
          <IconButton label="Later items" disabled={page === lastPage} onClick={() => setPage(page + 1)}>
            <ChevronRight />
          </IconButton>
        </div>
      )}
      <ListError message={errors.items} />
      <div className="mt-3 flex flex-wrap gap-2 max-sm:[&>button]:grow">
        <Button variant="secondary" onClick={add}>
          <Plus /> Add an item
        </Button>
        <ImportItems
          existingNames={filled.map((row) => row.name)}
          onImport={(imported) => {
            update(() => ({ items: [...filled, ...imported.map((item) => newItem(itemFields(item)))] }));
            turnTo(filled.length);
            toast(`${counted(imported.length, "item")} added.`);
          }}
        />
      </div>
    </Card>
  );
}
