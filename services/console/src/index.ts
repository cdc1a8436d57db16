import type { Checks, Plugin } from "@tickwell/core/http";
import { accountRoutes } from "./account/routes.ts";
import { checkText } from "./admin/input.ts";
import { reloadRoutes } from "./admin/reload-routes.ts";
import { webAppRoutes } from "./app/routes.ts";
import { auditRoutes } from "./audit/routes.ts";
import { linkRoutes } from "./billing/link-routes.ts";
import { type BillingDependencies, billingRoutes } from "./billing/routes.ts";
import { cleanupRoutes } from "./cleanup/routes.ts";
import { customerRoutes } from "./customers/routes.ts";
import { type DeadLetterDependencies, deadLetterRoutes } from "./dead-letters/routes.ts";
import { exchangeRoutes } from "./exchanges/routes.ts";
import { jobRoutes } from "./jobs/routes.ts";
import { keyRoutes } from "./keys/routes.ts";
import { type OfficeDependencies, officeRoutes } from "./office/routes.ts";
import { parameterRoutes } from "./parameters/routes.ts";
import { settingRoutes } from "./parameters/setting-routes.ts";
import { profileRoutes } from "./profiles/routes.ts";
import { referenceRoutes } from "./reference/routes.ts";
import { revenueRoutes } from "./revenue/routes.ts";
import { consoleHealthRoute } from "./stats/health-route.ts";
import { type StatsDependencies, statsRoutes } from "./stats/routes.ts";
import { tierRoutes } from "./tiers/routes.ts";
import { userRoutes } from "./users/routes.ts";

interface Dependencies extends BillingDependencies, StatsDependencies, DeadLetterDependencies, OfficeDependencies {
  checks: Checks;
}

export const consoleService: Plugin<Dependencies> = async (app, dependencies) => {
  await app.register(webAppRoutes);
  await app.register(consoleHealthRoute, dependencies);
  await app.register(referenceRoutes);
  await app.register(billingRoutes, dependencies);
  await app.register(userRoutes, dependencies);
  await app.register(accountRoutes, dependencies);
  await app.register(officeRoutes, dependencies);
  // The app itself guards every route under an admin prefix.
  await app.register(
    async (admin) => {
      await admin.register(keyRoutes, dependencies);
      await admin.register(linkRoutes, dependencies);
      await admin.register(profileRoutes, dependencies);
      await admin.register(statsRoutes, dependencies);
      await admin.register(operationRoutes, dependencies);
    },
    { prefix: "/admin" },
  );
  await app.register(async (admin) => admin.register(versionedRoutes, dependencies), { prefix: "/api/v1/admin" });
};

const versionedRoutes: Plugin<Dependencies> = async (app, dependencies) => {
  app.addHook("preHandler", async ({ body, query, params }) => checkText([body, query, params], "the request"));
  await app.register(jobRoutes, dependencies);
  await app.register(settingRoutes, dependencies);
  await app.register(cleanupRoutes, dependencies);
};

const operationRoutes: Plugin<Dependencies> = async (app, dependencies) => {
  app.addHook("preHandler", async ({ body, query, params }) => checkText([body, query, params], "the request"));
  await app.register(exchangeRoutes, dependencies);
  await app.register(tierRoutes, dependencies);
  await app.register(parameterRoutes, dependencies);
  await app.register(reloadRoutes, dependencies);
  await app.register(jobRoutes, dependencies);
  await app.register(deadLetterRoutes, dependencies);
  await app.register(auditRoutes, dependencies);
  await app.register(customerRoutes, dependencies);
  await app.register(revenueRoutes, dependencies);
};
