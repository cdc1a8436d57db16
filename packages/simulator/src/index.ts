export { type ChannelServices, startChannelServices } from "./channels/server.ts";
export { type Exchanges, type ExchangesOptions, type Listing, startExchanges } from "./exchanges/server.ts";

export { type Inbox, type InboxOptions, startInbox } from "./inbox/server.ts";
export { type LocalQueue, type QueueOptions, startQueue } from "./queue/server.ts";
export { type Replay, startReplay } from "./replay/server.ts";
export { type StripeStandIn, startStripe } from "./stripe/server.ts";
export { startTranslate, type TranslateOptions } from "./translate/server.ts";
