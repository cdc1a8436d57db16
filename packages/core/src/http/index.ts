export type { FastifyReply as Reply, FastifyRequest as Request } from "fastify";
export { type App, createApp, listen, type Plugin } from "./app.ts";
export { allowAnyOrigin, answerPreflight, corsHeaders } from "./cors.ts";
export { presentedKey, requireAdmin } from "./credentials.ts";
export { type Check, type Checks, healthRoute, opsRoutes } from "./health.ts";
export { INTERNAL, PROBLEM_JSON, problemBody } from "./problem.ts";
