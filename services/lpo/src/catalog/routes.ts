import { allowAnyOrigin, answerPreflight, type Plugin, type RouteSchema } from "@tickwell/core/http";
import type { Catalog, Market } from "@tickwell/feeds";
import { ASSETS, CATEGORIES, EXCHANGES } from "./schemas.ts";

/** The open routes that say what is priced, and from where. They read memory only. */
export const catalogRoutes: Plugin<{ market: Market }> = async (app, { market }) => {
  app.addHook("onRequest", allowAnyOrigin);

  /** Anyone can call these, so a list is serialised once for each version of the tables. */
  function serveList(path: string, schema: RouteSchema, list: (catalog: Catalog) => object[]): void {
    const bodies = new WeakMap<Catalog, string>();
    app.get(path, { schema }, (_request, reply) => {
      const body = bodies.get(market.catalog) ?? JSON.stringify({ data: list(market.catalog) });
      bodies.set(market.catalog, body);
      reply.type("application/json; charset=utf-8").send(body);
    });
  }

  serveList("/assets", ASSETS, ({ assets }) =>
    [...assets.values()].map(({ asset, name, category, coingecko_id, listings }) => ({
      asset,
      name,
      category,
      coingecko_id,
      exchanges: listings.map((listing) => listing.exchange),
    })),
  );

  serveList("/asset-categories", CATEGORIES, ({ categories, assets }) =>
    categories.map((category) => ({
      ...category,
      assets: [...assets.values()].filter((each) => each.category === category.category_name).map(({ asset }) => asset),
    })),
  );

  app.get("/exchanges", { schema: EXCHANGES }, () => ({
    data: [...market.catalog.exchanges.values()].map(({ name, protocol, listings }) => {
      const { status, lastTradeAtMs, refusedSymbols } = market.feedStatus(name);
      return {
        exchange_name: name,
        display_name: protocol.row.display_name,
        quote: protocol.row.pair_suffix,
        asset_count: listings.length,
        status,
        last_trade_at: lastTradeAtMs === undefined ? null : new Date(lastTradeAtMs).toISOString(),
        refused_symbols: refusedSymbols,
      };
    }),
  }));

  for (const path of ["/assets", "/asset-categories", "/exchanges"]) app.options(path, answerPreflight);
};
