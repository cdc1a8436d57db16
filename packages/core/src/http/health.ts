import { exposition, type Metrics, type Scrape } from "../telemetry/index.ts";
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

export function healthOf(checks: Checks): { status: "ok" | "degraded" } & Record<string, unknown> {
  const results = [...checks].map(([name, check]) => ({ name, ...check() }));
  return {
    status: results.some((result) => result.degraded) ? "degraded" : "ok",
    ...Object.fromEntries(results.map((result) => [result.name, result.report])),
  };
}

/** Always 200: a degraded node still serves, and must not be taken out of rotation for it. */
export const healthRoute: Plugin<{ checks: Checks }> = async (app, { checks }) => {
  app.get("/health", { onRequest: allowAnyOrigin }, () => healthOf(checks));
};

/** What the ops routes ask of one process, or of several. */
export interface Probe {
  /** Why it should get no traffic. */
  reasons(): Promise<string[]>;
  series(): Promise<Scrape>;
}

export function probeOf({ checks, metrics }: { checks: Checks; metrics: Metrics }): Probe {
  return {
    reasons: async () => [...checks.values()].flatMap((check) => check().notReady ?? []),
    series: () => metrics.registry.getMetricsAsJSON(),
  };
}

export const opsRoutes: Plugin<{ probe: Probe }> = async (app, { probe }) => {
  app.get("/live", () => ({ status: "live" }));

  app.get("/ready", async (_request, reply) => {
    const reasons = await probe.reasons();
    if (reasons.length === 0) return { status: "ready" };
    reply.code(503);
    return { status: "not_ready", reasons };
  });

  app.get("/metrics", async (_request, reply) => {
    const { type, text } = await exposition(await probe.series());
    return reply.type(type).send(text);
  });
};
