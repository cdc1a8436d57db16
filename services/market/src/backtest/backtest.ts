import {
  backtest,
  barFrom,
  DAY_MS,
  GUARD_ASSET,
  SCAN_BARS,
  SIGNAL_LIFE_MS,
  SIGNAL_PROFILES,
  STEP_MS,
  type Tape,
  toFourPlaces,
} from "@tickwell/analytics";
import { type Database, sql } from "@tickwell/core/db";
import { orThrow, RefusalError } from "@tickwell/core/errors";
import { loadAssetNames } from "@tickwell/feeds";
import type { Static } from "typebox";
import { loadTapes, within } from "../candles/series.ts";
import { invalid, shown } from "../http/input.ts";
import { activeTickers } from "../signals/store.ts";
import { withoutNoise } from "../signals/views.ts";
import type { BacktestOrder } from "./order.ts";
import { LISTED_TRADES, type Report, USUAL_DAYS } from "./report.ts";

/** About 170 MB in memory: 80 assets for four months, or ten for nearly three years. */
const MAX_CANDLES = 3_000_000;
/** Within a query, Postgres packs one asset while the last is read here. Between queries, each waits for the other. */
const QUERY_CANDLES = 1_000_000;

export type BacktestReport = Static<typeof Report>;

export async function runBacktest(
  db: Database,
  order: BacktestOrder,
  maxCandles: number = MAX_CANDLES,
): Promise<BacktestReport> {
  const { profile, fee_pct, slippage_pct } = order;
  const range = await rangeOf(db, order);
  const tapes = await loadAll(db, await symbolsOf(db, order.symbols), range, maxCandles);
  const result = backtest(tapes, { ...range, profile: SIGNAL_PROFILES[profile], costs: { fee_pct, slippage_pct } });
  const iso = (timeMs: number): string => new Date(timeMs).toISOString();
  const counts = [...tapes]
    .map(([symbol, tape]) => ({ symbol, candles: candlesIn(range, tape) }))
    .filter((each) => each.candles);
  return {
    ...{ from: iso(range.fromMs), until: iso(range.untilMs), profile, fee_pct, slippage_pct },
    symbols: counts.map(({ symbol }) => symbol),
    candles: counts.reduce((total, { candles }) => total + candles, 0),
    simulated: await isSimulated(db, [...tapes.keys()]),
    signals: result.signals.length,
    strategy: result.strategy,
    random_entries: result.random,
    buy_and_hold: result.held,
    by_confidence: result.byConfidence,
    rejections: result.rejections,
    left_out: result.leftOut,
    guard_trips: result.crashes.map(({ fromMs, untilMs }) => ({ from: iso(fromMs), until: iso(untilMs) })),
    equity_curve: result.curve.map(({ timeMs, strategy, random, held }) => ({
      time: iso(timeMs),
      strategy: toFourPlaces(strategy),
      random_entries: toFourPlaces(random),
      buy_and_hold: toFourPlaces(held),
    })),
    trades: result.trades.slice(-LISTED_TRADES).map((trade) => ({
      ...{ symbol: trade.asset, generated_at: iso(trade.timeMs), exited_at: iso(trade.exitMs) },
      ...{ score: trade.score, status: trade.status, entry_price: trade.entry },
      ...{ exit_price: withoutNoise(trade.exit), profit_pct: toFourPlaces(trade.profit) },
    })),
  };
}

interface Range {
  fromMs: number;
  untilMs: number;
}

/** A tape also holds a few hours from before the range, for the indicators, and some from after it, for the exits. */
function candlesIn({ fromMs, untilMs }: Range, tape: Tape): number {
  return barFrom(tape, untilMs) - barFrom(tape, fromMs);
}

/** It is cut to BTC's candles, since there are no signals without them. */
async function rangeOf(db: Database, order: BacktestOrder): Promise<Range> {
  const { first, last } = await db
    .selectFrom("candles")
    .select(({ fn }) => [fn.min<Date | null>("time").as("first"), fn.max<Date | null>("time").as("last")])
    .where("asset", "=", GUARD_ASSET)
    .where("span", "=", "5m")
    .where(within(order))
    .executeTakeFirstOrThrow();
  if (!first || !last) {
    throw invalid(
      `The crash guard needs 5m candles of ${GUARD_ASSET}, and that range has none. Import some, or choose other dates.`,
    );
  }
  const untilMs = last.getTime() + STEP_MS;
  return { fromMs: Math.max(first.getTime(), order.fromMs ?? untilMs - USUAL_DAYS * DAY_MS), untilMs };
}

async function symbolsOf(db: Database, typed: string[]): Promise<string[]> {
  const tickers = await activeTickers(db);
  if (typed.length === 0) return tickers;
  const names = await loadAssetNames(db);
  const symbols = typed.map((text) => {
    const symbol = tickers.includes(text.toUpperCase()) ? text.toUpperCase() : orThrow(names.resolve(text));
    if (!tickers.includes(symbol)) throw new RefusalError("unknown_asset", `${shown(text)} is not among the tickers.`);
    return symbol;
  });
  return [...new Set([GUARD_ASSET, ...symbols])];
}

/** A few assets at a time, so that the limit is met before the memory is spent. */
async function loadAll(db: Database, symbols: string[], range: Range, maxCandles: number): Promise<Map<string, Tape>> {
  const reach = { fromMs: range.fromMs - SCAN_BARS * STEP_MS, untilMs: range.untilMs + SIGNAL_LIFE_MS };
  const tapes = new Map<string, Tape>();
  let candles = 0;
  const perQuery = Math.ceil((QUERY_CANDLES * STEP_MS) / (reach.untilMs - reach.fromMs));
  for (let first = 0; first < symbols.length; first += perQuery) {
    for (const [symbol, tape] of await loadTapes(db, symbols.slice(first, first + perQuery), reach)) {
      if (tape.time.length > 0) tapes.set(symbol, tape);
      candles += candlesIn(range, tape);
    }
    if (candles > maxCandles) {
      const most = maxCandles.toLocaleString("en-US");
      throw new RefusalError(
        "too_large",
        `A backtest takes up to ${most} candles. Choose fewer days, or fewer symbols.`,
      );
    }
  }
  return tapes;
}

/** Where the market is simulated, so is every ticker that has no import. */
async function isSimulated(db: Database, symbols: string[]): Promise<boolean> {
  const { rows } = await sql`
    SELECT FROM tickers, market_origin WHERE mode <> 'live' AND NOT has_import AND symbol = ANY (${symbols}::text[])
    LIMIT 1`.execute(db);
  return rows.length > 0;
}
