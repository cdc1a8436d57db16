import { about, field, named, orNull, type RouteSchema } from "@tickwell/core/http";
import { type TSchema, Type } from "typebox";
import { RATE_LIMIT_HEADERS } from "../reply-schema.ts";
import { MAX_COINS, MAX_PAIRS, MAX_PRECISION } from "./order.ts";
import { MAX_NAMED } from "./prices.ts";

const Failure = named(
  "CoinGeckoError",
  Type.Object({
    status: Type.Object({
      error_code: field.integer("10002 for a missing or bad key, and otherwise the HTTP status.", 10_002),
      error_message: field.text("What to do."),
    }),
  }),
);

function json(description: string, schema: TSchema, headers: Record<string, TSchema> = {}): object {
  return { description, headers, content: { "application/json": { schema } } };
}

const retry = { "Retry-After": field.integer("The seconds to wait.") };
const refusals = {
  401: json("The key is missing, wrong or revoked.", Failure),
  402: json("The plan is unpaid.", Failure),
  403: json("A login's cookie came from another site.", Failure),
  429: json("The key's rate or its quota is used up.", Failure, retry),
  503: json("The node is overloaded, or has no sound price for anything that was asked.", Failure, retry),
};
const common = { tags: ["CoinGecko"], access: "key", alsoAccepts: ["coinGeckoKey"] } as const;
const FREE = "It counts against the key's rate, and spends no quota.";

const text = (description: string, ...examples: string[]) => Type.Optional(field.text(description, ...examples));
const flag = (description: string) => Type.Optional(field.flag(description));

export const SIMPLE_PRICE: RouteSchema = {
  ...common,
  summary: "Get prices, as from CoinGecko",
  description:
    `Up to ${MAX_COINS} coins and ${MAX_PAIRS} prices, for one request. Unknown coins and currencies are left out. ` +
    "So is a disputed price, and a stale one unless `include_last_updated_at` is true.",
  reads: {
    querystring: Type.Object({
      vs_currencies: field.text("`usd`, or any asset's symbol, between commas.", "usd,btc"),
      ids: text("CoinGecko's ids, between commas. One of `ids`, `names` and `symbols` is needed.", "bitcoin,ethereum"),
      names: text("Used if there are no `ids`."),
      symbols: text("Used if there are no `ids` or `names`."),
      include_tokens: Type.Optional(
        field.choice(["top", "all"], "A symbol has only one asset. `all` allows 50 symbols."),
      ),
      include_market_cap: flag("Adds `<currency>_market_cap`, or null without a known supply."),
      include_24hr_vol: flag("Adds `<currency>_24h_vol`, of our own exchanges, or null without a day of candles."),
      include_24hr_change: flag("Adds `<currency>_24h_change`, in percent, or null without a day of candles."),
      include_last_updated_at: flag(
        "Adds `last_updated_at`: the oldest trade behind a coin's prices, in Unix seconds.",
      ),
      precision: text(`Decimal places, from 0 to ${MAX_PRECISION}, or \`full\`, which is the default.`),
    }),
  },
  response: {
    200: json(
      "The prices, by coin and then by currency.",
      named(
        "CoinGeckoPrices",
        about(
          Type.Record(Type.String(), Type.Record(Type.String(), orNull(Type.Number()))),
          "Only figures that we cannot know are null.",
          {
            ethereum: { usd: 1900.12, btc: 0.0291950346377 },
          },
        ),
      ),
      {
        ...RATE_LIMIT_HEADERS,
        "Tickwell-Withheld": field.text(
          `Up to ${MAX_NAMED} assets that were left out, and why.`,
          "ETH=disputed, PEPE=stale",
        ),
        "Tickwell-Stale": field.text(`Up to ${MAX_NAMED} assets whose prices were given though stale.`, "PEPE"),
        "Tickwell-Simulated": field.choice(["true"], "Present if the market is simulated or replayed."),
      },
    ),
    422: json(
      "A parameter is missing or wrong.",
      Type.Object({ error: field.text("What is wrong.", "Missing parameter vs_currencies") }),
    ),
    ...refusals,
  },
};

function free(summary: string, answer: string, schema: TSchema): RouteSchema {
  return {
    ...common,
    summary,
    description: FREE,
    response: { 200: json(answer, schema, RATE_LIMIT_HEADERS), ...refusals },
  };
}

export const PING = free(
  "Check the server and the key",
  "Both work.",
  Type.Object({ gecko_says: field.text("It says so if prices are simulated.", "Tickwell is up.") }),
);

export const VS_CURRENCIES = free(
  "List the currencies",
  "What `vs_currencies` takes.",
  field.texts("`usd`, and each asset's symbol.", ["usd", "btc", "eth"]),
);

export const COINS_LIST: RouteSchema = {
  ...free(
    "List the coins",
    "The assets that are on a feed and have a CoinGecko id.",
    Type.Array(
      Type.Object({
        id: field.text("CoinGecko's id.", "ripple"),
        symbol: field.text("The ticker, in lower case.", "xrp"),
        name: field.text("The asset's name.", "XRP"),
        platforms: Type.Optional(about(Type.Null(), "We know no contract addresses.")),
      }),
    ),
  ),
  reads: {
    querystring: Type.Object({
      include_platform: flag("Adds `platforms`, which is null."),
      status: Type.Optional(field.choice(["active", "inactive"], "No coin here is inactive.")),
    }),
  },
};
