"use client";

import { unambiguous, withThousands } from "@evenhand/sheets/numbers";
import clsx from "clsx";
import { Ban } from "lucide-react";
import { type KeyboardEvent, memo, useRef, useState } from "react";
import { Badge } from "@/ui/badge";
import { Button } from "@/ui/button";
import { FieldError } from "@/ui/field";
import { Input } from "@/ui/input";
import { ItemPhoto } from "@/ui/item-photo";
import { Slider } from "@/ui/slider";
import { stopOf } from "./slider-scale";
import type { Item, Row } from "./valuation";

export interface RowActions {
  type(item: Item, text: string): void;
  slide(item: Item, amount: number): void;
  /** The person left the field. */
  leave(item: Item, text: string): void;
  choose(item: Item, typed: string, reading: "whole" | "fractional"): void;
}

interface Props extends Row {
  part: string;
  stops: readonly number[];
  isNew: boolean;
  isMissing: boolean;
  /** Only the row in use has its other controls in the tab order, so that Tab runs from field to field. */
  isActive: boolean;
  actions: RowActions;
  onStep(item: Item, by: 1 | -1): void;
}

// A message that appeared at once would push away the very button that is being pressed.
const CLICK_MS = 250;

export const fieldId = (item: Item) => `value-${item.id}`;

function details({ quantity, divisible, price }: Item): string {
  const how = divisible
    ? "Can be split: value all of it"
    : quantity > 1 && `${quantity.toLocaleString("en")} of these: value one`;
  const appraised = price !== null && `Appraised at ${withThousands(price)}${quantity > 1 ? " each" : ""}`;
  return [how, appraised].filter(Boolean).join(" · ");
}

export const ValueRow = memo(function ValueRow(props: Props) {
  const { item, text, decimal, amount, readings, part, stops, isNew, isMissing, isActive, actions, onStep } = props;
  // Half of a number, such as "1,2", is no mistake while it is being typed.
  const [isTyping, setTyping] = useState(false);
  const leaving = useRef<ReturnType<typeof setTimeout>>(undefined);
  const before = useRef("");
  const id = fieldId(item);
  const about = details(item);
  const error = isTyping ? undefined : isMissing ? "Enter a value, or choose “I don’t want this”." : props.error;
  const isUnwanted = decimal === "0";
  const tabIndex = isActive ? 0 : -1;

  function onKeyDown(event: KeyboardEvent) {
    const by =
      event.key === "ArrowUp"
        ? -1
        : event.key === "ArrowDown"
          ? 1
          : event.key === "Enter"
            ? event.shiftKey
              ? -1
              : 1
            : 0;
    if (by === 0 || event.nativeEvent.isComposing) return;
    event.preventDefault();
    onStep(item, by);
  }

  function toggleUnwanted() {
    actions.type(item, isUnwanted ? before.current : "0");
    before.current = isUnwanted ? "" : text;
  }

  return (
    <div className="grid grid-cols-[minmax(0,1fr)_7rem] items-center gap-x-3 gap-y-0.5 px-4 pt-3 pb-2 sm:grid-cols-[minmax(0,1fr)_8.5rem] sm:gap-x-5 sm:px-6">
      <div className="flex min-w-0 items-center gap-3">
        <ItemPhoto photoId={item.photoId} name={item.name} tabIndex={tabIndex} />
        <div className="min-w-0">
          <label htmlFor={id} className={clsx("font-medium", isUnwanted && "text-muted")}>
            {item.name}
          </label>
          {isNew && (
            <Badge tone="warn" className="ml-2">
              New
            </Badge>
          )}
          <div id={`${id}-about`} className="text-sm text-muted">
            {about && <p>{about}</p>}
            {item.note && <p className="whitespace-pre-line">{item.note}</p>}
          </div>
        </div>
      </div>
      <div className="row-start-2 flex min-w-0 items-center gap-1 sm:gap-3">
        <Slider
          label={`Slider for ${item.name}`}
          aria-valuetext={decimal ?? "No value yet"}
          tabIndex={tabIndex}
          value={stopOf(stops, amount)}
          max={stops.length - 1}
          onChange={(stop) => actions.slide(item, stops[stop])}
        />
        <p id={`${id}-part`} className="w-11 shrink-0 text-right text-sm text-muted tabular-nums sm:w-28">
          {decimal !== undefined && (
            <>
              {part}
              <span className="max-sm:sr-only"> of total</span>
            </>
          )}
        </p>
      </div>
      <Button
        variant="ghost"
        size="sm"
        tabIndex={tabIndex}
        aria-pressed={isUnwanted}
        aria-label={`I don’t want this: ${item.name}`}
        onClick={toggleUnwanted}
        className="col-start-2 row-start-2 -mx-1.5 gap-1! px-0! text-xs! whitespace-nowrap aria-pressed:bg-sunken aria-pressed:text-ink sm:mx-0 [&_svg]:size-3.5!"
      >
        <Ban />I don’t want this
      </Button>
      <div className="col-start-2 row-start-1">
        <Input
          id={id}
          aria-label={`Value of ${item.name}`}
          aria-describedby={clsx(error && `${id}-error`, `${id}-about`, `${id}-part`)}
          aria-invalid={error ? true : undefined}
          inputMode="decimal"
          enterKeyHint="next"
          autoComplete="off"
          maxLength={64}
          value={text}
          className="text-right tabular-nums"
          onFocus={(event) => event.target.select()}
          onKeyDown={onKeyDown}
          onChange={(event) => {
            clearTimeout(leaving.current);
            setTyping(true);
            actions.type(item, event.target.value);
          }}
          onBlur={() => {
            leaving.current = setTimeout(() => setTyping(false), CLICK_MS);
            actions.leave(item, text);
          }}
        />
      </div>
      {error && (
        <div className="col-span-2 flex flex-wrap items-center gap-2 pb-1">
          <FieldError id={`${id}-error`}>{error}</FieldError>
          {readings && (
            <>
              <Button variant="secondary" size="sm" onClick={() => actions.choose(item, text, "whole")}>
                {readings.whole}
              </Button>
              <Button variant="secondary" size="sm" onClick={() => actions.choose(item, text, "fractional")}>
                {unambiguous(readings.fractional)} (about {Math.round(Number(readings.fractional))})
              </Button>
            </>
          )}
        </div>
      )}
    </div>
  );
});
