import { type Book, decimalsFor } from "./book.ts";
import { noise } from "./market.ts";

/** Moments inside a candle at which its high and low are looked for. */
const SAMPLES = 4;
/** What all venues together trade of the least traded asset, at the default pace. */
const USD_PER_SECOND = 770;

/** Prices and volumes are plain decimals, in the book's quote currency and in its asset. */
export interface Candle extends Record<"open" | "high" | "low" | "close" | "volume" | "quoteVolume", string> {
  timeMs: number;
  isClosed: boolean;
}

export interface CandleQuery {
  stepMs: number;
  /** Both ends are included, and apply to a candle's open. NaN is no bound. */
  fromMs?: number;
  toMs?: number;
  /** The newest are kept. */
  limit: number;
}

/** A book's candles, oldest first, the unfinished one included. */
export function candlesOf(book: Book, { stepMs, fromMs, toMs, limit }: CandleQuery, nowMs: number): Candle[] {
  const last = Math.floor(Math.min(toMs || nowMs, nowMs) / stepMs);
  const first = Math.max(last - limit + 1, Math.ceil(Math.max(fromMs || 0, book.asset.listedAtMs) / stepMs));
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, n) =>
    candleAt(book, (first + n) * stepMs, stepMs, nowMs),
  );
}

function candleAt(book: Book, timeMs: number, stepMs: number, nowMs: number): Candle {
  const { asset } = book;
  const lengthMs = Math.min(stepMs, nowMs - timeMs);
  const prices = Array.from({ length: SAMPLES + 2 }, (_, n) =>
    book.fairPriceAt(timeMs + (n * lengthMs) / (SAMPLES + 1)),
  );
  const [open = 0, close = 0] = [prices[0], prices.at(-1)];
  const usual = ((USD_PER_SECOND * lengthMs) / 1000) * (1 + 27 / asset.rank);
  const volume = (usual * Math.exp(0.7 * noise(asset.seed, timeMs / 60_000))) / asset.usd;
  const text = (price: number): string => price.toFixed(decimalsFor(open));
  return {
    timeMs,
    isClosed: lengthMs === stepMs,
    open: text(open),
    high: text(Math.max(...prices)),
    low: text(Math.min(...prices)),
    close: text(close),
    volume: volume.toFixed(4),
    quoteVolume: (volume * close).toFixed(2),
  };
}

/** The length of each interval, by an exchange's names for 1m, 5m, 15m, 1h, 4h and 1d. */
export function stepsNamed(...names: (string | undefined)[]): (name: string | null | undefined) => number | undefined {
  const minutes = [1, 5, 15, 60, 240, 1440];
  return (name) => (name && names.includes(name) ? (minutes[names.indexOf(name)] as number) * 60_000 : undefined);
}
