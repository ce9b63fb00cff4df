"use client";

import clsx from "clsx";
import type { ComponentProps, CSSProperties } from "react";

interface Props extends Omit<ComponentProps<"input">, "type" | "value" | "min" | "max" | "onChange"> {
  label: string;
  value: number;
  max: number;
  onChange: (value: number) => void;
}

/** From 0 to `max`. A native range, so that a long list of them stays cheap. */
export function Slider({ label, value, max, onChange, className, ...props }: Props) {
  const filled = max > 0 ? Math.min(1, value / max) : 0;
  return (
    <input
      type="range"
      aria-label={label}
      min={0}
      max={max}
      value={value}
      onChange={(event) => onChange(event.target.valueAsNumber)}
      className={clsx("slider", className)}
      style={{ "--filled": `calc(0.75rem + (100% - 1.5rem) * ${filled})` } as CSSProperties}
      {...props}
    />
  );
}
