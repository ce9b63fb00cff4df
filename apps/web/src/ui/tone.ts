export const TONES = {
  neutral: "bg-sunken text-muted",
  good: "bg-brand-soft text-brand",
  warn: "bg-warn-soft text-warn",
  danger: "bg-danger-soft text-danger",
};

export type Tone = keyof typeof TONES;

const STONE_COLOURS = 8;

/** One of a few soft colours on which ink stays readable. The same position always gets the same one. */
export function stoneColour(position: number): string {
  return `var(--stone-${position % STONE_COLOURS})`;
}
