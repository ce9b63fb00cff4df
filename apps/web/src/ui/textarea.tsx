"use client";

import clsx from "clsx";
import type { ComponentProps } from "react";
import { CONTROL_STYLE, useFieldControl } from "./field";

export function Textarea({ className, rows = 3, ...props }: ComponentProps<"textarea">) {
  return (
    <textarea {...useFieldControl()} rows={rows} className={clsx(CONTROL_STYLE, "py-2.5", className)} {...props} />
  );
}
