import { INTERVAL_MS, LIVE_INTERVALS, MINUTE_MS, openOf } from "@tickwell/analytics";
import { Chore, type ChoreContext } from "@tickwell/core/chores";
import { type Database, sql } from "@tickwell/core/db";
import type { Tally } from "@tickwell/core/telemetry";
import type { Market, SoundTrade } from "@tickwell/feeds";
import { lockTickers, markDue, type NewCandle, putCandles, rollUp } from "./store.ts";

/** A minute is closed this long after its end. A trade that takes longer to arrive is left out. */
export const GRACE_MS = 3000;
/** While Postgres is down, this many minutes wait in memory. Older ones become gaps, for the backfill. */
const MAX_WAITING_MINUTES = 60;

interface Dependencies extends ChoreContext {
  db: Database;
  market: Pick<Market, "followTrades">;
}

/** Turns trades into 1m candles, and those into longer ones. Every node that runs it sees the same trades. */
export class Recorder implements AsyncDisposable {
  readonly #dependencies: Dependencies;
  readonly #minutes = new Map<number, Map<string, Required<NewCandle>>>();
  readonly #following: Disposable;
  readonly #chore: Chore;
  readonly #stored: Tally;
  /** The oldest minute that is not stored yet. The one in which the node started is not whole, and never is. */
  #nextMs: number;

  constructor(dependencies: Dependencies) {
    const { clock, market, metrics } = dependencies;
    this.#dependencies = dependencies;
    this.#nextMs = openOf(clock.now(), "1m") + MINUTE_MS;
    this.#stored = metrics.counter("candles_recorded_total", "1m candles that this node built from the feeds")();
    this.#following = market.followTrades((trade) => this.#add(trade));
    this.#chore = new Chore("candles", 1000, dependencies, () => this.#storeClosed());
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#following[Symbol.dispose]();
    await this.#chore.stop(() => this.#storeClosed());
  }

  #add({ asset, timeMs, price, size }: SoundTrade): void {
    const time = openOf(timeMs, "1m");
    if (time < this.#nextMs || this.#isClosed(time)) return;
    const candles = this.#minutes.getOrInsertComputed(time, () => new Map());
    const candle = candles.get(asset);
    if (!candle) {
      candles.set(asset, { asset, time, open: price, high: price, low: price, close: price, volume: size, trades: 1 });
      return;
    }
    candle.high = Math.max(candle.high, price);
    candle.low = Math.min(candle.low, price);
    candle.close = price;
    candle.volume += size;
    candle.trades++;
  }

  #isClosed(minuteMs: number): boolean {
    return this.#dependencies.clock.now() >= minuteMs + MINUTE_MS + GRACE_MS;
  }

  async #storeClosed(): Promise<void> {
    const { db, clock } = this.#dependencies;
    this.#nextMs = Math.max(this.#nextMs, openOf(clock.now(), "1m") - MAX_WAITING_MINUTES * MINUTE_MS);
    for (const time of this.#minutes.keys()) if (time < this.#nextMs) this.#minutes.delete(time);

    for (; this.#isClosed(this.#nextMs); this.#nextMs += MINUTE_MS) {
      const candles = [...(this.#minutes.get(this.#nextMs)?.values() ?? [])];
      await storeMinute(db, this.#nextMs, candles);
      this.#stored.count += candles.length;
    }
  }
}

/** Stores one minute's candles, and the longer ones that end with it. Doing so twice changes nothing. */
export function storeMinute(db: Database, minuteMs: number, candles: NewCandle[]): Promise<void> {
  const untilMs = minuteMs + MINUTE_MS;
  const closing = LIVE_INTERVALS.filter((span) => untilMs % INTERVAL_MS[span] === 0);
  return db.transaction().execute(async (tx) => {
    // Nodes take turns, so that each rolls up what the other has stored.
    await sql`SET LOCAL idle_in_transaction_session_timeout = '5s'`.execute(tx);
    await sql`SELECT pg_advisory_xact_lock(hashtext('minute of candles'))`.execute(tx);
    const assets = await lockTickers(tx);
    const wanted = new Set(assets);
    await putCandles(
      tx,
      "1m",
      "feed",
      candles.filter(({ asset }) => wanted.has(asset)),
    );
    for (const span of closing.slice(1))
      await rollUp(tx, assets, span, { fromMs: untilMs - INTERVAL_MS[span], untilMs });
    await markDue(tx, assets, closing);
  });
}
