"use client";

import clsx from "clsx";
import type { ComponentProps } from "react";
import { CONTROL_STYLE, useFieldControl } from "./field";

export function Input({ className, ...props }: ComponentProps<"input">) {
  return <input {...useFieldControl()} className={clsx(CONTROL_STYLE, className)} {...props} />;
}
