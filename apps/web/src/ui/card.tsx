import clsx from "clsx";
import { type ComponentProps, type ReactNode, useId } from "react";

interface Props extends Omit<ComponentProps<"section">, "title"> {
  /** A second-level heading, which also names the region. */
  title?: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  /** No padding, for a list that runs from edge to edge. */
  flush?: boolean;
}

export function Card({ title, description, actions, flush, className, children, ...props }: Props) {
  const id = useId();
  return (
    <section
      aria-labelledby={title ? id : undefined}
      className={clsx(
        "min-w-0 rounded-2xl border bg-surface shadow-card print:shadow-none",
        !flush && "p-4 sm:p-6",
        className,
      )}
      {...props}
    >
      {title && (
        <div className={flush ? "p-4 sm:px-6 sm:pt-6" : "not-last:mb-4"}>
          <div className="flex flex-wrap items-center justify-between gap-x-4 gap-y-2">
            <h2 id={id} className="min-w-0">
              {title}
            </h2>
            {actions && <div className="flex flex-wrap items-center gap-2">{actions}</div>}
          </div>
          {description && <p className="mt-1 text-[0.9375rem] text-pretty text-muted">{description}</p>}
        </div>
      )}
      {children}
    </section>
  );
}
