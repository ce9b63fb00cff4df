import clsx from "clsx";

const VARIANTS = {
  primary: "border-transparent bg-brand text-on-brand shadow-card hover:bg-brand-strong",
  secondary: "border-edge/50 bg-surface text-ink hover:bg-sunken",
  ghost: "border-transparent text-muted hover:bg-sunken hover:text-ink",
  danger: "border-transparent bg-danger text-surface hover:bg-danger/90",
};

const SIZES = {
  sm: "min-h-9 gap-1.5 rounded-lg px-3 py-1 text-sm",
  md: "min-h-11 gap-2 rounded-xl px-4 py-2 text-[0.9375rem]",
  lg: "min-h-13 gap-2 rounded-xl px-6 py-2 text-base",
};

export interface ButtonLook {
  variant?: keyof typeof VARIANTS;
  size?: keyof typeof SIZES;
  className?: string;
}

export function buttonStyle({ variant = "primary", size = "md", className }: ButtonLook = {}): string {
  return clsx(
    "inline-flex items-center justify-center border text-center leading-tight font-medium select-none disabled:cursor-not-allowed disabled:opacity-50 print:hidden [&_svg]:size-4 [&_svg]:shrink-0",
    VARIANTS[variant],
    SIZES[size],
    className,
  );
}
