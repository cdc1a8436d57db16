import { orThrow, RefusalError } from "@tickwell/core/errors";
import { field, type Plugin, presentedKey, presentedLogin } from "@tickwell/core/http";
import { AddressLimiter } from "@tickwell/core/limits";
import { Type } from "typebox";
import type { ReportDependencies, ReportDesk } from "../desk.ts";
import { countReports } from "../log/report-log.ts";
import { Overview, readOverview } from "./overview.ts";

/** A page asks every few seconds, and at once for each range or key that is chosen. */
const LOOKS = { perSecond: 1, burst: 30 };

const schema = {
  summary: "A key's recent totals, at no cost in reports",
  description: "For a login, with `X-Key-Id` naming one of its keys. An API key cannot call it.",
  tags: ["Reports"],
  access: "login",
  reads: { headers: Type.Object({ "X-Key-Id": field.uuid("The key to report on.") }) },
  errors: ["rate_limited", "invalid_key", "payment_required"],
  querystring: Type.Object({ days: Type.Optional(Type.Enum(["7", "30", "90"], { description: "30 by default." })) }),
  response: { 200: Overview },
} as const;

/** The web app's usage page. */
export const overviewRoutes: Plugin<ReportDependencies & { desk: ReportDesk }> = async (app, dependencies) => {
  const { desk, queries, keys, clock } = dependencies;
  const accounts = new AddressLimiter(LOOKS);

  app.get("/reports/overview", { schema }, async (request, reply) => {
    const { user_id } = orThrow(await keys.logins.authenticate(presentedLogin(request)));
    orThrow(accounts.take(`account ${user_id}`, clock.now()));
    const credential = presentedKey(request.headers);
    // With a key's secret, any login would get that key's totals free.
    if (typeof credential !== "object")
      throw new RefusalError("invalid_request", "Name one of your keys in X-Key-Id, and send no API key.");
    const key = await desk.authenticate(credential);

    using _turn = await desk.turns.take(key.id);
    const overview = await readOverview(queries, key.id, Number(request.query.days ?? 30), clock.now());
    const { done, running } = await countReports(queries, key.id, clock.now());
    const [limit, used] = [key.report_limit, done + running];
    reply.header("Cache-Control", "no-store");
    return { ...overview, reports: { limit, used, remaining: limit === null ? null : Math.max(0, limit - used) } };
  });
};
