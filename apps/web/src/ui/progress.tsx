import clsx from "clsx";

interface Props {
  label: string;
  /** Leave out while the amount is unknown. */
  value?: number;
  max?: number;
  className?: string;
}

export function Progress({ label, value, max = 100, className }: Props) {
  const known = value !== undefined;
  return (
    <div
      role="progressbar"
      aria-label={label}
      aria-valuenow={value}
      aria-valuemin={0}
      aria-valuemax={max}
      className={clsx("h-2 overflow-hidden rounded-full bg-line [print-color-adjust:exact]", className)}
    >
      <div
        className={clsx("h-full rounded-full", known ? "bg-brand transition-[width]" : "animate-pulse bg-brand/30")}
        style={{ width: known ? `${Math.min(100, (100 * value) / (max || 1))}%` : "100%" }}
      />
    </div>
  );
}
