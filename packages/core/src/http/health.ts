import type { FastifySchema } from "fastify";
import { Type } from "typebox";
import { exposition, type Metrics, type Scrape } from "../telemetry/index.ts";
import type { Plugin } from "./app.ts";
import { allowAnyOrigin } from "./cors.ts";
import { about, FeedState, field, orNull } from "./route-schema.ts";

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

const HEALTH: FastifySchema = {
  summary: "Check one node",
  description: "The health of the node that answers. It is always 200, since a degraded node still serves.",
  tags: ["Status"],
  access: "open",
  response: {
    200: Type.Object({
      status: field.choice(["ok", "degraded"], "`degraded` if a store is down, no feed is live, or usage is held up."),
      postgres: field.choice(["up", "down"], "The database."),
      valkey: field.choice(["up", "down", "not_configured"], "The shared cache."),
      feeds: Type.Optional(
        about(Type.Record(Type.String(), FeedState), "By exchange, on a node that has feeds.", { coinbase: "live" }),
      ),
      usage: Type.Optional(field.choice(["shipping", "waiting", "refusing"], "Whether usage is being recorded.")),
      udp: Type.Optional(field.choice(["batched", "dgram"], "How the node reads its UDP port.")),
      last_scan: Type.Optional(
        orNull(field.time("When the signal engine last ran, on a node with `lpo` or `market`.")),
      ),
      signals_today: Type.Optional(field.integer("Since midnight UTC.", 7)),
      algorithm_profile: Type.Optional(field.text("The signal engine's profile.", "mid")),
      data_source_mode: Type.Optional(field.choice(["simulator", "real"], "What the signals are made from.")),
    }),
  },
};

/** Always 200: a degraded node still serves, and must not be taken out of rotation for it. */
export const healthRoute: Plugin<{ checks: Checks }> = async (app, { checks }) => {
  app.get("/health", { schema: HEALTH, onRequest: allowAnyOrigin }, () => healthOf(checks));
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
