"use client";

import clsx from "clsx";
import { type ReactNode, useId } from "react";

interface Props<Value extends string> {
  legend: string;
  hideLegend?: boolean;
  value: Value;
  onChange: (value: Value) => void;
  options: readonly { value: Value; label: ReactNode; description?: ReactNode }[];
  disabled?: boolean;
  className?: string;
}

export function RadioCards<Value extends string>(props: Props<Value>) {
  const name = useId();
  return (
    <fieldset disabled={props.disabled} className={clsx("min-w-0", props.className)}>
      <legend className={props.hideLegend ? "sr-only" : "mb-1.5 text-sm font-medium"}>{props.legend}</legend>
      <div className="grid gap-2 sm:auto-cols-fr sm:grid-flow-col">
        {props.options.map((option) => (
          <label
            key={option.value}
            className="flex items-start gap-3 rounded-xl border border-edge/50 bg-surface p-3 has-checked:border-brand has-checked:bg-brand-soft has-enabled:cursor-pointer"
          >
            <input
              type="radio"
              name={name}
              checked={option.value === props.value}
              onChange={() => props.onChange(option.value)}
              className="mt-0.5 size-5 shrink-0"
            />
            <span className="min-w-0">
              <span className="block text-[0.9375rem] leading-6 font-medium">{option.label}</span>
              {option.description && <span className="block text-sm text-muted">{option.description}</span>}
            </span>
          </label>
        ))}
      </div>
    </fieldset>
  );
}
