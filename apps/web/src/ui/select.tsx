"use client";

import clsx from "clsx";
import { ChevronDown } from "lucide-react";
import type { ComponentProps } from "react";
import { CONTROL_STYLE, useFieldControl } from "./field";

export function Select({ className, ...props }: ComponentProps<"select">) {
  return (
    <span className={clsx("relative block", className)}>
      <select {...useFieldControl()} className={clsx(CONTROL_STYLE, "appearance-none truncate pr-9")} {...props} />
      <ChevronDown className="pointer-events-none absolute top-3.5 right-3 size-4 text-muted" />
    </span>
  );
}
