import { closeOf, INTERVAL_MS, type Interval, orNull } from "@tickwell/analytics";
import type { Clock } from "@tickwell/core/clock";
import { type ChangeFeed, type Database, isDatabaseDown, type Row } from "@tickwell/core/db";
import { orThrow, RefusalError } from "@tickwell/core/errors";
import type { Market } from "@tickwell/feeds";
import { type AssetFacts, factsOf } from "../fundamentals/facts.ts";
import { noteAsset } from "../http/callers.ts";
import { shown } from "../http/input.ts";
import { loadMentions } from "../sentiment/items.ts";
import type { Analysis } from "./analysis.ts";
import { FIELD_NAMES, FIELDS, type Values } from "./fields.ts";
import { Sheet } from "./sheet.ts";

/** A series is stale once it lacks a candle that closed this long ago. */
const LATE_MS = 120_000;

/** One ticker at one interval. */
export interface Entry {
  symbol: string;
  name: string;
  /** Undefined if it has no candles. */
  analysis: (Analysis & { time: string; computedAt: Date; staleFromMs: number }) | undefined;
  /** The analysis's, and the asset's own. */
  values: Values;
  facts: AssetFacts;
  /** When its newest story came out, and when its supply was read. */
  sentimentMs: number | undefined;
  supplyMs: number | undefined;
}

interface Dependencies {
  db: Database;
  changes: ChangeFeed;
  market: Pick<Market, "catalog" | "figures">;
  clock: Clock;
}

/** A copy of something in Postgres, read again when it is next wanted after a change. */
class Kept<T> {
  readonly #read: () => Promise<T>;
  #current: Promise<T> | undefined;
  #last: T | undefined;

  constructor(read: () => Promise<T>) {
    this.#read = read;
  }

  expire(): void {
    this.#current = undefined;
  }

  /** While Postgres is down, the last copy stands. */
  get(): Promise<T> {
    this.#current ??= this.#read().then(
      (value) => {
        this.#last = value;
        return value;
      },
      (error: unknown) => {
        if (this.#last !== undefined && isDatabaseDown(error)) return this.#last;
        this.expire();
        throw error;
      },
    );
    return this.#current;
  }
}

/** Every ticker's values, in memory, so that a screen costs no query. Only the intervals in use are held. */
export class Board {
  readonly #dependencies: Dependencies;
  readonly #tickers: Kept<Map<string, Row<"tickers">>>;
  readonly #intervals = new Map<Interval, Kept<Map<string, Entry>>>();
  /** Each lasts as long as the entries that it was made from. */
  readonly #sheets = new WeakMap<Map<string, Entry>, Sheet<Entry>>();

  static async open(dependencies: Dependencies): Promise<Board> {
    const board = new Board(dependencies);
    const expire = async (): Promise<void> => {
      for (const kept of [board.#tickers, ...board.#intervals.values()]) kept.expire();
    };
    await dependencies.changes.follow("analyses", expire);
    dependencies.market.figures.onChange(expire);
    return board;
  }

  private constructor(dependencies: Dependencies) {
    this.#dependencies = dependencies;
    this.#tickers = new Kept(async () => {
      const rows = await dependencies.db
        .selectFrom("tickers")
        .selectAll()
        .where("is_active", "=", true)
        .orderBy("id")
        .execute();
      return new Map(rows.map((row) => [row.symbol, row]));
    });
  }

  tickers(): Promise<Map<string, Row<"tickers">>> {
    return this.#tickers.get();
  }

  entries(interval: Interval): Promise<Map<string, Entry>> {
    const kept = this.#intervals.get(interval) ?? new Kept(() => this.#readEntries(interval));
    this.#intervals.set(interval, kept);
    return kept.get();
  }

  async sheet(interval: Interval): Promise<Sheet<Entry>> {
    const entries = await this.entries(interval);
    const sheet = this.#sheets.get(entries) ?? new Sheet(entries.values());
    this.#sheets.set(entries, sheet);
    return sheet;
  }

  /** The ticker that the text stands for, whether or not it is known. */
  async newSymbol(text: string): Promise<string> {
    const exact = text.trim().toUpperCase();
    return (await this.tickers()).has(exact) ? exact : orThrow(this.#dependencies.market.catalog.names.resolve(text));
  }

  /** The known ticker that a request names: in its path, unless `text` is given. */
  async symbolIn(request: { params: unknown }, text: string = Object(request.params).symbol): Promise<string> {
    const [symbol, tickers] = [await this.newSymbol(text), await this.tickers()];
    noteAsset(request, symbol);
    if (tickers.has(symbol)) return symbol;
    const likely = this.#dependencies.market.catalog.names.suggest(text).filter((each) => tickers.has(each));
    const hint = likely.length > 0 ? `Did you mean ${likely.join(" or ")}?` : "/api/v1/tickers lists those that are.";
    throw new RefusalError("unknown_asset", `${shown(text)} is not among the tickers. ${hint}`);
  }

  async entryIn(request: { params: { symbol: string } }, interval: Interval): Promise<Entry> {
    const symbol = await this.symbolIn(request);
    const entry = (await this.entries(interval)).get(symbol);
    if (!entry) throw new RefusalError("unknown_asset", `${symbol} has just been deleted.`);
    return entry;
  }

  async #readEntries(interval: Interval): Promise<Map<string, Entry>> {
    const { db, market, clock } = this.#dependencies;
    const [tickers, rows, mentions] = await Promise.all([
      this.tickers(),
      db.selectFrom("analyses").select(["asset", "analysis", "computed_at"]).where("span", "=", interval).execute(),
      loadMentions(db, clock.now()),
    ]);
    const analyses = new Map(
      rows.map(({ asset, analysis: stored, computed_at }) => {
        const analysis = stored as Analysis;
        return [
          asset,
          {
            ...analysis,
            time: new Date(analysis.timeMs).toISOString(),
            computedAt: computed_at,
            staleFromMs: staleFromMs(analysis.timeMs, interval),
          },
        ];
      }),
    );
    const closes = new Map(
      [...tickers.keys()].map((symbol) => [symbol, analyses.get(symbol)?.values.close ?? undefined]),
    );
    const entries = new Map<string, Entry>();
    for (const [symbol, facts] of factsOf({ figures: market.figures, closes, mentions, nowMs: clock.now() })) {
      const analysis = analyses.get(symbol);
      const values = analysis?.values ?? {};
      for (const name of FIELD_NAMES) {
        const field = FIELDS[name];
        if ("ofAsset" in field) values[name] = orNull(field.ofAsset(facts));
      }
      entries.set(symbol, {
        ...{ symbol, name: market.catalog.assets.get(symbol)?.name ?? symbol, analysis, values, facts },
        sentimentMs: mentions.get(symbol)?.[0]?.timeMs,
        supplyMs: market.figures.supplyOf(symbol)?.fetched_at.getTime(),
      });
    }
    return entries;
  }
}

/** For a series whose newest candle opened at that moment. */
export function staleFromMs(openMs: number, interval: Interval): number {
  return closeOf(openMs, interval) + INTERVAL_MS[interval] + LATE_MS;
}

export function isStale({ analysis }: Pick<Entry, "analysis">, nowMs: number): boolean {
  return !analysis || nowMs >= analysis.staleFromMs;
}
