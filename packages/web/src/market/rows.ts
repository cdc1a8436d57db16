import type { Answer } from "@tickwell/client";

export type Row = Answer<"GET /api/v1/market">["data"][number];
/** Each asset's sampled prices, oldest first. */
export type Histories = ReadonlyMap<string, readonly (number | null)[]>;

export interface Sort {
  by: "rank" | "asset" | "price" | "change" | "sources" | "age";
  descending: boolean;
}

/** Null unless the price can be trusted. */
export function soundPrice({ price, stale, disputed }: Row): number | null {
  return stale || disputed ? null : price;
}

/** Since the first sample. */
export function changeOf(row: Row, history: readonly (number | null)[] | undefined): number | null {
  const [first, last] = [history?.find((price) => price !== null), soundPrice(row)];
  return first && last ? last / first - 1 : null;
}

/** Tickers in that order. Those without the figure come last either way. */
export function sortedAssets(rows: readonly Row[], histories: Histories, { by, descending }: Sort): string[] {
  const keyed = rows.map((row, rank) => {
    const { asset, price, sources, age_seconds: age } = row;
    return { asset, key: { rank, asset, price, sources, age, change: changeOf(row, histories.get(asset)) }[by] };
  });
  keyed.sort(({ key: a }, { key: b }) => {
    if (a === null || b === null) return Number(a === null) - Number(b === null);
    return a === b ? 0 : a < b === descending ? 1 : -1;
  });
  return keyed.map(({ asset }) => asset);
}

/** Takes a ticker or a name as people type it, in a pair too: "btc", "$BTC", "BTC/USD", "bit". */
export function matcherOf(search: string): (named: { asset: string; name: string }) => boolean {
  const squash = (text: string): string =>
    text
      .normalize("NFKC")
      .toLowerCase()
      .replace(/[\s$/_.-]/g, "");
  const wanted = squash(search);
  if (wanted === "") return () => true;
  const base = wanted.replace(/usdt?$/, "");
  return ({ asset, name }) => squash(asset).includes(wanted) || squash(name).includes(wanted) || squash(asset) === base;
}
