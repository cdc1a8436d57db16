import { setTimeout as delay } from "node:timers/promises";
import { INTERVAL_MS, type LiveInterval } from "@tickwell/analytics";
import { type Database, sql } from "@tickwell/core/db";
import type { Logger } from "@tickwell/core/telemetry";
import { type Catalog, callRest, type Listing, listingsOf, type Protocol } from "@tickwell/feeds";

const LIMITS = { timeoutMs: 10_000, maxBytes: 4 * 1024 * 1024 };

type Candles = NonNullable<Protocol["candles"]>;
type RestCandles = ReturnType<Candles["candlesIn"]>;

/** A place to ask for one asset's candles. */
export interface Source {
  listing: Listing;
  row: Protocol["row"];
  candles: Candles;
}

export interface Wanted {
  asset: string;
  span: LiveInterval;
  fromMs: number;
  untilMs: number;
}

/** Those that can page back in time come first, and among them the one that allows the most calls. */
export function sourcesOf(catalog: Catalog, { asset, span }: Wanted): Source[] {
  return listingsOf(catalog, asset)
    .flatMap((listing) => {
      const { row, candles } = catalog.exchanges.get(listing.exchange)?.protocol ?? {};
      return row && candles?.has(span) ? [{ listing, row, candles }] : [];
    })
    .sort(
      (a, b) =>
        Number(b.candles.takesRange) - Number(a.candles.takesRange) ||
        b.row.candles_requests_per_sec - a.row.candles_requests_per_sec,
    );
}

/** The exchanges' candle routes, for one round of calls. Their pace is kept in Postgres, so it holds across nodes. */
export class CandleCaller {
  readonly #db: Database;
  readonly #log: Logger;
  /** These are not asked again in this round. */
  readonly #failed = new Set<string>();
  readonly #maxWait: string;

  /** An exchange whose next turn is further off than `maxWaitSeconds` is passed over. */
  constructor(db: Database, log: Logger, { maxWaitSeconds = 30 } = {}) {
    this.#maxWait = `${maxWaitSeconds} seconds`;
    this.#db = db;
    this.#log = log;
  }

  /** What the source has of the range, read back from its end. Undefined if it could not be asked. */
  async fetch(source: Source, { span, fromMs, untilMs }: Wanted): Promise<RestCandles | undefined> {
    const { listing, row, candles } = source;
    const stepMs = INTERVAL_MS[span];
    const found = new Map<number, RestCandles[number]>();
    for (let endMs = untilMs; endMs > fromMs;) {
      const startMs = candles.takesRange ? Math.max(fromMs, endMs - row.candles_page_size * stepMs) : fromMs;
      const page = await this.#call(source, candles.urlFor(listing.restSymbol, span, startMs, endMs));
      if (!page) return undefined;
      // This also drops the unfinished candle, and any that opens on another time zone's boundary.
      const inside = page.filter(({ time }) => time >= startMs && time < endMs && time % stepMs === 0);
      if (inside.length === 0) break;
      for (const candle of inside) found.set(candle.time, candle);
      endMs = startMs;
    }
    return [...found.values()];
  }

  async #call({ row, candles }: Source, url: string): Promise<RestCandles | undefined> {
    const exchange = row.exchange_name;
    if (this.#failed.has(exchange) || !(await this.#waitForTurn(row)) || this.#failed.has(exchange)) return undefined;
    const reply = await callRest(url, candles, LIMITS);
    if (!("pauseMs" in reply)) return reply.ok ? candles.candlesIn(reply.body) : [];

    this.#failed.add(exchange);
    this.#log.warn({ exchange, cause: reply.cause, pause_ms: reply.pauseMs }, "Pausing calls for candles");
    await sql`
      UPDATE backfill_pace SET next_at = greatest(next_at, now() + make_interval(secs => ${reply.pauseMs / 1000}))
      WHERE exchange_name = ${exchange}`.execute(this.#db);
    return undefined;
  }

  async #waitForTurn({ exchange_name, candles_requests_per_sec }: Source["row"]): Promise<boolean> {
    const gap = sql`make_interval(secs => ${1 / candles_requests_per_sec})`;
    const { rows } = await sql<{ seconds: number }>`
      INSERT INTO backfill_pace AS pace VALUES (${exchange_name}, clock_timestamp() + ${gap})
      ON CONFLICT (exchange_name) DO UPDATE SET next_at = greatest(pace.next_at, clock_timestamp()) + ${gap}
      WHERE pace.next_at < clock_timestamp() + ${this.#maxWait}::interval
      RETURNING date_part('epoch', next_at - ${gap} - clock_timestamp()) AS seconds`.execute(this.#db);
    if (rows[0]) await delay(Math.max(0, rows[0].seconds * 1000));
    return rows.length > 0;
  }
}
