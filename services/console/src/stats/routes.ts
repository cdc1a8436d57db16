import { audit } from "@tickwell/core/audit";
import type { Clock } from "@tickwell/core/clock";
import { type ChangeFeed, type Database, sql } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import type { Plugin } from "@tickwell/core/http";
import { feedsOf, type SnapshotSources, takeSnapshot, totalsOf } from "@tickwell/core/stats";
import { Type } from "typebox";

const DAYS = { usual: 30, most: 400 };

const OneNode = Type.Object({ node: Type.Optional(Type.String()) });
const Listing = Type.Object({ limit: Type.Optional(Type.String({ pattern: "^[1-9][0-9]*$" })) });

export interface StatsDependencies extends SnapshotSources {
  db: Database;
  changes: ChangeFeed;
  clock: Clock;
}

export const statsRoutes: Plugin<StatsDependencies> = async (app, dependencies) => {
  const { db, changes, stats, clock } = dependencies;

  // The cluster's, not this node's: behind a load balancer nobody chooses the node, and a console answers no prices.
  app.get("/stress-stats", { schema: { querystring: OneNode } }, async ({ query }) => {
    const { nodes, complete } = await stats.read();
    const chosen = nodes.filter(({ cluster_node }) => (query.node ?? cluster_node) === cluster_node);
    if (chosen.length === 0)
      throw new RefusalError("not_found", "No node has that name. /admin/cluster-stats lists them.");
    return { nodes: chosen.length, complete, ...totalsOf(chosen) };
  });

  app.get("/cluster-stats", async () => {
    const cluster = await stats.read();
    return { ...cluster, totals: totalsOf(cluster.nodes), feeds: feedsOf(cluster.nodes) };
  });

  app.route({
    method: ["GET", "POST"],
    url: "/stress-reset",
    exposeHeadRoute: false,
    async handler() {
      await db.transaction().execute(async (tx) => {
        await stats.reset(tx);
        await audit(tx, { actor: "admin", action: "stats.reset", api_key_id: null, details: {} });
      });
      await changes.refresh("stats");
      return { reset_at: new Date(clock.now()) };
    },
  });

  app.get("/snapshots", { schema: { querystring: Listing } }, async ({ query }) => {
    const rows = await db
      .selectFrom("system_snapshots")
      .select([sql<string>`day::text`.as("day"), "taken_at", "snapshot"])
      .orderBy("system_snapshots.day", "desc")
      .limit(Math.min(Number(query.limit ?? DAYS.usual), DAYS.most))
      .execute();
    return { data: rows.map(({ snapshot, ...when }) => ({ ...when, ...snapshot })) };
  });

  app.post("/snapshots", async (_request, reply) =>
    reply.code(201).send(await takeSnapshot(db, dependencies, clock.now())),
  );
};
