import { LIVE_INTERVALS } from "@tickwell/analytics";
import { type Row, sql } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { field, named, orNull, type Plugin, type RouteSchema } from "@tickwell/core/http";
import { type TurnLimits, Turns } from "@tickwell/core/turns";
import { Type } from "typebox";
import { changeAsAdmin, type Desk, type OfSymbol } from "../desk.ts";
import { byAdmin, byCaller, SYMBOL_PARAMS, TICKER } from "../http/schemas.ts";

/** They share the exchanges' rate limits, so more at once would be no faster. */
const ONE_AT_A_TIME: TurnLimits = {
  running: 1,
  waiting: 20,
  waitMs: 20_000,
  refusal: () => new RefusalError("overloaded", "This node is fetching other tickers. Try again shortly.", 10),
};

const Ticker = named(
  "Ticker",
  Type.Object({
    id: Type.Integer(),
    symbol: TICKER,
    name: field.text("The asset's name.", "Bitcoin"),
    on_feed: field.flag(
      "Whether an enabled exchange carries it. If not, it has only what is imported or fetched.",
      true,
    ),
    has_import: field.flag("Whether a file has been imported for it.", false),
    created_at: field.time("When it was added."),
  }),
);

const LIST = {
  ...byCaller("Candles"),
  summary: "The assets that candles are kept for",
  response: { 200: Type.Array(Ticker) },
} satisfies RouteSchema;

const ADD = {
  ...byAdmin("Candles"),
  summary: "Add a ticker",
  description: "Every asset on a feed is one already, unless it was deleted.",
  body: SYMBOL_PARAMS,
  errors: ["conflict"],
  response: { 201: Ticker },
} satisfies RouteSchema;

const DELETE = {
  ...byAdmin("Candles"),
  summary: "Delete a ticker, and all its candles",
  description: "Its price is not affected. It gets no new candles until it is added again.",
  params: SYMBOL_PARAMS,
  errors: ["unknown_asset"],
  response: { 204: Type.Void() },
} satisfies RouteSchema;

const FETCH = {
  ...byAdmin("Candles"),
  summary: "Fetch a ticker's history from the exchanges now",
  params: SYMBOL_PARAMS,
  errors: ["unknown_asset", "conflict", "overloaded", "unavailable"],
  response: {
    200: Type.Object({
      symbol: TICKER,
      stored: field.integer("How many candles were new or changed.", 2500),
      intervals: Type.Array(
        Type.Object({
          interval: field.choice(LIVE_INTERVALS, "The length of a candle."),
          exchange: orNull(field.text("The one that had them.", "bybit")),
          stored: Type.Integer(),
        }),
      ),
    }),
  },
} satisfies RouteSchema;

export const tickerRoutes: Plugin<Desk> = async (app, desk) => {
  const { board, market, worker, clock } = desk;
  const turns = new Turns(clock, () => ONE_AT_A_TIME);

  function shown({ id, symbol, has_import, created_at }: Row<"tickers">) {
    const asset = market.catalog.assets.get(symbol);
    return {
      id,
      symbol,
      name: asset?.name ?? symbol,
      on_feed: Boolean(asset?.listings.length),
      has_import,
      created_at,
    };
  }

  app.get("/tickers", { schema: LIST }, async () => [...(await board.tickers()).values()].map(shown));

  app.post("/tickers", { schema: ADD }, async (request, reply) => {
    const symbol = await board.newSymbol(request.body.symbol);
    const added = await changeAsAdmin(desk, request, "ticker.added", { symbol }, async (tx) => {
      const row = await tx
        .insertInto("tickers")
        .values({ symbol })
        .onConflict((conflict) =>
          conflict.column("symbol").doUpdateSet({ is_active: true }).where(sql<boolean>`NOT tickers.is_active`),
        )
        .returningAll()
        .executeTakeFirst();
      if (!row) throw new RefusalError("conflict", `${symbol} is a ticker already.`);
      return row;
    });
    return reply.code(201).send(shown(added));
  });

  app.delete<OfSymbol>("/tickers/:symbol", { schema: DELETE }, async (request, reply) => {
    const symbol = await board.symbolIn(request);
    // Millions of candles can take longer than a request's query may.
    await worker.deleteTicker(symbol);
    await changeAsAdmin(desk, request, "ticker.deleted", { symbol }, async () => {});
    return reply.code(204).send();
  });

  app.post<OfSymbol>("/ingestion/fetch/:symbol", { schema: FETCH }, async (request) => {
    const symbol = await board.symbolIn(request);
    if (market.catalog.origin.mode !== "live" && (await board.tickers()).get(symbol)?.has_import) {
      throw new RefusalError("conflict", `${symbol} has an imported history, which simulated candles never join.`);
    }
    const intervals = await turns.run("fetches", () => worker.fetchHistory(symbol));
    if (intervals.every(({ exchange }) => exchange === null)) {
      throw new RefusalError(
        "unknown_asset",
        `No exchange that we can ask has candles of ${symbol}. Import a file instead.`,
      );
    }
    const stored = intervals.reduce((total, each) => total + each.stored, 0);
    await changeAsAdmin(desk, request, "candles.fetched", { symbol, stored }, async () => {});
    return { symbol, stored, intervals };
  });
};
