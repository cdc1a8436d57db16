import type { Style } from "./style.ts";

export interface Ohlc {
  open: number;
  high: number;
  low: number;
  close: number;
}

export function rangeOf(candles: readonly Ohlc[]): number {
  return Math.max(...candles.map(({ high }) => high)) - Math.min(...candles.map(({ low }) => low));
}

export function decimalsOf(range: number): number {
  return Math.max(0, 3 - Math.floor(Math.log10(range)));
}

export function spell(price: number, decimals: number, numbers: Style["numbers"]): string {
  if (numbers === "plain") return price.toFixed(decimals);
  if (numbers === "subscript") return price.toFixed(decimals).replace(/\.(0{3,})/, (_, zeros) => `.0_${zeros.length}_`);
  if (numbers === "compact") return price.toLocaleString("en-US", { notation: "compact", maximumSignificantDigits: 5 });
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return price.toLocaleString(numbers, digits).replace(/\s/g, " ");
}
