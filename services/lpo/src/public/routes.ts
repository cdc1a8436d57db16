import { type Clock, keptFor } from "@tickwell/core/clock";
import { orThrow } from "@tickwell/core/errors";
import { allowAnyOrigin, answerPreflight, listOf, type Plugin, type RouteSchema } from "@tickwell/core/http";
import { AddressLimiter } from "@tickwell/core/limits";
import { type Market, Price } from "@tickwell/feeds";
import { pricesIn } from "../prices/desk.ts";

const ASSETS = 10;
const KEPT_MS = 5000;
/** A page asks once in 5 s, and an office shares an address. */
const VISITS = { perSecond: 2, burst: 30 };

const schema: RouteSchema = {
  summary: "Get ten prices without a key",
  description: `The first ten assets, up to 5 s old. An address gets ${VISITS.perSecond} calls a second, in bursts of ${VISITS.burst}.`,
  tags: ["Prices"],
  access: "open",
  errors: ["rate_limited"],
  response: { 200: listOf(Price) },
};

/** A taste of the prices for those with no key. It is neither metered nor billed. */
export const publicRoutes: Plugin<{ market: Market; clock: Clock }> = async (app, { market, clock }) => {
  const visitors = new AddressLimiter(VISITS);
  const body = keptFor(KEPT_MS, clock, async () => {
    const listed = market.catalog.assets.values().filter(({ listings }) => listings.length > 0);
    const results = await Promise.all(listed.take(ASSETS).map(({ asset }) => market.price(asset, clock.now())));
    return `{"data":[${pricesIn(results).map(({ json }) => json)}]}`;
  });

  app.get("/public/prices", { schema, onRequest: allowAnyOrigin }, async ({ ip }, reply) => {
    orThrow(visitors.take(ip, clock.now()));
    return reply
      .type("application/json; charset=utf-8")
      .header("Cache-Control", "no-store")
      .send(await body());
  });
  app.options("/public/prices", answerPreflight);
};
