import type { Clock } from "@tickwell/core/clock";
import type { ExchangeFeedRow } from "@tickwell/core/db";
import { listOf, type Plugin } from "@tickwell/core/http";
import { type ClusterStats, feedsOf } from "@tickwell/core/stats";
import { compileProtocol, dryRun } from "@tickwell/feeds";
import { Type } from "typebox";
import { type AdminDependencies, auditedChange, type Edit, editIn, lock } from "../admin/change.ts";
import { EXCHANGES } from "../admin/chapters.ts";
import { invalid, strict } from "../admin/input.ts";
import { FeedList, StoredMapping, Verdict } from "./answers.ts";
import { Feed, FeedBody, feedFields, getFeed, listFeeds, problemOf, saveFeed } from "./feeds.ts";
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

/** Room for 1,000 mappings, or for a frame of 1,000 trades. */
const bodyLimit = 1024 * 1024;

const NOT_RUNNING = { nodes_live: 0, last_trade_at: null, refused_symbols: [] };

interface Dependencies extends AdminDependencies {
  stats: ClusterStats;
  clock: Clock;
}

export const exchangeRoutes: Plugin<Dependencies> = async (app, dependencies) => {
  const { db, stats, clock } = dependencies;

  // The cluster's view, since a console may run no feeds itself.
  const listing = { ...EXCHANGES, summary: "List the exchanges, with their state", response: { 200: FeedList } };
  app.get("/exchange-feeds", { schema: listing }, async () => {
    const [feeds, mappings, { nodes, complete }, origin] = await Promise.all([
      listFeeds(db),
      listMappings(db),
      stats.read(),
      db.selectFrom("market_origin").select("simulator_url").where("mode", "=", "sim").executeTakeFirst(),
    ]);
    const reports = new Map(Object.entries(feedsOf(nodes)));
    const statusOf = ({ exchange_name, enabled }: ExchangeFeedRow) =>
      enabled
        ? (reports.get(exchange_name) ?? { status: "unknown" as const, ...NOT_RUNNING })
        : { status: "disabled" as const, ...NOT_RUNNING };
    const data = feeds.map((feed) => ({
      ...feed,
      asset_count: mappings.filter((one) => one.enabled && one.exchange_name === feed.exchange_name).length,
      ...statusOf(feed),
      problem: problemOf(feed),
    }));
    return { data, complete, simulator_url: origin?.simulator_url ?? null };
  });

  const saving = { ...EXCHANGES, summary: "Add or change an exchange", body: FeedBody, response: { 200: Feed } };
  app.post("/exchange-feeds/save", { schema: saving }, (request) =>
    auditedChange(dependencies, request, "market", (edit) => saveFeed(edit, request.body)),
  );

  const toggle = {
    ...EXCHANGES,
    summary: "Switch an exchange on or off",
    body: Toggle,
    errors: ["not_found"] as const,
    response: { 200: Feed },
  };
  app.post("/exchange-feeds/toggle", { schema: toggle }, (request) =>
    auditedChange(dependencies, request, "market", async (edit) => {
      await lock(edit.tx, "exchange_feeds");
      const { exchange_name, enabled } = await getFeed(edit.tx, request.body.exchange_name);
      return saveFeed(edit, { exchange_name, enabled: request.body.enabled ?? !enabled });
    }),
  );

  const trial = {
    ...EXCHANGES,
    summary: "Try a row on one frame",
    body: Trial,
    errors: ["not_found", "conflict"] as const,
    response: { 200: Verdict },
  };
  app.post("/exchange-feeds/dry-run", { schema: trial, bodyLimit }, async (request) => {
    // A real save that is rolled back: the same defaults and the same refusals, and nothing is announced.
    const tx = await db.startTransaction().execute();
    try {
      return await tryOut(editIn(tx, request), request.body, clock.now());
    } finally {
      await tx.rollback().execute();
    }
  });

  const many = (summary: string) => ({
    ...EXCHANGES,
    summary,
    errors: ["not_found", "conflict"] as const,
    response: { 200: listOf(StoredMapping) },
  });
  app.get("/exchange-assets", { schema: { ...many("List the asset map"), querystring: Filter } }, async ({ query }) => {
    const typed = query.exchange ?? query.exchange_name;
    return { data: await listMappings(db, typed ? (await getFeed(db, typed)).exchange_name : undefined) };
  });

  const mapping = { ...many("Add or change mappings"), body: Batch };
  app.post("/exchange-assets/save", { schema: mapping, bodyLimit }, async (request) => {
    const { exchange_name, assets } = request.body;
    return {
      data: await auditedChange(dependencies, request, "market", (edit) => saveMappings(edit, exchange_name, assets)),
    };
  });

  const removal = { ...EXCHANGES, summary: "Remove a mapping", params: OneMapping, response: { 200: StoredMapping } };
  app.delete("/exchange-assets/:exchange/:asset", { schema: removal }, (request) => {
    const { exchange, asset } = request.params;
    return auditedChange(dependencies, request, "market", (edit) => removeMapping(edit, exchange, asset));
  });
};

async function tryOut(
  edit: Edit,
  trial: Type.Static<typeof Trial>,
  nowMs: number,
): Promise<Type.Static<typeof Verdict>> {
  const { tx } = edit;
  const typed = trial.exchange_name ?? trial.row?.exchange_name ?? (trial.row && "dry-run");
  if (typed === undefined) throw invalid("Give the exchange_name of a saved row, or a row, or both.");
  const row = trial.row ? await saveFeed(edit, { ...trial.row, exchange_name: typed }) : await getFeed(tx, typed);
  const problem = problemOf(row);
  if (problem) throw invalid(`${problem}.`);
  const { exchange_name: exchange, pair_suffix: quote } = row;
  if (trial.assets) await saveMappings(edit, exchange, trial.assets);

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
