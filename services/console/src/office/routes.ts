import { FEATURE_NAMES, type Feature, followParameters, type Parameters } from "@tickwell/core/config";
import { orThrow, RefusalError } from "@tickwell/core/errors";
import type { Plugin } from "@tickwell/core/http";
import type { KeyDirectory } from "@tickwell/core/keys";
import { AddressLimiter } from "@tickwell/core/limits";
import { checkText } from "../admin/input.ts";
import { callers } from "../auth/callers.ts";
import { impactRoutes } from "../impact/routes.ts";
import { leadRoutes } from "../leads/routes.ts";
import { mailRoutes } from "../mail/routes.ts";
import { newsletterRoutes } from "../newsletters/routes.ts";
import { pageAnalyticsRoutes } from "../page-analytics/routes.ts";
import { partnerRoutes } from "../partners/routes.ts";
import { privacyRoutes } from "../privacy/routes.ts";
import { supportRoutes } from "../support/routes.ts";
import type { Office } from "./office.ts";

/** Twenty at once, for an office behind one address, and then one a minute. */
const FORMS = { perSecond: 1 / 60, burst: 20 };

const ROUTES: Record<Feature, Plugin<Office>> = {
  partners: partnerRoutes,
  support: supportRoutes,
  mail: mailRoutes,
  newsletters: newsletterRoutes,
  leads: leadRoutes,
  impact_map: impactRoutes,
  page_analytics: pageAnalyticsRoutes,
  privacy: privacyRoutes,
};

export type OfficeDependencies = Omit<Office, "parameters" | "loginOf" | "admitForm"> & { keys: KeyDirectory };

/** The back office. A feature that is switched off answers 404, and keeps its data. */
export const officeRoutes: Plugin<OfficeDependencies> = async (app, given) => {
  const forms = new AddressLimiter(FORMS);
  let parameters: Parameters;
  await followParameters(given, (current) => {
    parameters = current;
  });
  const office: Office = {
    ...given,
    parameters: () => parameters,
    loginOf: callers(given.keys, given.clock),
    admitForm: ({ ip }) => void orThrow(forms.take(ip, given.clock.now())),
  };

  for (const feature of FEATURE_NAMES) {
    await app.register(async (scope) => {
      scope.addHook("onRequest", async (request, reply) => {
        const { schema } = request.routeOptions;
        reply.header("Cache-Control", "no-store");
        if (!parameters[`feature_${feature}`] && !schema?.evenWhenOff) {
          throw new RefusalError("not_found", `This is switched off here, by the parameter feature_${feature}.`);
        }
        if (schema?.access === "login") await office.loginOf(request);
      });
      scope.addHook("preHandler", async ({ body, query, params }) => checkText([body, query, params], "the request"));
      await scope.register(ROUTES[feature], office);
    });
  }
};
