"use client";

import { counted } from "@evenhand/sheets/limits";
import { Search } from "lucide-react";
import { type ReactNode, type Ref, useImperativeHandle, useMemo, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { Card } from "@/ui/card";
import { Checkbox } from "@/ui/checkbox";
import { Input } from "@/ui/input";
import type { Entries } from "./draft-store";
import { leftAtStart } from "./second-look";
import { useRowActions } from "./use-row-actions";
import type { Item, Valuation } from "./valuation";
import { type ListHandle, ValueList } from "./value-list";

export interface ItemsHandle {
  /** Brings the item's field into view and focus, whatever was being searched for. */
  show(item: Item): void;
}

interface Props {
  ref: Ref<ItemsHandle>;
  items: readonly Item[];
  valuation: Valuation;
  entries: Entries;
  newIds: ReadonlySet<string>;
  showsMissing: boolean;
  set(texts: Record<string, string>): void;
  onEnd(): void;
  /** Stands above the search. */
  children: ReactNode;
}

const SEARCH_FROM = 13;

const searchable = (text: string) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

export function ItemsCard({ ref, items, valuation: { rows, total }, entries, set, onEnd, children, ...marks }: Props) {
  const list = useRef<ListHandle>(null);
  const search = useRef<HTMLInputElement>(null);
  const [query, setQuery] = useState("");
  // Those that had a value when the box was ticked: a row must not vanish at its first digit.
  const [hiddenIds, setHiddenIds] = useState<ReadonlySet<string>>();
  const { actions, stops } = useRowActions(rows, set);

  const texts = useMemo(() => items.map(({ name, note }) => searchable(`${name} ${note}`)), [items]);
  const words = searchable(query).split(/\s+/).filter(Boolean);
  const shown = rows.filter(
    ({ item }, at) => !hiddenIds?.has(item.id) && words.every((word) => texts[at].includes(word)),
  );

  useImperativeHandle(ref, () => ({
    show(item) {
      flushSync(() => {
        setQuery("");
        if (hiddenIds?.has(item.id)) setHiddenIds(undefined);
      });
      list.current?.focus(item);
    },
  }));

  return (
    <Card flush aria-label="Your values for each item">
      <div className="flex flex-col gap-3 p-4 sm:px-6">
        {children}
        {items.length >= SEARCH_FROM && (
          <div className="flex flex-wrap items-center gap-x-5 gap-y-3">
            <div className="relative min-w-48 flex-1">
              <Search className="pointer-events-none absolute top-3.5 left-3 size-4 text-muted" />
              <Input
                ref={search}
                type="search"
                aria-label="Search items"
                placeholder={`Search ${counted(items.length, "item")}`}
                className="pl-9"
                value={query}
                onChange={(event) => setQuery(event.target.value)}
                onKeyDown={(event) => {
                  if (event.key !== "Enter" || shown.length === 0) return;
                  event.preventDefault();
                  list.current?.focus(shown[0].item);
                }}
              />
            </div>
            <Checkbox
              label="Only those still to do"
              checked={hiddenIds !== undefined}
              onChange={({ target }) => {
                const untouched = new Set(leftAtStart(rows, entries));
                const done = rows.filter((row) => row.decimal !== undefined && !untouched.has(row));
                setHiddenIds(target.checked ? new Set(done.map(({ item }) => item.id)) : undefined);
              }}
            />
          </div>
        )}
        <p role="status" className="text-sm text-muted empty:hidden">
          {shown.length < rows.length &&
            (shown.length > 0
              ? `Showing ${shown.length.toLocaleString("en")} of ${counted(rows.length, "item")}.`
              : words.length > 0
                ? `No item matches “${query.trim()}”.`
                : "Every item has a value.")}
        </p>
      </div>
      <ValueList
        ref={list}
        rows={shown}
        total={total}
        stops={stops}
        actions={actions}
        onEnd={() => (words.length > 0 ? search.current?.select() : onEnd())}
        {...marks}
      />
    </Card>
  );
}
