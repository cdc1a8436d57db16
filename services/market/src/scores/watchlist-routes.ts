import { nearestLevels, type Weights } from "@tickwell/analytics";
import { followParameters } from "@tickwell/core/config";
import { sql } from "@tickwell/core/db";
import type { Plugin } from "@tickwell/core/http";
import type { Desk, OfSymbol } from "../desk.ts";
import { ownerOf } from "../http/callers.ts";
import { type Query, readInterval } from "../http/input.ts";
import type { Entry } from "../screener/board.ts";
import * as schemas from "./schemas.ts";
import { rank, scoreOf, weightsOf } from "./scores.ts";

/** An owner has at most one row for each ticker, which bounds a watchlist. */
export const watchlistRoutes: Plugin<Desk> = async (app, desk) => {
  const { db, board, clock } = desk;
  let autoEntries = 0;
  await followParameters(desk, ({ watchlist_auto_entries }) => {
    autoEntries = watchlist_auto_entries;
  });

  /** Without `added`, it is an automatic entry. */
  function shown(entry: Entry, weights: Weights, added?: Date) {
    const { setups = [], levels = [], computedAt } = entry.analysis ?? {};
    const [best] = setups.toSorted((a, b) => b.rr_ratio - a.rr_ratio);
    return {
      ...scoreOf(entry, weights, clock.now()),
      entry_type: added ? ("manual" as const) : ("auto" as const),
      rr_ratio: best?.rr_ratio ?? null,
      rr_direction: best?.direction ?? null,
      sr_levels: Object.values(nearestLevels(levels)).filter((level) => level !== undefined),
      added_at: added ?? (computedAt as Date),
    };
  }

  function put(owner_id: string, symbol: string, is_dismissed: boolean): Promise<{ added_at: Date }> {
    const added_at = sql<Date>`CASE WHEN watchlist_entries.is_dismissed THEN excluded.added_at ELSE watchlist_entries.added_at END`;
    return db
      .insertInto("watchlist_entries")
      .values({ owner_id, symbol, is_dismissed, added_at: new Date(clock.now()) })
      .onConflict((conflict) => conflict.columns(["owner_id", "symbol"]).doUpdateSet({ is_dismissed, added_at }))
      .returning("added_at")
      .executeTakeFirstOrThrow();
  }

  app.get<{ Querystring: Query }>("/watchlist", { schema: schemas.WATCHLIST }, async (request) => {
    const [entries, weights, rows] = await Promise.all([
      board.entries(readInterval(request.query.interval)),
      weightsOf(db, ownerOf(request)),
      db
        .selectFrom("watchlist_entries")
        .selectAll()
        .where("owner_id", "=", ownerOf(request))
        .orderBy("added_at")
        .orderBy("symbol")
        .execute(),
    ]);
    const manual = rows.flatMap(({ symbol, is_dismissed, added_at }) => {
      const entry = entries.get(symbol);
      return entry && !is_dismissed ? shown(entry, weights, added_at) : [];
    });
    const decided = new Set(rows.map(({ symbol }) => symbol));
    const best = rank(entries, weights, clock.now()).filter(({ symbol }) => !decided.has(symbol));
    return [...manual, ...best.slice(0, autoEntries).map(({ symbol }) => shown(entries.get(symbol) as Entry, weights))];
  });

  app.post<OfSymbol>("/watchlist/:symbol", { schema: schemas.WATCH }, async (request, reply) => {
    const entry = await board.entryIn(request, "1d");
    const { added_at } = await put(ownerOf(request), entry.symbol, false);
    return reply.code(201).send(shown(entry, await weightsOf(db, ownerOf(request)), added_at));
  });

  app.delete<OfSymbol>("/watchlist/:symbol", { schema: schemas.UNWATCH }, async (request, reply) => {
    await put(ownerOf(request), await board.symbolIn(request), true);
    return reply.code(204).send();
  });
};
