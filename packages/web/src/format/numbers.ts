import type { Answer } from "@tickwell/client";
import { formatMoney } from "@tickwell/core/money";

type Charge = Answer<"GET /public/tiers">["data"][number]["price"];

// The pages are in English, so their numbers are too: beside English words, "1.000" would read as one.
const LOCALE = "en-US";
const SIGNIFICANT_DIGITS = 5;
/** The most that every browser's Intl takes. */
const MAX_DECIMALS = 20;

/** A USD price, to the cent or to five significant digits, whichever says more. */
export function formatPrice(price: number): string {
  const leadingDigits = price > 0 ? Math.floor(Math.log10(price)) + 1 : 0;
  return price.toLocaleString(LOCALE, {
    style: "currency",
    currency: "USD",
    minimumFractionDigits: 2,
    maximumFractionDigits: Math.min(MAX_DECIMALS, Math.max(2, SIGNIFICANT_DIGITS - leadingDigits)),
  });
}

export function formatAmount({ amount, currency }: Omit<Charge, "interval">, { short = false } = {}): string {
  return formatMoney(amount, currency, LOCALE, { short });
}

export function formatInterval(interval: Charge["interval"]): string {
  return interval === "once" ? "paid once" : `a ${interval}`;
}

/** "$29 a month" */
export function formatCharge(charge: Charge): string {
  return `${formatAmount(charge, { short: true })} ${formatInterval(charge.interval)}`;
}

/** "1 request", "50,000 requests", or for null, "Unlimited requests". */
export function formatCount(count: number | null, noun: string): string {
  return `${count?.toLocaleString(LOCALE) ?? "Unlimited"} ${noun}${count === 1 ? "" : "s"}`;
}

/** "every second", "every 90 seconds", "every 5 minutes" */
export function formatEvery(seconds: number): string {
  const [size, unit] = seconds % 3600 === 0 ? [3600, "hour"] : seconds % 60 === 0 ? [60, "minute"] : [1, "second"];
  return `every ${seconds === size ? unit : formatCount(seconds / size, unit)}`;
}

/** "1,234,567" */
export function formatNumber(value: number): string {
  return value.toLocaleString(LOCALE, { maximumFractionDigits: 2 });
}

/** "12.3K", "457M" */
export function formatCompact(value: number): string {
  return value.toLocaleString(LOCALE, { notation: "compact", maximumSignificantDigits: 3 });
}

/** 0.1234 is "12.34%", or when `signed`, "+12.34%". */
export function formatPercent(share: number, { signed = false, decimals = 2 } = {}): string {
  return share.toLocaleString(LOCALE, {
    style: "percent",
    signDisplay: signed ? "exceptZero" : "negative",
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
  });
}
