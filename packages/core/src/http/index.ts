export { INTERNAL, PROBLEM_JSON, problemBody, refusalFor } from "../problem/index.ts";
export { AdminGate, adminRefusal, requireAdmin } from "./admin-gate.ts";
export { type App, createApp, listen, type Plugin } from "./app.ts";
export { allowAnyOrigin, answerPreflight, corsHeaderLines } from "./cors.ts";
export { presentedKey } from "./credentials.ts";
export { answerFirst, type Exchange, exchangeOf } from "./fast-path.ts";
export { type Check, type Checks, healthOf, healthRoute, opsRoutes, type Probe, probeOf } from "./health.ts";
export { type Access, listOf, orNull, pagedListOf, Time } from "./route-schema.ts";
export { Traffic } from "./traffic.ts";
