export type { Band } from "./book/price-rule.ts";
export { plainDecimal, type Quote, type Reading } from "./book/quote.ts";
export { type Catalog, loadAssetNames } from "./catalog/catalog.ts";
export { claimOrigin, LIVE, type Origin } from "./catalog/origin.ts";
export { Market, type PriceWatch } from "./market.ts";
export { compileProtocol, type Protocol } from "./protocol/protocol.ts";
export { type DryRun, dryRun } from "./stream/dry-run.ts";
