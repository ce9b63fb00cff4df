"use client";

import { counted } from "@evenhand/sheets/limits";
import { Equal, Sheet, Tag } from "lucide-react";
import { useState } from "react";
import { Button } from "@/ui/button";
import { Notice } from "@/ui/notice";
import { EQUAL_START, priceStart } from "./second-look";
import { SheetDialog } from "./sheet-dialog";
import type { Item, Row } from "./valuation";

type Texts = Record<string, string>;

interface Props {
  title: string;
  person: string;
  rows: readonly Row[];
  set(texts: Texts): void;
}

/** The ways to fill in many values at once. Each can be undone. */
export function Shortcuts({ title, person, rows, set }: Props) {
  const [showsSheet, setShowsSheet] = useState(false);
  const [last, setLast] = useState<{ from: string; before: Texts; after: Texts }>();

  function fill(from: string, textFor: (item: Item) => string | undefined) {
    const changed = rows.filter(({ item }) => textFor(item) !== undefined);
    const before = Object.fromEntries(changed.map(({ item, text }) => [item.id, text]));
    const after = Object.fromEntries(changed.map(({ item }) => [item.id, textFor(item) ?? ""]));
    setLast({ from, before, after });
    set(after);
  }

  // What was changed by hand since then stays.
  function undo(before: Texts, after: Texts) {
    const unchanged = rows.filter(({ item, text }) => after[item.id] === text);
    set(Object.fromEntries(unchanged.map(({ item }) => [item.id, before[item.id]])));
    setLast(undefined);
  }

  return (
    <>
      <div className="flex flex-wrap items-center gap-2">
        <span className="text-sm text-muted max-sm:w-full">Need a starting point?</span>
        <Button variant="secondary" size="sm" onClick={() => fill("with equal values", () => EQUAL_START)}>
          <Equal />
          Equal values
        </Button>
        {rows.some(({ item }) => item.price !== null) && (
          <Button variant="secondary" size="sm" onClick={() => fill("from the appraised prices", priceStart)}>
            <Tag />
            Appraised prices
          </Button>
        )}
        <Button variant="secondary" size="sm" onClick={() => setShowsSheet(true)}>
          <Sheet />
          Use a spreadsheet
        </Button>
      </div>
      {last && (
        <Notice tone="good">
          Filled in {counted(Object.keys(last.before).length, "item")} {last.from}.{" "}
          <button type="button" className="link" onClick={() => undo(last.before, last.after)}>
            Undo
          </button>
        </Notice>
      )}
      {showsSheet && (
        <SheetDialog
          title={title}
          person={person}
          rows={rows}
          onClose={() => setShowsSheet(false)}
          onApply={(texts) => {
            fill("from your sheet", ({ id }) => texts.get(id));
            setShowsSheet(false);
          }}
        />
      )}
    </>
  );
}
