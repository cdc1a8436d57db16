import type { ExchangeFeedRow } from "@tickwell/core/db";
import type { Path } from "./path.ts";
import { readPrice, readSize, timeReader } from "./values.ts";

/** The order of `candles_intervals`. */
export const CANDLE_INTERVALS = ["1m", "5m", "15m", "1h", "4h", "1d"];
export const CANDLE_COLUMNS = ["time", "open", "high", "low", "close", "volume"] as const;

/** In the listing's quote currency, with the time of its open in milliseconds. */
type RestCandle = Record<(typeof CANDLE_COLUMNS)[number], number>;

export interface CandleProtocol {
  has(interval: string): boolean;
  /** Without this, it gives only its latest page, whatever is asked. */
  takesRange: boolean;
  /** For the candles that open from `fromMs` and before `untilMs`. */
  urlFor(symbol: string, interval: string, fromMs: number, untilMs: number): string;
  /** A row that makes no sense is left out. */
  candlesIn(body: unknown): RestCandle[];
}

interface Parts {
  urlOf(symbol: string): string;
  intervals: string[];
  rows: Path;
  columns: Path[];
  format: ExchangeFeedRow["candles_time_format"];
}

export function candleProtocol({ urlOf, intervals, rows, columns, format }: Parts): CandleProtocol {
  const nameOf = (interval: string): string => intervals[CANDLE_INTERVALS.indexOf(interval)] ?? "-";
  const unitMs = format === "unix_s" ? 1000 : 1;
  const readTime = timeReader(format);

  function read(row: unknown): RestCandle | [] {
    const [opened, ...cells] = columns.map(({ first }) => first(row));
    const [time, volume] = [readTime(opened), readSize(cells.pop())];
    const [open, high, low, close] = cells.map(readPrice);
    if (!time || !open || !high || !low || !close || volume === undefined) return [];
    return low <= Math.min(open, close) && high >= Math.max(open, close)
      ? { time, open, high, low, close, volume }
      : [];
  }

  return {
    has: (interval) => nameOf(interval) !== "-",
    takesRange: /\{(START|END)\}/.test(urlOf("")),
    urlFor: (symbol, interval, fromMs, untilMs) =>
      urlOf(symbol)
        .replaceAll("{INTERVAL}", encodeURIComponent(nameOf(interval)))
        .replaceAll("{START}", String(fromMs / unitMs))
        // Inside the last candle, so that it works whether or not an exchange includes the end.
        .replaceAll("{END}", String(untilMs / unitMs - 1)),
    candlesIn: (body) => rows.all(body).flatMap(read),
  };
}

/** One item for each of `names`, separated by commas. */
export function listFor(names: readonly string[], text: string): string[] {
  const items = text.split(",").map((item) => item.trim());
  if (items.length === names.length && !items.includes("")) return items;
  throw new Error(`it must have ${names.length} items between commas, for ${names.join(", ")}`);
}
