export { listOffers, type Offer } from "./goods.ts";
export { type PriceList, readPriceList } from "./price-list.ts";
