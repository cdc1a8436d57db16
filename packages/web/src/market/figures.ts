// These run for every row every second, and keep their width as a figure moves.
const SIGNIFICANT_DIGITS = 5;
/** The most that every browser's Intl takes. */
const MAX_DECIMALS = 20;

const byDecimals: Intl.NumberFormat[] = [];

/** Like `formatPrice`, but it keeps trailing zeros, so that the digits stay in their places. */
export function formatTick(price: number): string {
  const decimals = Math.min(MAX_DECIMALS, Math.max(2, SIGNIFICANT_DIGITS - 1 - Math.floor(Math.log10(price))));
  byDecimals[decimals] ??= new Intl.NumberFormat("en-US", {
    style: "currency",
    currency: "USD",
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
  return byDecimals[decimals].format(price);
}

/** 0.0123 is "+1.23%". What rounds to nothing has no sign. */
export function formatChange(share: number): string {
  const size = Math.abs(share * 100).toFixed(2);
  return `${size === "0.00" ? "" : share > 0 ? "+" : "−"}${size}%`;
}

export function colourOfChange(share: number | null): string {
  if (share === null || Math.abs(share) < 0.00005) return "text-muted";
  return share > 0 ? "text-accent" : "text-danger";
}
