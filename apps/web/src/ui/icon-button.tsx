import clsx from "clsx";
import type { ComponentProps } from "react";

export function IconButton({ label, className, ...props }: ComponentProps<"button"> & { label: string }) {
  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      className={clsx(
        "inline-flex size-11 shrink-0 items-center justify-center rounded-xl text-muted hover:bg-sunken hover:text-ink disabled:opacity-40 print:hidden [&_svg]:size-[1.125rem]",
        className,
      )}
      {...props}
    />
  );
}
