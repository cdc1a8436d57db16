import type { Listing } from "../book/trade.ts";
import type { Catalog } from "./catalog.ts";

/** An asset's listings or, for a ticker outside the map, the likely ones on the exchanges that may be asked. */
export function listingsOf({ assets, exchanges }: Catalog, asset: string): Listing[] {
  return (
    assets.get(asset)?.listings ??
    [...exchanges.values()].flatMap(({ name, protocol, listings }) => {
      const symbol = protocol.rest?.guessSymbol(asset);
      // The guess can be another asset's symbol, as CGLD-USD is Celo's.
      if (!symbol || listings.some((listing) => listing.restSymbol === symbol)) return [];
      return [{ exchange: name, asset, symbol, restSymbol: symbol, quote: protocol.row.pair_suffix }];
    })
  );
}

export function isListed(catalog: Catalog, { asset, exchange, symbol, quote }: Listing): boolean {
  return listingsOf(catalog, asset).some(
    (listing) => listing.exchange === exchange && listing.symbol === symbol && listing.quote === quote,
  );
}
