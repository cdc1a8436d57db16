// CoinGecko's answer has no room for a warning, and its readers would look for none, so a doubtful price is left out.
import { Refusal } from "@tickwell/core/errors";
import { type Figures, plainDecimal, type Quote } from "@tickwell/feeds";
import type { Result } from "../prices/desk.ts";
import type { Order } from "./order.ts";

/** Tickers in one header, which proxies keep small. */
export const MAX_NAMED = 50;
/** A quotient has no more true digits than its parts, which have at most this many. */
const CROSS_DIGITS = 12;

const DISPUTED = new Refusal("price_unavailable", "disputed");
const STALE = new Refusal("price_unavailable", "stale");
const UNUSED = new Refusal("price_unavailable", "There is nothing to give it in, or nothing to give in it.");

/** The coins first, so that the request counts under one of them. */
export function tickersIn({ coins, currencies }: Order): string[] {
  return [...new Set([...coins.values(), ...currencies.values()])].filter((ticker) => ticker !== null);
}

/** Leaves only the prices that the answer will use, so that no other is recorded or paid for. */
export function sift(order: Order, results: Result[]): Result[] {
  const sound = results.map((result) => {
    if (result instanceof Refusal) return result;
    if (result.quote.disputed) return DISPUTED;
    // Asking for the time is how CoinGecko's callers judge an age for themselves.
    return result.quote.stale && !order.withTime ? STALE : result;
  });
  const quotes = quotesIn(sound);
  const hasPrice = (ticker: string | null): boolean => ticker === null || quotes.has(ticker);
  if (order.coins.values().some(hasPrice) && order.currencies.values().some(hasPrice)) return sound;
  return sound.map((result) => (result instanceof Refusal ? result : UNUSED));
}

export function pricesJson(order: Order, results: Result[], figures: Figures, nowMs: number): string {
  const quotes = quotesIn(results);
  const units = [...order.currencies].flatMap(([name, ticker]) => {
    const quote = ticker === null ? null : quotes.get(ticker);
    return quote === undefined ? [] : [{ name, quote }];
  });
  const unitsTimeMs = Math.min(...units.map(({ quote }) => quote?.timeMs ?? Number.POSITIVE_INFINITY));

  const coins = [...order.coins].flatMap(([coin, ticker]) => {
    const own = quotes.get(ticker);
    if (!own) return order.currencies.size === 0 ? [`${JSON.stringify(coin)}:{}`] : [];
    const fields = units.flatMap(({ name, quote }) => {
      const price = quote ? Number((own.price / quote.price).toPrecision(CROSS_DIGITS)) : own.price;
      const more = order.suffixes.length > 0 ? figuresOf(own, quote, figures, nowMs) : undefined;
      return [
        `"${name}":${decimal(price, order.precision)}`,
        ...order.suffixes.map((suffix) => `"${name}${suffix}":${figureJson(more?.[suffix])}`),
      ];
    });
    if (order.withTime) fields.push(`"last_updated_at":${Math.floor(Math.min(own.timeMs, unitsTimeMs) / 1000)}`);
    return [`${JSON.stringify(coin)}:{${fields}}`];
  });
  return `{${coins}}`;
}

/** In dollars, or in `unit`. NaN where they are not known. */
function figuresOf(
  own: Quote,
  unit: Quote | null,
  figures: Figures,
  nowMs: number,
): Record<Order["suffixes"][number], number> {
  const growthOf = ({ asset, price, stale }: Quote): number =>
    stale ? Number.NaN : price / (figures.dayOf(asset, nowMs)?.price_before ?? Number.NaN);
  const rate = unit?.price ?? 1;
  return {
    _market_cap: ((figures.supplyOf(own.asset)?.circulating_supply ?? Number.NaN) * own.price) / rate,
    _24h_vol: (figures.dayOf(own.asset, nowMs)?.volume_usd ?? Number.NaN) / rate,
    _24h_change: 100 * (growthOf(own) / (unit ? growthOf(unit) : 1) - 1),
  };
}

function figureJson(value = Number.NaN): string {
  return Number.isFinite(value) ? plainDecimal(Number(value.toPrecision(CROSS_DIGITS))) : "null";
}

/** Such as "ETH=disputed, PEPE=unavailable". `results` are those of `tickersIn`, after `sift`. */
export function withheldIn(order: Order, results: Result[]): string {
  const tickers = tickersIn(order);
  return named(
    results.flatMap((result, n) => {
      if (!(result instanceof Refusal) || result === UNUSED) return [];
      return [`${tickers[n]}=${result === STALE || result === DISPUTED ? result.detail : "unavailable"}`];
    }),
  );
}

export function staleIn(results: Result[]): string {
  return named([...quotesIn(results).values()].filter(({ stale }) => stale).map(({ asset }) => asset));
}

function named(items: string[]): string {
  const more = items.length > MAX_NAMED ? [`more=${items.length - MAX_NAMED}`] : [];
  return [...items.slice(0, MAX_NAMED), ...more].join(", ");
}

function quotesIn(results: Result[]): Map<string, Quote> {
  return new Map(results.flatMap((result) => (result instanceof Refusal ? [] : [[result.quote.asset, result.quote]])));
}

const formats: Intl.NumberFormat[] = [];

/** Intl rounds the decimal that people see, where `toFixed` would take 1.005 for a little less. */
function decimal(value: number, places: number | undefined): string {
  if (places === undefined) return plainDecimal(value);
  formats[places] ??= new Intl.NumberFormat("en-US", { useGrouping: false, maximumFractionDigits: places });
  return formats[places].format(value);
}
