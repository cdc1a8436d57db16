import { type Database, sql, type Tables } from "@tickwell/core/db";
import { messageOf } from "@tickwell/core/errors";
import type { Listing } from "../book/trade.ts";
import { compileProtocol, type Protocol } from "../protocol/protocol.ts";
import { AssetNames } from "./asset-names.ts";
import { type Origin, readOrigin, rowUnder } from "./origin.ts";

export interface Exchange {
  name: string;
  protocol: Protocol;
  listings: Listing[];
}

interface Asset extends Omit<Tables["assets"], "display_order"> {
  /** On enabled exchanges. */
  listings: Listing[];
}

type Category = Omit<Tables["asset_categories"], "enabled">;

/** The market tables at one moment. */
export interface Catalog {
  origin: Origin;
  /** The enabled ones. */
  exchanges: Map<string, Exchange>;
  assets: Map<string, Asset>;
  categories: Category[];
  names: AssetNames;
  /** What is wrong with each row that cannot work. Its exchange keeps its last good row, if it had one. */
  brokenRows: Map<string, string>;
  /** Of all that it was made from. */
  digest: string;
}

const DIGEST = sql<string>`encode(sha256(convert_to(concat(${sql.join(
  ["exchange_feeds", "exchange_asset_map", "assets", "asset_categories"].map(
    (table) => sql`(SELECT array_agg(t::text ORDER BY t::text) FROM ${sql.table(table)} t), ' '`,
  ),
)}), 'UTF8')), 'hex')`;

/** For a service that reads asset names but needs no prices. */
export async function loadAssetNames(db: Database): Promise<AssetNames> {
  return new AssetNames(await db.selectFrom("assets").selectAll().orderBy("display_order").execute());
}

/** Gives `previous` itself if nothing has changed, since reading thousands of rows would hold up prices. */
export async function loadCatalog(db: Database, previous: Catalog | undefined): Promise<Catalog> {
  const origin = await readOrigin(db);
  return db
    .transaction()
    .setIsolationLevel("repeatable read")
    .execute(async (tx) => {
      const { ofTables } = await tx.selectNoFrom(DIGEST.as("ofTables")).executeTakeFirstOrThrow();
      const digest = ofTables + JSON.stringify(origin);
      return digest === previous?.digest ? previous : { ...(await readCatalog(tx, origin, previous)), digest };
    });
}

async function readCatalog(
  tx: Database,
  origin: Origin,
  previous: Catalog | undefined,
): Promise<Omit<Catalog, "digest">> {
  const tables = {
    feeds: await tx.selectFrom("exchange_feeds").selectAll().orderBy("exchange_name").execute(),
    map: await tx.selectFrom("exchange_asset_map").selectAll().where("enabled", "=", true).orderBy("asset").execute(),
    assets: await tx.selectFrom("assets").selectAll().orderBy("display_order").orderBy("asset").execute(),
    categories: await tx
      .selectFrom("asset_categories")
      .select(["category_name", "description", "display_order"])
      .where("enabled", "=", true)
      .orderBy("display_order")
      .execute(),
  };

  const assets = new Map<string, Asset>(tables.assets.map((row) => [row.asset, { ...row, listings: [] }]));
  for (const { asset } of tables.map) {
    if (assets.has(asset)) continue;
    assets.set(asset, { asset, name: asset, category: null, coingecko_id: null, aliases: [], listings: [] });
  }
  // The largest assets come first, so they are subscribed first.
  const ranks = new Map([...assets.keys()].map((asset, rank) => [asset, rank]));
  const map = tables.map.toSorted((a, b) => (ranks.get(a.asset) ?? 0) - (ranks.get(b.asset) ?? 0));

  const exchanges = new Map<string, Exchange>();
  const brokenRows = new Map<string, string>();
  for (const row of tables.feeds.map((stored) => rowUnder(origin, stored)).filter(({ enabled }) => enabled)) {
    const name = row.exchange_name;
    let protocol = previous?.exchanges.get(name)?.protocol;
    try {
      protocol = compileProtocol(row);
    } catch (error) {
      brokenRows.set(name, messageOf(error));
    }
    if (!protocol) continue;
    const quote = protocol.row.pair_suffix;
    const listings = map
      .filter((entry) => entry.exchange_name === name)
      .map(({ asset: ticker, exchange_symbol: symbol, rest_symbol }) => {
        // One copy of each ticker, which a search then knows without reading it.
        const { asset } = assets.get(ticker) as Asset;
        return { exchange: name, asset, symbol, restSymbol: rest_symbol ?? symbol, quote };
      });
    for (const listing of listings) assets.get(listing.asset)?.listings.push(listing);
    exchanges.set(name, { name, protocol, listings });
  }

  const names = new AssetNames([...assets.values()]);
  return { origin, exchanges, assets, categories: tables.categories, names, brokenRows };
}
