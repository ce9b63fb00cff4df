"use client";

import type { ListedItem } from "@evenhand/sheets";
import { counted, SHEET_LIMITS } from "@evenhand/sheets/limits";
import { nameKey } from "@evenhand/sheets/names";
import { withThousands } from "@evenhand/sheets/numbers";
import { listed } from "@evenhand/sheets/sheet-error";
import { ClipboardList } from "lucide-react";
import { useState } from "react";
import { Button } from "@/ui/button";
import { Dialog } from "@/ui/dialog";
import { Field } from "@/ui/field";
import { Notice } from "@/ui/notice";
import { Textarea } from "@/ui/textarea";
import { FileDrop } from "./file-drop";
import { PreviewTable } from "./preview-table";
import { ReadingNotices, ReadingRefusal } from "./reading-notices";
import { useReading } from "./use-reading";

interface Props {
  /** Called with the items to add, which leave out those that are on the list already. */
  onImport: (items: ListedItem[]) => void;
  existingNames: readonly string[];
}

function Preview({
  items,
  notices,
  existingNames,
  onImport,
  onBack,
  onClose,
}: Props & {
  items: ListedItem[];
  notices: string[];
  onBack: () => void;
  onClose: () => void;
}) {
  const existing = new Set(existingNames.map(nameKey).filter(Boolean));
  const fresh = items.filter(({ name }) => !existing.has(nameKey(name)));
  const known = items.filter(({ name }) => existing.has(nameKey(name))).map(({ name }) => name);
  const total = existing.size + fresh.length;
  const hasPrices = fresh.some(({ price }) => price !== null);
  const footer = (
    <>
      <Button variant="secondary" onClick={onBack}>
        Back
      </Button>
      <Button
        data-autofocus
        disabled={fresh.length === 0 || total > SHEET_LIMITS.maxItems}
        onClick={() => onImport(fresh)}
      >
        Add {counted(fresh.length, "item")}
      </Button>
    </>
  );
  return (
    <Dialog
      wide
      title="Check the list"
      description="You can still edit every item after adding it."
      onClose={onClose}
      footer={footer}
    >
      {total > SHEET_LIMITS.maxItems && (
        <Notice tone="danger">
          That would make {counted(total, "item")}, and the limit is {counted(SHEET_LIMITS.maxItems, "item")}. Group
          small things, or use quantities.
        </Notice>
      )}
      {known.length > 0 && <Notice tone="warn">Already on your list, so left out: {listed(known, 20)}.</Notice>}
      <ReadingNotices notices={notices} />
      {fresh.length > 0 && (
        <PreviewTable
          label="Items to add"
          columns={["Item", "Quantity", ...(hasPrices ? ["Price"] : [])]}
          rows={fresh}
          cells={({ name, note, quantity, divisible, price }) => [
            <>
              {name}
              {note && <span className="block text-sm text-muted">{note}</span>}
            </>,
            divisible ? "Can be split" : quantity,
            ...(hasPrices ? [price && withThousands(price)] : []),
          ]}
        />
      )}
    </Dialog>
  );
}

/** A button that lets the host paste a list or upload a spreadsheet, and look it over before anything is added. */
export function ImportItems({ onImport, existingNames }: Props) {
  const [isOpen, setOpen] = useState(false);
  const [text, setText] = useState("");
  const { reading, start, reset } = useReading(async (source, options) =>
    (await import("@evenhand/sheets/read-item-list")).readItemList(source, options),
  );
  const close = () => {
    setOpen(false);
    reset();
  };

  return (
    <>
      <Button variant="secondary" onClick={() => setOpen(true)}>
        <ClipboardList />
        Paste or upload a list
      </Button>
      {isOpen && reading.state === "read" && (
        <Preview
          {...reading.result}
          existingNames={existingNames}
          onBack={reset}
          onClose={close}
          onImport={(items) => {
            onImport(items);
            setText("");
            close();
          }}
        />
      )}
      {isOpen && reading.state !== "read" && (
        <Dialog
          wide
          title="Add many items"
          onClose={close}
          footer={
            <Button disabled={text.trim() === ""} busy={reading.state === "busy"} onClick={() => start(text)}>
              Preview
            </Button>
          }
        >
          <ReadingRefusal reading={reading} />
          <Field
            label="Paste your list"
            hint="One item a line, or cells copied from a spreadsheet. We know the columns Item, Quantity, Divisible, Price and Note."
          >
            <Textarea
              data-autofocus
              rows={7}
              value={text}
              placeholder={"Piano\n6 x Dining chair\nOil painting"}
              onChange={(event) => setText(event.target.value)}
            />
          </Field>
          <FileDrop label="Or choose a file" busy={reading.state === "busy"} onFile={start} />
        </Dialog>
      )}
    </>
  );
}
