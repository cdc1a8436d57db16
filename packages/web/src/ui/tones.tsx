/** What a badge, a notice or an icon says by its colour. */
export const TONES = {
  neutral: "bg-sunken text-muted",
  good: "bg-accent-soft text-accent",
  info: "bg-info-soft text-info",
  warning: "bg-warning-soft text-warning",
  danger: "bg-danger-soft text-danger",
};

export type Tone = keyof typeof TONES;
