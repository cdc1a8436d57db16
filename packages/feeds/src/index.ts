export type { Reading } from "./book/quote.ts";
export { type Catalog, loadAssetNames } from "./catalog/catalog.ts";
export { claimOrigin, LIVE, type Origin } from "./catalog/origin.ts";
export { Market } from "./market.ts";
