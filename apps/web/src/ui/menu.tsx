"use client";

import clsx from "clsx";
import { DropdownMenu } from "radix-ui";
import { type ReactElement, type ReactNode, useRef } from "react";

export interface MenuItem {
  label: string;
  icon?: ReactNode;
  danger?: boolean;
  onSelect: () => void;
}

/** The one heavy component: load it lazily on pages with a script budget. False entries are left out. */
export function Menu({ trigger, items }: { trigger: ReactElement; items: (MenuItem | false)[] }) {
  const chosen = useRef<MenuItem>(null);

  // Acts once the focus is back on the trigger, so that a dialog returns it there.
  function runChosen() {
    const item = chosen.current;
    chosen.current = null;
    if (item) queueMicrotask(item.onSelect);
  }

  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Content
        align="end"
        sideOffset={6}
        collisionPadding={12}
        onCloseAutoFocus={runChosen}
        className="z-40 min-w-56 rounded-xl border bg-surface p-1.5 shadow-float outline-none"
      >
        {items
          .filter((item) => item !== false)
          .map((item) => (
            <DropdownMenu.Item
              key={item.label}
              onSelect={() => {
                chosen.current = item;
              }}
              className={clsx(
                "flex min-h-11 cursor-pointer items-center gap-3 rounded-lg px-3 text-[0.9375rem] -outline-offset-2 data-highlighted:bg-sunken [&_svg]:size-4",
                item.danger ? "text-danger" : "text-ink [&_svg]:text-muted",
              )}
            >
              {item.icon}
              {item.label}
            </DropdownMenu.Item>
          ))}
      </DropdownMenu.Content>
    </DropdownMenu.Root>
  );
}
