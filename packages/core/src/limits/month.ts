/** A UTC calendar month, the period of every quota. */
export interface Month {
  /** Such as "2026-12". */
  name: string;
  endMs: number;
}

export function monthOf(timeMs: number): Month {
  const date = new Date(timeMs);
  return { name: date.toISOString().slice(0, 7), endMs: Date.UTC(date.getUTCFullYear(), date.getUTCMonth() + 1) };
}
