import type { Clock } from "@tickwell/core/clock";
import type { Database, ExchangeFeedRow } from "@tickwell/core/db";
import type { Plugin } from "@tickwell/core/http";
import { type ClusterStats, feedsOf } from "@tickwell/core/stats";
import { compileProtocol, dryRun } from "@tickwell/feeds";
import { Type } from "typebox";
import { type AdminDependencies, change, lock } from "../admin/change.ts";
import { invalid, strict } from "../admin/input.ts";
import { FeedBody, feedFields, getFeed, listFeeds, problemOf, saveFeed } from "./feeds.ts";
import { listMappings, MappingList, removeMapping, saveMappings } from "./mappings.ts";

const name = Type.Optional(Type.String());
const Toggle = strict({ exchange_name: Type.String(), enabled: Type.Optional(Type.Boolean()) });
const Batch = strict({ exchange_name: name, assets: MappingList });
const Filter = strict({ exchange: name, exchange_name: name });
const OneMapping = Type.Object({ exchange: Type.String(), asset: Type.String() });
const Trial = strict({
  exchange_name: name,
  row: Type.Optional(strict(feedFields)),
  assets: Type.Optional(MappingList),
  frame: Type.Unsafe<string | object>({ type: ["string", "object", "array"] }),
});

const NOT_RUNNING = { nodes_live: 0, last_trade_at: null, refused_symbols: [] };

interface Dependencies extends AdminDependencies {
  stats: ClusterStats;
  clock: Clock;
}

export const exchangeRoutes: Plugin<Dependencies> = async (app, dependencies) => {
  const { db, stats, clock } = dependencies;

  // The cluster's view, since a console may run no feeds itself.
  app.get("/exchange-feeds", async () => {
    const [feeds, mappings, { nodes, complete }] = await Promise.all([listFeeds(db), listMappings(db), stats.read()]);
    const reports = new Map(Object.entries(feedsOf(nodes)));
    const statusOf = ({ exchange_name, enabled }: ExchangeFeedRow): object =>
      enabled
        ? (reports.get(exchange_name) ?? { status: "unknown", ...NOT_RUNNING })
        : { status: "disabled", ...NOT_RUNNING };
    const data = feeds.map((feed) => ({
      ...feed,
      asset_count: mappings.filter((one) => one.enabled && one.exchange_name === feed.exchange_name).length,
      ...statusOf(feed),
      problem: problemOf(feed),
    }));
    return { data, complete };
  });

  app.post("/exchange-feeds/save", { schema: { body: FeedBody } }, ({ body }) =>
    change(dependencies, "market", (tx) => saveFeed(tx, body)),
  );

  app.post("/exchange-feeds/toggle", { schema: { body: Toggle } }, ({ body }) =>
    change(dependencies, "market", async (tx) => {
      await lock(tx, "exchange_feeds");
      const { exchange_name, enabled } = await getFeed(tx, body.exchange_name);
      return saveFeed(tx, { exchange_name, enabled: body.enabled ?? !enabled });
    }),
  );

  app.post("/exchange-feeds/dry-run", { schema: { body: Trial } }, async ({ body }) => {
    // A real save that is rolled back: the same defaults and the same refusals, and nothing is announced.
    const tx = await db.startTransaction().execute();
    try {
      return await tryOut(tx, body, clock.now());
    } finally {
      await tx.rollback().execute();
    }
  });

  app.get("/exchange-assets", { schema: { querystring: Filter } }, async ({ query }) => {
    const typed = query.exchange ?? query.exchange_name;
    return { data: await listMappings(db, typed ? (await getFeed(db, typed)).exchange_name : undefined) };
  });

  app.post("/exchange-assets/save", { schema: { body: Batch } }, async ({ body }) => ({
    data: await change(dependencies, "market", (tx) => saveMappings(tx, body.exchange_name, body.assets)),
  }));

  app.delete("/exchange-assets/:exchange/:asset", { schema: { params: OneMapping } }, ({ params }) =>
    change(dependencies, "market", (tx) => removeMapping(tx, params.exchange, params.asset)),
  );
};

async function tryOut(tx: Database, trial: Type.Static<typeof Trial>, nowMs: number): Promise<object> {
  const typed = trial.exchange_name ?? trial.row?.exchange_name ?? (trial.row && "dry-run");
  if (typed === undefined) throw invalid("Give the exchange_name of a saved row, or a row, or both.");
  const row = trial.row ? await saveFeed(tx, { ...trial.row, exchange_name: typed }) : await getFeed(tx, typed);
  const problem = problemOf(row);
  if (problem) throw invalid(`${problem}.`);
  const { exchange_name: exchange, pair_suffix: quote } = row;
  if (trial.assets) await saveMappings(tx, exchange, trial.assets);

  const listings = (await listMappings(tx, exchange))
    .filter(({ enabled }) => enabled)
    .map(({ asset, exchange_symbol: symbol }) => ({ exchange, asset, symbol, restSymbol: symbol, quote }));
  const protocol = compileProtocol(row);
  const frame = typeof trial.frame === "string" ? trial.frame.trim() : JSON.stringify(trial.frame);
  const symbols = listings.slice(0, Math.min(row.symbols_per_message, 3)).map(({ symbol }) => symbol);
  return {
    ...dryRun(protocol, listings, frame, nowMs),
    subscribe_message: protocol.subscribeMessage(symbols, 1, nowMs),
  };
}
