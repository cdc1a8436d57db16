import type { Plugin } from "@tickwell/core/http";
import { webAppRoutes } from "./app/routes.ts";
import { linkRoutes } from "./billing/link-routes.ts";
import { type BillingDependencies, billingRoutes } from "./billing/routes.ts";
import { keyRoutes } from "./keys/routes.ts";
import { profileRoutes } from "./profiles/routes.ts";
import { type StatsDependencies, statsRoutes } from "./stats/routes.ts";
import { userRoutes } from "./users/routes.ts";

interface Dependencies extends BillingDependencies, StatsDependencies {}

export const consoleService: Plugin<Dependencies> = async (app, dependencies) => {
  await app.register(webAppRoutes);
  await app.register(billingRoutes, dependencies);
  await app.register(userRoutes, dependencies);
  // The app itself guards every route under an admin prefix.
  await app.register(
    async (admin) => {
      await admin.register(keyRoutes, dependencies);
      await admin.register(linkRoutes, dependencies);
      await admin.register(profileRoutes, dependencies);
      await admin.register(statsRoutes, dependencies);
    },
    { prefix: "/admin" },
  );
};
