import { requireParameters } from "@tickwell/core/config";
import type { Database, Row } from "@tickwell/core/db";
import { messageOf, OperatorError } from "@tickwell/core/errors";
import { readCapped } from "@tickwell/core/fetch";

/** CoinGecko's largest page. */
const PAGE = 250;
const TIMEOUT_MS = 20_000;
const MAX_BYTES = 4 * 1024 * 1024;

export type Supply = Row<"asset_supplies">;

export async function putSupplies(db: Database, supplies: Supply[]): Promise<void> {
  for (const supply of supplies) {
    await db
      .insertInto("asset_supplies")
      .values(supply)
      .onConflict((conflict) => conflict.column("asset").doUpdateSet(supply))
      .execute();
  }
}

/** Reads the supply of every asset with a CoinGecko id from `fundamentals_url`, and returns how many it got. */
export async function fetchSupplies(db: Database, nowMs: number, apiKey: string | undefined): Promise<number> {
  const { fundamentals_url } = await requireParameters(db, "fundamentals_url");
  if (!fundamentals_url) return 0;
  const source = new URL(fundamentals_url).host;
  const rows = await db
    .selectFrom("assets")
    .select(["asset", "coingecko_id"])
    .where("coingecko_id", "is not", null)
    .execute();
  const byId = new Map(rows.map(({ asset, coingecko_id }) => [coingecko_id, asset]));
  const amount = (value: unknown): number | null => (typeof value === "number" && value > 0 ? value : null);

  const supplies: Supply[] = [];
  for (let first = 0; first < rows.length; first += PAGE) {
    const ids = [...byId.keys()].slice(first, first + PAGE).join();
    const query = new URLSearchParams({ vs_currency: "usd", per_page: String(PAGE), ids });
    const coins = await fetchCoins(`${fundamentals_url}/coins/markets?${query}`, apiKey).catch((error: unknown) => {
      throw new OperatorError(`Could not read supplies from ${source}: ${messageOf(Object(error).cause ?? error)}.`);
    });
    for (const coin of coins.map(Object)) {
      const [asset, circulating_supply] = [byId.get(coin.id), amount(coin.circulating_supply)];
      if (!asset || !circulating_supply) continue;
      const [total_supply, max_supply] = [amount(coin.total_supply), amount(coin.max_supply)];
      supplies.push({ asset, circulating_supply, total_supply, max_supply, source, fetched_at: new Date(nowMs) });
    }
  }
  await db.transaction().execute((tx) => putSupplies(tx, supplies));
  return supplies.length;
}

async function fetchCoins(url: string, apiKey: string | undefined): Promise<unknown[]> {
  // CoinGecko refuses a key in the header of its other kind of plan.
  const header = new URL(url).host.startsWith("pro-") ? "x-cg-pro-api-key" : "x-cg-demo-api-key";
  const response = await fetch(url, {
    headers: apiKey ? { [header]: apiKey } : {},
    redirect: "error",
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  const bytes = await readCapped(response, MAX_BYTES);
  if (!response.ok) throw new Error(`HTTP ${response.status}`);
  const coins: unknown = JSON.parse(bytes.toString());
  if (!Array.isArray(coins)) throw new Error("its answer is not a list of coins");
  return coins;
}
