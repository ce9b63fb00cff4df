"use client";

import { counted } from "@evenhand/sheets/limits";
import { Equal, Sheet, Tag } from "lucide-react";
import { useState } from "react";
import { Button } from "@/ui/button";
import { Notice } from "@/ui/notice";
import { EQUAL_START, priceStart } from "./second-look";
import { SheetDialog } from "./sheet-dialog";
import type { Item, Row } from "./valuation";

interface Props {
  title: string;
  person: string;
  rows: readonly Row[];
  set(texts: Record<string, string>): void;
}

/** The ways to fill in many values at once. Each can be undone. */
export function Shortcuts({ title, person, rows, set }: Props) {
  const [showsSheet, setShowsSheet] = useState(false);
  const [last, setLast] = useState<{ from: string; before: Record<string, string> }>();

  function fill(from: string, textFor: (item: Item) => string | undefined) {
    const changed = rows.filter(({ item }) => textFor(item) !== undefined);
    setLast({ from, before: Object.fromEntries(changed.map(({ item, text }) => [item.id, text])) });
    set(Object.fromEntries(changed.map(({ item }) => [item.id, textFor(item) ?? ""])));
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
          <button
            type="button"
            className="link"
            onClick={() => {
              set(last.before);
              setLast(undefined);
            }}
          >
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
