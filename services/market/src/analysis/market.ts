// A pair's candles and news, from Postgres or from one exchange, made ready for an analysis.
import {
  at,
  type Bars,
  barsOf,
  closeOf,
  INTERVAL_MS,
  type Interval,
  LEAST_IDEA_BARS,
  LIVE_INTERVALS,
  last,
  openOf,
  priceText,
  SENTIMENT_LOOKBACK_HOURS,
  sliceBars,
  usualRange,
} from "@tickwell/analytics";
import type { Database } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import type { Logger } from "@tickwell/core/telemetry";
import { loadCatalog } from "@tickwell/feeds";
import { CandleCaller, sourcesOf } from "../backfill/exchanges.ts";
import { loadWholeBars } from "../candles/series.ts";
import { invalid, shown } from "../http/input.ts";
import { staleFromMs } from "../screener/board.ts";
import { loadItems, scoreOfItems } from "../sentiment/items.ts";
import type { Order, Subject } from "./analyse.ts";

/** Enough for the higher timeframe's long average, and within two pages of any exchange. */
const WANTED_BARS = 500;
const HEADLINES = 20;
/** How far the live price may be from the last close. The share is for a stablecoin, whose candles are all but flat. */
const ALLOWED_DRIFT = { ranges: 3, share: 0.01 };

export interface MarketOrder extends Order {
  symbol: string;
  interval: Interval;
  exchange: string | undefined;
  /** In the candles' own quote. Undefined unless it is fresh and undisputed. */
  livePrice: number | undefined;
  simulated: boolean;
}

export async function marketSubject(db: Database, log: Logger, order: MarketOrder, nowMs: number): Promise<Subject> {
  const { symbol, interval, exchange, simulated } = order;
  const [{ all, quote }, items] = await Promise.all([
    exchange ? fetchBars(db, log, { ...order, exchange }, nowMs) : storedBars(db, order),
    loadItems(db, symbol, nowMs),
  ]);
  if (all.close.length === 0)
    throw new RefusalError(
      "not_found",
      `${symbol} has no ${interval} candles${exchange ? ` on ${exchange}` : " yet"}.`,
    );
  const bars = sinceLastGap(all, interval);
  const isStale = nowMs >= staleFromMs(last(bars.time), interval);
  const score = scoreOfItems(items, nowMs);
  const stories = `${items.length} ${items.length === 1 ? "story" : "stories"} in ${SENTIMENT_LOOKBACK_HOURS} hours`;
  return {
    about: { mode: "market", pair: symbol, timeframe: interval, exchange: exchange ?? null, quote, simulated },
    ...{ bars, interval, price: (!isStale && order.livePrice) || last(bars.close) },
    flaw: isStale
      ? `The newest whole candle closed at ${new Date(closeOf(last(bars.time), interval)).toISOString()}, which is too long ago.`
      : (gapIn(all, bars) ?? driftFrom(bars, order.livePrice)),
    sentiment:
      items.length > 0
        ? { score: score / 50 - 1, reason: `The news scores ${Math.round(score)} out of 100, from ${stories}.` }
        : `Sentiment is left out, with ${stories}.`,
    inputs:
      items.length > 0 ? { sentiment: { symbol, headlines: items.slice(0, HEADLINES).map(({ text }) => text) } } : {},
  };
}

async function storedBars(db: Database, { symbol, interval }: MarketOrder): Promise<{ all: Bars; quote: string }> {
  return { all: (await loadWholeBars(db, [symbol], interval, WANTED_BARS)).get(symbol) as Bars, quote: "USD" };
}

/** As the exchange shows them, so in its own quote. */
async function fetchBars(
  db: Database,
  log: Logger,
  { symbol, interval, exchange }: MarketOrder & { exchange: string },
  nowMs: number,
): Promise<{ all: Bars; quote: string }> {
  const span = LIVE_INTERVALS.find((each) => each === interval);
  if (!span) throw invalid(`An exchange is asked only for ${LIVE_INTERVALS.join(", ")}, not ${interval}.`);
  const untilMs = openOf(nowMs, span);
  const wanted = { asset: symbol, span, fromMs: untilMs - WANTED_BARS * INTERVAL_MS[span], untilMs };
  const sources = sourcesOf(await loadCatalog(db, undefined), wanted);
  const source = sources.find(({ listing }) => listing.exchange === exchange);
  if (!source) {
    const others = sources
      .map(({ listing }) => listing.exchange)
      .sort()
      .join(", ");
    throw invalid(
      `${shown(exchange)} has no ${span} candles of ${symbol}. ${others ? `These have: ${others}.` : "Leave exchange out."}`,
    );
  }
  const candles = await new CandleCaller(db, log, { maxWaitSeconds: 3 }).fetch(source, wanted);
  if (!candles)
    throw new RefusalError(
      "unavailable",
      `${exchange} is busy or not answering. Try again, or leave exchange out.`,
      10,
    );
  return { all: barsOf(candles.toSorted((a, b) => a.time - b.time)), quote: source.listing.quote };
}

function sinceLastGap(bars: Bars, interval: Interval): Bars {
  let first = bars.time.length - 1;
  while (first > 0 && closeOf(at(bars.time, first - 1), interval) === at(bars.time, first)) first--;
  return sliceBars(bars, first);
}

function gapIn(all: Bars, unbroken: Bars): string | undefined {
  const count = unbroken.time.length;
  if (count >= LEAST_IDEA_BARS || count === all.time.length) return undefined;
  return `Candles are missing before ${new Date(at(unbroken.time, 0)).toISOString()}. An analysis needs ${LEAST_IDEA_BARS} in a row.`;
}

/** The direction comes from closed candles, which know nothing of a crash since the last. */
function driftFrom(bars: Bars, livePrice: number | undefined): string | undefined {
  const close = last(bars.close);
  const allowed = Math.max(ALLOWED_DRIFT.ranges * usualRange(bars), ALLOWED_DRIFT.share * close);
  if (!livePrice || !(Math.abs(livePrice - close) > allowed)) return undefined;
  return `The price has moved from the last close, ${priceText(close)}, to ${priceText(livePrice)}, too far for these candles to describe it. Try a shorter timeframe, or wait for the next close.`;
}
