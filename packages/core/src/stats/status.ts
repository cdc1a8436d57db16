import { Type } from "typebox";
import { type Clock, keptFor } from "../clock/index.ts";
import { orThrow } from "../errors/index.ts";
import { about, allowAnyOrigin, FeedState, field, orNull, type Plugin, type RouteSchema } from "../http/index.ts";
import { AddressLimiter } from "../limits/index.ts";
import type { Cluster, ClusterStats } from "./cluster-stats.ts";
import { mapValues } from "./counters.ts";
import { feedsOf } from "./snapshot.ts";

const KEPT_MS = 1000;
const VISITS = { perSecond: 5, burst: 60 };

type State = "operational" | "degraded";

/** What anyone may know: no names of nodes, and no figures of traffic. */
export function publicStatus({ nodes, complete }: Cluster, nowMs: number): { status: State } & Record<string, unknown> {
  const stateOf = (among: Cluster["nodes"]): State =>
    among.every(({ health, shed_share }) => health.status === "ok" && shed_share === 0) ? "operational" : "degraded";
  const services = [...new Set(nodes.flatMap((node) => node.services))].sort().map((service) => {
    const running = nodes.filter((node) => node.services.includes(service));
    return [service, { status: stateOf(running), nodes: running.length }];
  });
  // Or a console that had outlived every other node would say that all is well.
  const servesPrices = nodes.some((node) => node.services.includes("lpo"));
  return {
    status: complete && servesPrices ? stateOf(nodes) : "degraded",
    checked_at: new Date(nowMs).toISOString(),
    services: Object.fromEntries(services),
    feeds: mapValues(feedsOf(nodes), ({ status, last_trade_at }) => ({ status, last_trade_at })),
  };
}

const State = field.choice(
  ["operational", "degraded"],
  "`degraded` while a node is degraded or shedding load, or none serves prices.",
);
const Service = Type.Object({ status: State, nodes: field.integer("How many nodes run it.", 2) });
const Feed = Type.Object({ status: FeedState, last_trade_at: orNull(field.time("Its latest trade.")) });

const STATUS: RouteSchema = {
  summary: "Check the whole service",
  description: `Up to a second old. An address gets ${VISITS.perSecond} calls a second.`,
  tags: ["Status"],
  access: "open",
  errors: ["rate_limited"],
  response: {
    200: Type.Object({
      status: State,
      checked_at: field.time("When this was put together."),
      services: about(Type.Record(Type.String(), Service), "By name. A service with no node left is absent."),
      feeds: about(Type.Record(Type.String(), Feed), "By exchange."),
    }),
  },
};

export const statusRoute: Plugin<{ stats: ClusterStats; clock: Clock }> = async (app, { stats, clock }) => {
  const visitors = new AddressLimiter(VISITS);
  const status = keptFor(KEPT_MS, clock, async () => publicStatus(await stats.read(), clock.now()));
  app.get("/public/status", { schema: STATUS, onRequest: allowAnyOrigin }, ({ ip }, reply) => {
    orThrow(visitors.take(ip, clock.now()));
    reply.header("Cache-Control", "no-store");
    return status();
  });
};
