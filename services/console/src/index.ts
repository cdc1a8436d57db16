import type { ChangeFeed, Database } from "@tickwell/core/db";
import { type Plugin, requireAdmin } from "@tickwell/core/http";
import { keyRoutes } from "./keys/routes.ts";

interface Dependencies {
  db: Database;
  changes: ChangeFeed;
  adminKey: string;
}

export const consoleService: Plugin<Dependencies> = async (app, dependencies) => {
  // One guard around the whole prefix, so that no admin route can be left open.
  await app.register(
    async (admin) => {
      admin.addHook("onRequest", requireAdmin(dependencies.adminKey));
      admin.addHook("onRequest", async (_request, reply) => void reply.header("Cache-Control", "no-store"));
      await admin.register(keyRoutes, dependencies);
    },
    { prefix: "/admin" },
  );
};
