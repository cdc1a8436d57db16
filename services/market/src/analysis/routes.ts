import { Refusal, RefusalError } from "@tickwell/core/errors";
import { field, listOf, type Plugin, type RouteSchema } from "@tickwell/core/http";
import { Turns } from "@tickwell/core/turns";
import { Type } from "typebox";
import type { Desk } from "../desk.ts";
import { ownerOf } from "../http/callers.ts";
import { invalid, type Query, readInterval, readObject, readText, readWhole } from "../http/input.ts";
import { byCaller, INTERVAL, query, withQuery } from "../http/schemas.ts";
import { enabledModels } from "../models/registry.ts";
import { Analysis, NewAnalysis, StoredAnalysis } from "./schemas.ts";
import { settingsOf } from "./settings.ts";
import { finish, getAnalysis, history, KEPT_ANALYSES, send } from "./store.ts";

/** An analysis can wait seconds for an exchange or a model, and the operator may pay for each. */
const FOR_EACH_CALLER = {
  ...{ running: 2, waiting: 20, waitMs: 10_000 },
  refusal: () => new RefusalError("rate_limited", "Your other analyses are still running. Wait for them.", 5),
};
const FOR_THE_NODE = {
  ...{ running: 16, waiting: 100, waitMs: 10_000 },
  refusal: () => new RefusalError("overloaded", "This node is busy with other analyses. Try again shortly.", 5),
};

const BASE = byCaller("Analysis");
const ONE = { ...BASE, params: Type.Object({ id: Type.String() }), errors: [...BASE.errors, "not_found"] as const };

const MARKET = {
  ...BASE,
  summary: "Analyse a market",
  description:
    "Weighs trend, momentum, patterns and sentiment into a direction, with an entry, a stop and two targets.",
  reads: {
    body: Type.Partial(
      Type.Object({
        pair: field.text("A ticker, a pair or a name. By default, the one in your settings.", "BTCUSDT"),
        timeframe: INTERVAL,
        exchange: field.text("Takes that exchange's candles, in its own quote, in place of Tickwell's.", "kraken"),
      }),
    ),
  },
  errors: [...BASE.errors, "unknown_asset", "not_found"],
  response: { 200: NewAnalysis },
} satisfies RouteSchema;
const HISTORY = {
  ...BASE,
  summary: "Your analyses",
  description: `Newest first. The last ${KEPT_ANALYSES} are kept.`,
  ...withQuery({ limit: query.whole("20 by default.") }),
  response: { 200: listOf(Analysis) },
} satisfies RouteSchema;
const GET = { ...ONE, summary: "One of your analyses", response: { 200: StoredAnalysis } } satisfies RouteSchema;
const REMOVE = { ...ONE, summary: "Remove an analysis", response: { 204: Type.Null() } } satisfies RouteSchema;
const SEND = {
  ...ONE,
  summary: "Send an analysis to a channel",
  description: "A webhook gets it as the signed event `analysis.created`.",
  reads: { body: Type.Object({ channel_id: Type.Optional(field.uuid("By default, the one in your settings.")) }) },
  errors: [...ONE.errors, "conflict"],
  response: { 202: Type.Object({ message_id: field.text("Its `webhook-id`, and its id in the channel's log.") }) },
} satisfies RouteSchema;

type OfId = { Params: { id: string } };

export const analysisRoutes: Plugin<Desk> = async (app, desk) => {
  const { db, board, market, worker, clock } = desk;
  const [callers, node] = [new Turns(clock, () => FOR_EACH_CALLER), new Turns(clock, () => FOR_THE_NODE)];

  async function livePrice(symbol: string, exchange: string | undefined): Promise<number | undefined> {
    const reading = await market.price(symbol, clock.now());
    if (reading instanceof Refusal) return undefined;
    const { quote } = reading;
    return exchange ? quote.freshPriceOn(exchange) : quote.stale || quote.disputed ? undefined : quote.price;
  }

  app.post("/analyze/market", { schema: MARKET }, async (request) => {
    const owner = ownerOf(request);
    const given = readObject("The body", request.body ?? {}, ["pair", "timeframe", "exchange"]);
    const [settings, models] = await Promise.all([settingsOf(db, owner), enabledModels(desk)]);
    const symbol = await board.symbolIn(request, readText("pair", given.pair) ?? settings.default_pair);
    const interval = readInterval(given.timeframe, "timeframe", settings.default_timeframe);
    // As in "Gate.io".
    const exchange = readText("exchange", given.exchange)?.toLowerCase().replaceAll(".", "");

    using _own = await callers.take(owner);
    using _shared = await node.take("analyses");
    const result = await worker.analyseMarket({
      ...{ symbol, interval, exchange, models, risk: settings },
      livePrice: await livePrice(symbol, exchange),
      simulated: market.catalog.origin.mode !== "live",
    });
    return await finish(db, owner, result, settings, clock.now());
  });

  app.get<{ Querystring: Query }>("/analyze/history", { schema: HISTORY }, async (request) => {
    const limit = Math.min(readWhole("limit", request.query.limit) ?? 20, KEPT_ANALYSES);
    return { data: await history(db, ownerOf(request), limit) };
  });

  app.get<OfId>("/analyze/history/:id", { schema: GET }, async (request) => {
    const { analysis, candles } = await getAnalysis(db, ownerOf(request), request.params.id);
    return { ...analysis, candles };
  });

  app.delete<OfId>("/analyze/history/:id", { schema: REMOVE }, async (request, reply) => {
    const { analysis } = await getAnalysis(db, ownerOf(request), request.params.id);
    await db.deleteFrom("chart_analyses").where("id", "=", analysis.id).execute();
    return reply.code(204).send();
  });

  app.post<OfId>("/analyze/history/:id/send", { schema: SEND }, async (request, reply) => {
    const owner = ownerOf(request);
    const { channel_id } = readObject("The body", request.body ?? {}, ["channel_id"]);
    const { analysis } = await getAnalysis(db, owner, request.params.id);
    const channel = readText("channel_id", channel_id) ?? (await settingsOf(db, owner)).channel_id;
    if (!channel) throw invalid("Give a channel_id, or choose one in /api/v1/analyze/settings.");
    return reply.code(202).send({ message_id: await send(db, owner, channel, analysis, clock.now()) });
  });
};
