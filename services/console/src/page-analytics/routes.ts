import type { Plugin } from "@tickwell/core/http";
import { Type } from "typebox";
import { OFFICE } from "../admin/chapters.ts";
import { invalid, strict } from "../admin/input.ts";
import type { Office } from "../office/office.ts";
import { beaconRoute } from "./beacon-route.ts";
import { Report, readReport } from "./report.ts";

const DAYS = { usual: 30, most: 731 };

const schema = {
  ...OFFICE,
  summary: "Sum the site's views, events and funnel",
  querystring: strict({
    days: Type.Optional(Type.String({ description: `UTC days, ending with today. ${DAYS.usual} unless given.` })),
  }),
  response: { 200: Type.Object({ ...Report.properties, retention_days: Type.Integer() }) },
};

export const pageAnalyticsRoutes: Plugin<Office> = async (app, office) => {
  await app.register(beaconRoute, office);

  app.get("/admin/page-analytics", { schema }, async ({ query }) => {
    const days = Number(query.days ?? DAYS.usual);
    if (!Number.isInteger(days) || days < 1 || days > DAYS.most) {
      throw invalid(`days must be a whole number from 1 to ${DAYS.most}.`);
    }
    const report = await readReport(office.db, office.clock.now(), days);
    return { ...report, retention_days: office.parameters().page_analytics_retention_days };
  });
};
