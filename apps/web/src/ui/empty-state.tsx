import type { ReactNode } from "react";

interface Props {
  icon?: ReactNode;
  title: string;
  /** 1 when this is all that the page shows. */
  level?: 1 | 2;
  actions?: ReactNode;
  children?: ReactNode;
}

export function EmptyState({ icon, title, level = 2, actions, children }: Props) {
  const Heading = level === 1 ? "h1" : "h2";
  return (
    <div className="flex flex-col items-center rounded-2xl border border-dashed border-edge/50 px-6 py-12 text-center">
      {icon && (
        <span className="mb-4 flex size-12 items-center justify-center rounded-[42%] bg-sunken text-muted">{icon}</span>
      )}
      <Heading className="text-xl sm:text-2xl">{title}</Heading>
      {children && <div className="mt-2 max-w-md text-pretty text-muted">{children}</div>}
      {actions && <div className="mt-6 flex flex-wrap justify-center gap-2">{actions}</div>}
    </div>
  );
}
