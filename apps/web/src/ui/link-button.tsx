import Link from "next/link";
import type { ComponentProps } from "react";
import { type ButtonLook, buttonStyle } from "./button-style";

/** Leads to a page. For a download, put `buttonStyle()` on a plain anchor. */
export function LinkButton({ variant, size, className, ...props }: ComponentProps<typeof Link> & ButtonLook) {
  return <Link prefetch={false} className={buttonStyle({ variant, size, className })} {...props} />;
}
