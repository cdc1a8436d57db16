import type { Metrics } from "../telemetry/index.ts";
import type { Plugin } from "./app.ts";
import { allowAnyOrigin } from "./cors.ts";

/** What one part of a node says of itself. Checks read memory only, so anyone may ask as often as they like. */
export interface Check {
  /** Shown in `/health`, under the check's name. */
  report: unknown;
  /** The node works, but not as well as it should. */
  degraded?: boolean;
  /** Why the node should get no traffic. */
  notReady?: string | undefined;
}

export type Checks = Map<string, () => Check>;

/** Always 200: a degraded node still serves, and must not be taken out of rotation for it. */
export const healthRoute: Plugin<{ checks: Checks }> = async (app, { checks }) => {
  app.get("/health", { onRequest: allowAnyOrigin }, () => {
    const results = [...checks].map(([name, check]) => ({ name, ...check() }));
    return {
      status: results.some((result) => result.degraded) ? "degraded" : "ok",
      ...Object.fromEntries(results.map((result) => [result.name, result.report])),
    };
  });
};

export const opsRoutes: Plugin<{ checks: Checks; metrics: Metrics }> = async (app, { checks, metrics }) => {
  app.get("/live", () => ({ status: "live" }));

  app.get("/ready", (_request, reply) => {
    const reasons = [...checks.values()].flatMap((check) => check().notReady ?? []);
    if (reasons.length === 0) return { status: "ready" };
    reply.code(503);
    return { status: "not_ready", reasons };
  });

  app.get("/metrics", (_request, reply) => {
    reply.type(metrics.registry.contentType);
    return metrics.registry.metrics();
  });
};
