import type { IncomingHttpHeaders } from "node:http";
import { Refusal } from "@tickwell/core/errors";
import { allowAnyOrigin, type Exchange, exchangeOf, type Plugin, presentedKey } from "@tickwell/core/http";
import type { Market } from "@tickwell/feeds";
import type { Dialect, Question } from "../prices/desk.ts";
import { ratesHeaderLines } from "../prices/rates.ts";
import { coinsOf } from "./coins.ts";
import { type Query, readOrder, readWord } from "./order.ts";
import { pricesJson, sift, staleIn, tickersIn, withheldIn } from "./prices.ts";
import { headerLine, send, sendError } from "./reply.ts";
import { COINS_LIST, PING, SIMPLE_PRICE, VS_CURRENCIES } from "./schemas.ts";

const PATHS = {
  price: "/api/v3/simple/price",
  currencies: "/api/v3/simple/supported_vs_currencies",
  coins: "/api/v3/coins/list",
  ping: "/api/v3/ping",
};

/** It is recorded as a refusal and spends no quota, though CoinGecko's way is to answer 200. */
const NOTHING_KNOWN = new Refusal("unknown_asset", "No coin is known, or no currency.");

interface Dependencies {
  market: Market;
  /** Puts a request in the same line as those of /price. */
  serve(exchange: Exchange, queryType: Question["queryType"], assets: Question["assets"], dialect: Dialect): void;
}

/** The routes that a program written for CoinGecko calls for prices. */
export const coinGeckoRoutes: Plugin<Dependencies> = async (app, { market, serve }) => {
  // A HEAD would be billed for prices that it does not carry.
  app.get<{ Querystring: Query }>(PATHS.price, { schema: SIMPLE_PRICE, exposeHeadRoute: false }, (request, reply) => {
    const exchange = exchangeOf(reply.hijack().raw);
    const secret = keyIn(request);
    const order = readOrder(request.query, coinsOf(market.catalog));
    if (order instanceof Refusal)
      return serve(
        exchange,
        "prices",
        order,
        fixedAnswer(secret, () => ({})),
      );

    const isEmpty = order.coins.size === 0 || order.currencies.size === 0;
    serve(exchange, "prices", isEmpty ? NOTHING_KNOWN : tickersIn(order), {
      secret,
      sift: (results) => sift(order, results),
      send(exchange, caller, outcome) {
        if (outcome instanceof Refusal && outcome !== NOTHING_KNOWN) return sendError(exchange, caller, outcome);
        const results = Array.isArray(outcome) ? outcome : [];
        const withheld = withheldIn(order, results);
        const lines =
          headerLine("Tickwell-Withheld", withheld) +
          headerLine("Tickwell-Stale", staleIn(results)) +
          ratesHeaderLines(market);
        if (!isEmpty && results.every((result) => result instanceof Refusal)) {
          const detail = `No sound price can be given just now (${withheld}). Try again shortly.`;
          return sendError(exchange, caller, new Refusal("price_unavailable", detail, 5), lines);
        }
        send(exchange, caller, 200, pricesJson(order, results, market.figures, caller.timeMs), lines);
      },
    });
  });

  /** These name no asset, so they count against the key's rate and spend no quota. */
  function serveFree(path: string, schema: typeof PING, answer: (query: Query) => unknown): void {
    app.get<{ Querystring: Query }>(path, { schema }, (request, reply) => {
      const dialect = fixedAnswer(keyIn(request), () => answer(request.query));
      serve(exchangeOf(reply.hijack().raw), "prices", [], dialect);
    });
  }
  serveFree(PATHS.ping, PING, () => ({
    gecko_says: market.catalog.origin.mode === "live" ? "Tickwell is up." : "Tickwell is up, with simulated prices.",
  }));
  serveFree(PATHS.currencies, VS_CURRENCIES, () => ["usd", ...coinsOf(market.catalog).currencies.keys()]);
  serveFree(PATHS.coins, COINS_LIST, ({ status, include_platform }) => {
    const list = readWord(status) === "inactive" ? [] : coinsOf(market.catalog).list;
    return /^(true|1|yes)$/.test(readWord(include_platform))
      ? list.map((coin) => ({ ...coin, platforms: null }))
      : list;
  });

  app.get("/api/v3/*", { schema: { hide: true, access: "open" }, onRequest: allowAnyOrigin }, (_request, reply) => {
    reply.code(404).send({ error: `Of CoinGecko's routes, Tickwell has only ${Object.values(PATHS).join(", ")}.` });
  });
  // CoinGecko's clients add headers of their own.
  app.options("/api/v3/*", { onRequest: allowAnyOrigin }, (_request, reply) => {
    reply
      .code(204)
      .headers({ "Access-Control-Allow-Headers": "*, Authorization", "Access-Control-Max-Age": "86400" })
      .send();
  });
};

function fixedAnswer(secret: Dialect["secret"], answer: () => unknown): Dialect {
  return {
    secret,
    send(exchange, caller, outcome) {
      if (outcome instanceof Refusal) sendError(exchange, caller, outcome);
      else send(exchange, caller, 200, JSON.stringify(answer()));
    },
  };
}

/** Any of CoinGecko's four places, and then our own. No log or usage row holds a URL. */
function keyIn({ headers, query }: { headers: IncomingHttpHeaders; query: Query }): Dialect["secret"] {
  const places = [
    headers["x-cg-pro-api-key"],
    headers["x-cg-demo-api-key"],
    query.x_cg_pro_api_key,
    query.x_cg_demo_api_key,
  ];
  const keys = places.flat().map((value) => (typeof value === "string" ? value.trim() : ""));
  return keys.find((key) => key !== "") ?? presentedKey(headers);
}
