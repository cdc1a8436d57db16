import { at, type Candle, type LiveInterval } from "@tickwell/analytics";
import { type Parameters, readParameters } from "@tickwell/core/config";
import { type Database, sql } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import type { Logger } from "@tickwell/core/telemetry";
import { type Catalog, loadCatalog } from "@tickwell/feeds";
import { loadBars, MAX_BARS } from "../candles/series.ts";
import { lockTickers, markDue, putCandles } from "../candles/store.ts";
import { CandleCaller, sourcesOf, type Wanted } from "./exchanges.ts";
import { findGaps, historyOf, markChecked } from "./gaps.ts";

/** Those that the pages show first come first. */
const SPANS: LiveInterval[] = ["1d", "5m", "1h", "4h", "15m", "1m"];
/** Calls under way to one exchange, so that their latency does not set the pace. */
const LANES = 4;

export interface Fetched {
  interval: LiveInterval;
  /** Null if no exchange has any. */
  exchange: string | null;
  /** How many were new. */
  stored: number;
}

/** Fetches the history of new tickers and the gaps of the others, unless another node is at it. */
export async function backfill(db: Database, log: Logger, nowMs: number): Promise<void> {
  await db.connection().execute(async (session) => {
    const lock = sql`hashtext('backfill')`;
    const { rows } = await sql<{ taken: boolean }>`SELECT pg_try_advisory_lock(${lock}) AS taken`.execute(session);
    if (!rows[0]?.taken) return;
    try {
      await (await Round.open(db, log, nowMs)).fillGaps();
    } finally {
      await sql`SELECT pg_advisory_unlock(${lock})`.execute(session);
    }
  });
}

/** Fetches one ticker's history now, whatever has been checked before. It need not be on a feed. */
export async function fetchHistory(db: Database, log: Logger, nowMs: number, asset: string): Promise<Fetched[]> {
  return (await Round.open(db, log, nowMs)).fillHistory(asset);
}

class Round {
  readonly #db: Database;
  readonly #caller: CandleCaller;
  readonly #catalog: Catalog;
  readonly #parameters: Parameters;
  readonly #nowMs: number;
  readonly #usdtRates = new Map<LiveInterval, Promise<Map<number, number>>>();

  static async open(db: Database, log: Logger, nowMs: number): Promise<Round> {
    return new Round(
      db,
      new CandleCaller(db, log),
      await loadCatalog(db, undefined),
      (await readParameters(db)).values,
      nowMs,
    );
  }

  private constructor(db: Database, caller: CandleCaller, catalog: Catalog, parameters: Parameters, nowMs: number) {
    this.#db = db;
    this.#caller = caller;
    this.#catalog = catalog;
    this.#parameters = parameters;
    this.#nowMs = nowMs;
  }

  async fillGaps(): Promise<void> {
    const listed = [...this.#catalog.assets.values()]
      .filter(({ listings }) => listings.length > 0)
      .map(({ asset }) => asset);
    const gaps: Wanted[] = [];
    for (const span of SPANS) gaps.push(...(await findGaps(this.#db, listed, span, this.#parameters, this.#nowMs)));

    // USDT's own candles convert the others.
    for (const wanted of gaps.filter(({ asset }) => asset === "USDT")) await this.#fill(wanted);
    // Each exchange has its own line, so that a slow one holds up only the assets that no other has.
    const others = gaps.filter(({ asset }) => asset !== "USDT");
    const lines = Map.groupBy(others, (wanted) => sourcesOf(this.#catalog, wanted)[0]?.listing.exchange);
    const work = async (line: Wanted[]): Promise<void> => {
      for (let wanted = line.shift(); wanted; wanted = line.shift()) await this.#fill(wanted);
    };
    const lanes = [...lines.values()].flatMap((line) => Array.from({ length: LANES }, () => work(line)));
    // The round's lock must outlast every lane, also when one fails.
    await Promise.allSettled(lanes);
    await Promise.all(lanes);
  }

  async fillHistory(asset: string): Promise<Fetched[]> {
    const results: Fetched[] = [];
    for (const span of SPANS) {
      const result = await this.#fill(historyOf(asset, span, this.#parameters, this.#nowMs));
      if (!result)
        throw new RefusalError("unavailable", "The exchanges that may have its candles are not answering.", 30);
      results.push(result);
      // One that is unknown by the day is unknown by the minute.
      if (results.every(({ exchange }) => exchange === null)) break;
    }
    return results;
  }

  /** From the first exchange that has any. Undefined, and left for the next round, if one that might have was down. */
  async #fill(wanted: Wanted): Promise<Fetched | undefined> {
    const { asset, span } = wanted;
    let wasAnyDown = false;
    for (const source of sourcesOf(this.#catalog, wanted)) {
      const candles = await this.#caller.fetch(source, wanted);
      wasAnyDown ||= !candles;
      if (!candles?.length) continue;
      const { exchange, quote } = source.listing;
      const dollars = quote === "USDT" ? inDollars(candles, await this.#ratesOf(span)) : candles;
      return { interval: span, exchange, stored: await this.#store(wanted, `${exchange}-rest`, dollars) };
    }
    if (wasAnyDown) return undefined;
    await markChecked(this.#db, [asset], span, wanted.untilMs);
    return { interval: span, exchange: null, stored: 0 };
  }

  #store({ asset, span, untilMs }: Wanted, origin: string, candles: Candle[]): Promise<number> {
    return this.#db.transaction().execute(async (tx) => {
      if ((await lockTickers(tx, asset)).length === 0) return 0;
      const stored = await putCandles(
        tx,
        span,
        origin,
        candles.map((candle) => ({ ...candle, asset })),
      );
      await markChecked(tx, [asset], span, untilMs);
      if (stored > 0) await markDue(tx, [asset], [span]);
      return stored;
    });
  }

  #ratesOf(span: LiveInterval): Promise<Map<number, number>> {
    const rates =
      this.#usdtRates.get(span) ??
      loadBars(this.#db, ["USDT"], span, { limit: MAX_BARS }).then((loaded) => {
        const usdt = loaded.get("USDT");
        return new Map(usdt && Array.from(usdt.time, (time, bar) => [time, at(usdt.close, bar)]));
      });
    this.#usdtRates.set(span, rates);
    return rates;
  }
}

/** By USDT's close in the same period or, as with prices, at par where none is known. */
function inDollars(candles: Candle[], rates: Map<number, number>): Candle[] {
  return candles.map(({ time, open, high, low, close, volume }) => {
    const usd = (price: number): number => Number((price * (rates.get(time) ?? 1)).toPrecision(10));
    return { time, open: usd(open), high: usd(high), low: usd(low), close: usd(close), volume };
  });
}
