import type { Database, ExchangeFeedRow } from "@tickwell/core/db";
import { createLogger, Metrics } from "@tickwell/core/telemetry";
import type { Listing } from "@tickwell/feeds";
import {
  Connection,
  compileProtocol,
  type FeedTallies,
  feedCounters,
  LIVE,
  type Protocol,
  rowUnder,
} from "@tickwell/feeds";
import { type Check, type Context, type Finding, fail, ok, skip, warn } from "./check.ts";
import { beforeAbort } from "./deadline.ts";

/** Why trades were skipped, most telling first, and what to look at. */
const SKIPPED: [keyof FeedTallies["skipped"], string, string][] = [
  ["future_time", "are dated in the future", "Set this machine's clock, or correct timestamp_format in its row."],
  ["bad_time", "have no readable time", "Correct timestamp_path and timestamp_format in its row."],
  ["bad_price", "have no readable price", "Correct price_path in its row."],
  ["unmapped_symbol", "are of unmapped symbols", "Correct symbol_path in its row, or its exchange_asset_map rows."],
  ["malformed", "cannot be read", "Correct array_path and symbol_path in its row."],
];

export const feeds: Check = {
  needs: ["DATABASE_URL", "SECRETS_ID"],
  otherwise: "Check that Postgres answers, and that nothing holds a lock on exchange_feeds.",
  async *run(context) {
    const db = await context.database();
    if (!db) return yield skip("Not checked until the database is put right.");

    // Not `loadCatalog`, which would claim an unused database for the live market.
    const origin = (await db.selectFrom("market_origin").selectAll().executeTakeFirst()) ?? LIVE;
    const stored = await db.selectFrom("exchange_feeds").selectAll().orderBy("exchange_name").execute();
    const rows = stored.map((row) => rowUnder(origin, row)).filter(({ enabled }) => enabled);
    if (origin.mode !== "live" && !context.folder) {
      const message = `This database belongs to a local "${origin.mode}" stack, so its prices are not real.`;
      yield warn(message, "For real prices, use a database that no such stack has run on.");
    }
    if (rows.length === 0) yield fail("No exchange is enabled.", "Enable one in exchange_feeds.");
    yield* await Promise.all(rows.map((row) => checkFeed(db, row, origin.mode === "replay", context)));
  },
};

async function checkFeed(db: Database, row: ExchangeFeedRow, isReplay: boolean, context: Context): Promise<Finding> {
  const name = row.exchange_name;
  let protocol: Protocol;
  try {
    protocol = compileProtocol(row);
  } catch (error) {
    return fail(`${name}: its row cannot work. ${context.cause(error)}.`, "Correct that column in exchange_feeds.");
  }
  const listings = await busiestListings(db, row);
  if (listings.length === 0) {
    return warn(`${name}: no asset is mapped to it.`, "Add rows to exchange_asset_map, or disable the exchange.");
  }
  if (isReplay) return skip(`${name}: its row compiles. A recording is not played again.`);
  return firstTrade(protocol, listings, context);
}

/** As many as one connection takes. */
async function busiestListings(db: Database, row: ExchangeFeedRow): Promise<Listing[]> {
  const mapped = await db
    .selectFrom("exchange_asset_map as map")
    .leftJoin("assets", "assets.asset", "map.asset")
    .select(["map.asset", "map.exchange_symbol as symbol"])
    .where("map.exchange_name", "=", row.exchange_name)
    .where("map.enabled", "=", true)
    .orderBy("assets.display_order")
    .execute();
  return mapped
    .slice(0, row.symbols_per_connection || undefined)
    .map((entry) => ({ ...entry, exchange: row.exchange_name, restSymbol: entry.symbol, quote: row.pair_suffix }));
}

/** Connects as a node does, once. */
async function firstTrade(protocol: Protocol, listings: Listing[], context: Context): Promise<Finding> {
  const { clock, signal } = context;
  const name = protocol.row.exchange_name;
  // The rest of the URL may hold a token.
  const { host } = new URL(protocol.row.ws_endpoint.trim());
  const outcome = Promise.withResolvers<Finding | undefined>();
  const tallies = feedCounters(new Metrics())(name);
  // A connection tells only its log why it ended.
  const write = (line: string): void => {
    const { cause } = JSON.parse(line);
    if (!cause) return;
    const fix = `Check ws_endpoint in its row, and that this machine may reach ${host}. Some exchanges refuse some countries.`;
    const isSilent = cause.startsWith("no trade");
    outcome.resolve(
      isSilent ? undefined : fail(`${name}: the connection to ${host} failed: ${context.cause(cause)}.`, fix),
    );
  };
  const connection = new Connection(protocol, listings, 0, {
    clock,
    tallies,
    log: createLogger("warn", { write }),
    expectSilence: false,
    onTrade: ({ listing }) => outcome.resolve(ok(`${name}: ${host} delivered a trade of ${listing.asset}.`)),
  });
  const finding = await beforeAbort(outcome.promise, signal).catch(() => undefined);
  connection.stop();
  if (finding) return finding;

  const skipped = SKIPPED.find(([reason]) => tallies.skipped[reason].count > 0);
  if (skipped) return fail(`${name}: the trades from ${host} ${skipped[1]}.`, skipped[2]);
  if (connection.refusedSymbols.length > 0) {
    const message = `${name}: no trade came, and ${host} refused ${connection.refusedSymbols.slice(0, 5).join(", ")}.`;
    return fail(message, "Correct its symbols in exchange_asset_map.");
  }
  return fail(
    `${name}: no trade came from ${host} in time.`,
    `Check that this machine may reach ${host}, and subscribe_template and trade_channel_match in its row. For a quiet market, raise --timeout.`,
  );
}
