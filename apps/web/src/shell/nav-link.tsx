"use client";

import clsx from "clsx";
import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ComponentProps } from "react";

export function NavLink({ className, ...props }: ComponentProps<typeof Link> & { href: string }) {
  return (
    <Link
      prefetch={false}
      aria-current={usePathname() === props.href ? "page" : undefined}
      className={clsx(
        "inline-flex min-h-11 items-center rounded-lg px-2.5 text-sm font-medium whitespace-nowrap text-muted hover:text-ink aria-[current]:text-ink sm:px-3",
        className,
      )}
      {...props}
    />
  );
}
