import clsx from "clsx";
import { CircleAlert, CircleCheck, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import { TONES, type Tone } from "./tone";

const ICONS = { neutral: Info, good: CircleCheck, warn: TriangleAlert, danger: CircleAlert };

interface Props {
  tone?: Tone;
  title?: ReactNode;
  icon?: ReactNode;
  actions?: ReactNode;
  className?: string;
  children?: ReactNode;
}

export function Notice({ tone = "neutral", title, icon, actions, className, children }: Props) {
  const Icon = ICONS[tone];
  return (
    <div
      role={tone === "danger" ? "alert" : "status"}
      className={clsx("flex gap-3 rounded-xl p-4 text-[0.9375rem]", TONES[tone], className)}
    >
      <span className="flex h-6 shrink-0 items-center [&_svg]:size-5">{icon ?? <Icon />}</span>
      <div className="min-w-0 flex-1 leading-6 text-ink">
        {title && <p className="font-semibold">{title}</p>}
        {children}
        {actions && <div className="mt-3 flex flex-wrap gap-2">{actions}</div>}
      </div>
    </div>
  );
}
