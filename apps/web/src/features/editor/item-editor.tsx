"use client";

import clsx from "clsx";
import { ChevronDown, X } from "lucide-react";
import { type ClipboardEvent, useState } from "react";
import { Button } from "@/ui/button";
import { Checkbox } from "@/ui/checkbox";
import { Field } from "@/ui/field";
import { IconButton } from "@/ui/icon-button";
import { Input } from "@/ui/input";
import { Select } from "@/ui/select";
import { Textarea } from "@/ui/textarea";
import type { Errors, ItemRow, PersonRow } from "./form";
import { PhotoField } from "./photo-field";
import { onEnter } from "./row-focus";

const DETAILS = ["quantity", "price", "note", "photoId", "agreedTo"];

interface Props {
  row: ItemRow;
  number: number;
  placeholder: string;
  people: PersonRow[];
  errors: Errors;
  onChange: (fields: Partial<ItemRow>) => void;
  onNext: () => void;
  onPasteLines: (names: string[]) => void;
  onRemove: () => void;
}

export function ItemEditor({ row, number, placeholder, people, errors, onChange, ...list }: Props) {
  const [open, setOpen] = useState(false);
  const errorAt = (field: string) => errors[`${row.key}.${field}`];
  if (!open && DETAILS.some(errorAt)) setOpen(true);

  const name = row.name || `item ${number}`;
  const agreed = people.find((person) => person.key === row.agreedKey);
  const several = !row.divisible && !["", "1"].includes(row.quantity.trim());
  const summary = [
    several && `× ${row.quantity}`,
    row.divisible && "Can be split",
    row.price && `Appraised at ${row.price}`,
    agreed && `Agreed for ${agreed.name}`,
    row.photoId && "Photo",
    row.note,
  ].filter(Boolean);

  // A text field would run the lines together into one name.
  function paste(event: ClipboardEvent) {
    const lines = event.clipboardData
      .getData("text")
      .split(/[\r\n]+/)
      .map((line) => line.trim())
      .filter(Boolean);
    if (lines.length < 2) return;
    event.preventDefault();
    list.onPasteLines(lines);
  }

  return (
    <li>
      <div className="flex items-start gap-1">
        <Field hideLabel label={`Name of item ${number}`} error={errorAt("name")} className="flex-1">
          <Input
            data-row={row.key}
            placeholder={placeholder}
            autoComplete="off"
            enterKeyHint="next"
            value={row.name}
            onChange={(event) => onChange({ name: event.target.value })}
            onKeyDown={onEnter(list.onNext)}
            onPaste={paste}
          />
        </Field>
        <Button
          variant="ghost"
          size="sm"
          className="h-11 gap-1! px-2!"
          aria-label={`Details of ${name}`}
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        >
          Details <ChevronDown className={clsx(open && "rotate-180")} />
        </Button>
        <IconButton label={`Remove ${name}`} className="-mr-2 -ml-1" onClick={list.onRemove}>
          <X />
        </IconButton>
      </div>
      {!open && summary.length > 0 && <p className="truncate px-3 pt-1 text-sm text-muted">{summary.join(" · ")}</p>}
      {open && (
        <fieldset className="my-2 grid min-w-0 gap-4 rounded-xl bg-sunken p-4 sm:grid-cols-2">
          <legend className="sr-only">About {name}</legend>
          <Checkbox
            label="It can be split, like money"
            hint="People value the whole of it, and it is handed out in hundredths."
            className="col-span-full"
            checked={row.divisible}
            onChange={(event) => onChange({ divisible: event.target.checked })}
          />
          {!row.divisible && (
            <Field label="Quantity" hint="Equal pieces, which may go to different people." error={errorAt("quantity")}>
              <Input
                inputMode="numeric"
                value={row.quantity}
                onChange={(event) => onChange({ quantity: event.target.value })}
              />
            </Field>
          )}
          <Field
            optional
            label={several ? "Appraised price of one" : "Appraised price"}
            hint="A starting point. People give their own values."
            error={errorAt("price")}
          >
            <Input
              inputMode="decimal"
              value={row.price}
              onChange={(event) => onChange({ price: event.target.value })}
            />
          </Field>
          <Field optional label="Note" error={errorAt("note")} className="col-span-full">
            <Textarea rows={2} value={row.note} onChange={(event) => onChange({ note: event.target.value })} />
          </Field>
          <Field
            label="Already agreed for"
            hint="An agreed item stays out of the calculation."
            error={errorAt("agreedTo")}
          >
            <Select value={agreed?.key ?? ""} onChange={(event) => onChange({ agreedKey: event.target.value })}>
              <option value="">Nobody: divide it</option>
              {people
                .filter((person) => person.name.trim() || person === agreed)
                .map((person) => (
                  <option key={person.key} value={person.key}>
                    {person.name}
                  </option>
                ))}
            </Select>
          </Field>
          <PhotoField
            name={name}
            photoId={row.photoId}
            error={errorAt("photoId")}
            onChange={(photoId) => onChange({ photoId })}
          />
        </fieldset>
      )}
    </li>
  );
}
