export type { FastifyReply as Reply, FastifyRequest as Request } from "fastify";
export { INTERNAL, PROBLEM_JSON, problemBody, refusalFor } from "../problem/index.ts";
export { AdminGate, actorOf, adminRefusal, claimsAdmin, requireAdmin } from "./admin-gate.ts";
export { type App, createApp, listen, type Plugin } from "./app.ts";
export { allowAnyOrigin, answerPreflight, corsHeaderLines } from "./cors.ts";
export { isFromOwnPage, LOGIN_COOKIE, presentedKey, presentedLogin } from "./credentials.ts";
export { answerFirst, type Exchange, exchangeOf } from "./fast-path.ts";
export { type Check, type Checks, healthOf, healthRoute, opsRoutes, type Probe, probeOf } from "./health.ts";
export {
  type Access,
  about,
  type EventSchema,
  FeedState,
  field,
  listOf,
  named,
  orNull,
  pagedListOf,
  type RouteSchema,
  Time,
} from "./route-schema.ts";
export { Traffic } from "./traffic.ts";
