export { type ChannelServices, startChannelServices } from "./channels/server.ts";
export { type Exchanges, type ExchangesOptions, type Listing, startExchanges } from "./exchanges/server.ts";
export type { VenueControl, VenueStats } from "./exchanges/venue.ts";
export { type Inbox, type InboxMail, type InboxOptions, startInbox } from "./inbox/server.ts";
export { type LocalQueue, type QueueOptions, startQueue } from "./queue/server.ts";
export { type Replay, type ReplayOptions, startReplay } from "./replay/server.ts";
export { type StripeOptions, type StripeStandIn, startStripe } from "./stripe/server.ts";
export { startTranslate, type TranslateOptions, type TranslateStandIn } from "./translate/server.ts";
