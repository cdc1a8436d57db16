import type { Clock } from "@tickwell/core/clock";
import { type ChangeFeed, type Database, sql } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { listOf, orNull, type Plugin, Time } from "@tickwell/core/http";
import { feedsOf, readStored, type SnapshotSources, takeSnapshot, totalsOf } from "@tickwell/core/stats";
import { Type } from "typebox";
import { auditedChange } from "../admin/change.ts";
import { CLUSTER } from "../admin/chapters.ts";
import { Cluster, DailySnapshot, QueueDepth, Stored, Totals } from "./answers.ts";

const DAYS = { usual: 30, most: 400 };

const OneNode = Type.Object({ node: Type.Optional(Type.String()) });
const Listing = Type.Object({ limit: Type.Optional(Type.String({ pattern: "^[1-9][0-9]*$" })) });

export interface StatsDependencies extends SnapshotSources {
  db: Database;
  changes: ChangeFeed;
  clock: Clock;
  queueUrl: string | undefined;
}

export const statsRoutes: Plugin<StatsDependencies> = async (app, dependencies) => {
  const { db, stats, clock } = dependencies;

  const totals = {
    ...CLUSTER,
    summary: "Show the cluster's counters",
    querystring: OneNode,
    errors: ["not_found"] as const,
    response: { 200: Totals },
  };
  // The cluster's, not this node's: behind a load balancer nobody chooses the node, and a console answers no prices.
  app.get("/stress-stats", { schema: totals }, async ({ query }) => {
    const { nodes, complete } = await stats.read();
    const chosen = nodes.filter(({ cluster_node }) => (query.node ?? cluster_node) === cluster_node);
    if (chosen.length === 0)
      throw new RefusalError("not_found", "No node has that name. /admin/cluster-stats lists them.");
    return { nodes: chosen.length, complete, ...totalsOf(chosen) };
  });

  const nodes = { ...CLUSTER, summary: "Show every node, with totals and feeds", response: { 200: Cluster } };
  app.get("/cluster-stats", { schema: nodes }, async () => {
    const cluster = await stats.read();
    return { ...cluster, totals: totalsOf(cluster.nodes), feeds: feedsOf(cluster.nodes) };
  });

  const queue = {
    ...CLUSTER,
    summary: "Show the depth of the usage queue",
    response: { 200: Type.Object({ status: Type.Enum(["up", "down", "not_configured"]), depth: orNull(QueueDepth) }) },
  };
  app.get("/queue-stats", { schema: queue }, async () => {
    if (dependencies.queueUrl === undefined) return { status: "not_configured" as const, depth: null };
    const depth = await dependencies.queueDepth();
    return { status: depth ? ("up" as const) : ("down" as const), depth };
  });

  const stored = { ...CLUSTER, summary: "Show what Postgres knows of the last day", response: { 200: Stored } };
  app.get("/database-stats", { schema: stored }, () => readStored(db, clock.now()));

  app.route({
    method: ["GET", "POST"],
    url: "/stress-reset",
    exposeHeadRoute: false,
    schema: { ...CLUSTER, summary: "Start the counters afresh", response: { 200: Type.Object({ reset_at: Time }) } },
    async handler(request) {
      await auditedChange(dependencies, request, "stats", async ({ tx, record }) => {
        await stats.reset(tx);
        await record("stats.reset", {});
      });
      return { reset_at: new Date(clock.now()) };
    },
  });

  const daily = {
    ...CLUSTER,
    summary: "List the daily snapshots",
    querystring: Listing,
    response: { 200: listOf(DailySnapshot) },
  };
  app.get("/snapshots", { schema: daily }, async ({ query }) => {
    const rows = await db
      .selectFrom("system_snapshots")
      .select([sql<string>`day::text`.as("day"), "taken_at", "snapshot"])
      .orderBy("system_snapshots.day", "desc")
      .limit(Math.min(Number(query.limit ?? DAYS.usual), DAYS.most))
      .execute();
    return { data: rows.map(({ snapshot, ...when }) => ({ ...when, ...snapshot })) };
  });

  const taking = { ...CLUSTER, summary: "Take today's snapshot now", response: { 201: DailySnapshot } };
  app.post("/snapshots", { schema: taking }, async (_request, reply) =>
    reply.code(201).send(await takeSnapshot(db, dependencies, clock.now())),
  );
};
