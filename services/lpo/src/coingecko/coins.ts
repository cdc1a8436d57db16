import type { Catalog } from "@tickwell/feeds";

/** CoinGecko's currencies that are parts of a bitcoin. An asset with such a ticker must not answer for them. */
const BITCOIN_UNITS = ["sats", "bits"];

export type Lookup = "ids" | "names" | "symbols";

/** The assets on a feed, under CoinGecko's names for them. Each map leads from lower case to a ticker. */
export interface Coins extends Record<Lookup | "currencies", Map<string, string>> {
  list: { id: string; symbol: string; name: string }[];
}

const known = new WeakMap<Catalog, Coins>();

export function coinsOf(catalog: Catalog): Coins {
  const coins = known.get(catalog) ?? index(catalog);
  known.set(catalog, coins);
  return coins;
}

/** Nothing is guessed: at CoinGecko, an id that looks like one coin's ticker can be another coin's. */
function index({ assets }: Catalog): Coins {
  const priced = [...assets.values()].filter(({ listings }) => listings.length > 0);
  const symbols = priced.map(({ asset }) => [asset.toLowerCase(), asset] as const);
  const list = priced.flatMap(({ asset, name, coingecko_id: id }) =>
    id ? [{ id, symbol: asset.toLowerCase(), name }] : [],
  );
  return {
    list,
    ids: new Map(list.map(({ id, symbol }) => [id.toLowerCase(), symbol.toUpperCase()])),
    // Where two assets share a name, the earlier, larger one keeps it.
    names: new Map(priced.toReversed().map(({ asset, name }) => [name.toLowerCase(), asset])),
    symbols: new Map(symbols),
    currencies: new Map(symbols.filter(([symbol]) => symbol !== "usd" && !BITCOIN_UNITS.includes(symbol))),
  };
}
