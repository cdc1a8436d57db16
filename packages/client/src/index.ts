export type { components, paths } from "./api.gen.ts";
export { TickwellError } from "./error.ts";
export type { Answer, Body, Call, PagedRoute, Price, Query, Route, Row, Signal } from "./routes.ts";
export type { PriceStream, Session, StreamOptions } from "./stream.ts";
export { Tickwell } from "./tickwell.ts";
export type { Options } from "./transport.ts";
export { type VerifyOptions, verifyDatagram, verifyWebhook, type WebhookEvent } from "./webhooks.ts";
