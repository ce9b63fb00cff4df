import clsx from "clsx";
import type { ComponentProps } from "react";

const WIDTHS = { narrow: "max-w-lg", normal: "max-w-3xl", wide: "max-w-6xl" };

/** The column of a page. It spaces its children evenly. */
export function Page({
  width = "normal",
  className,
  ...props
}: ComponentProps<"div"> & { width?: keyof typeof WIDTHS }) {
  return (
    <div
      className={clsx(
        "mx-auto w-full space-y-6 px-4 pt-6 pb-16 sm:px-6 sm:pt-10 print:max-w-none print:px-0 print:pt-4 print:pb-0",
        WIDTHS[width],
        className,
      )}
      {...props}
    />
  );
}
