import { orNull as numberOrNull } from "@tickwell/analytics";
import { RefusalError } from "@tickwell/core/errors";
import { field, orNull, type Plugin, type RouteSchema } from "@tickwell/core/http";
import { Type } from "typebox";
import { changeAsAdmin, type Desk, type OfSymbol } from "../desk.ts";
import { type Query, readChoice } from "../http/input.ts";
import { byAdmin, byCaller, ofSymbol, query, TICKER } from "../http/schemas.ts";
import { quoted, unreadable } from "../import/lines.ts";
import { putSupplies, type Supply } from "./supplies.ts";
import { readSupplyFile } from "./supply-file.ts";

const MAX_FILE_BYTES = 1024 * 1024;
const NAMED = 10;

const amount = (description: string, example: number) => orNull(field.number(description, example));

const GET = {
  ...byCaller("Scores"),
  summary: "An asset's supply, market cap, dominance and volume",
  description: "What has no real source is null.",
  ...ofSymbol(),
  response: {
    200: Type.Object({
      symbol: TICKER,
      circulating_supply: amount("In the asset itself.", 19_900_000),
      total_supply: amount("In the asset itself.", 19_900_000),
      max_supply: amount("In the asset itself.", 21_000_000),
      price: amount(
        "The close that it is valued at: of the last five minutes or, failing that, of its newest day.",
        65083.67,
      ),
      market_cap: amount("In US dollars.", 1_295_165_033_000),
      dominance_pct: amount("Its share of the market cap of the tickers whose supply is known.", 57.2),
      volume_24h_usd: amount("On the exchanges that its candles came from.", 1_900_000_000),
      change_24h_pct: amount("In percent.", -0.8),
      dimension_score: amount("From 0 to 100.", 78),
      source: orNull(field.text("Where the supply came from.", "import")),
      fetched_at: orNull(field.time("When.")),
    }),
  },
} satisfies RouteSchema;

const IMPORT = {
  ...byAdmin("Scores"),
  summary: "Import supplies from a CSV file",
  reads: {
    querystring: Type.Object({
      decimal: query.choice(["point", "comma"], "Only needed if the numbers do not show their decimal mark."),
    }),
    body: field.text(
      "Up to 1 MiB, with `symbol` and `circulating_supply`, and optionally `total_supply` and `max_supply`.",
    ),
    bodyType: "text/csv",
  },
  errors: ["too_large", "unreadable"],
  response: {
    200: Type.Object({
      imported: field.integer("How many assets were stored.", 120),
      warnings: field.texts("What was left out."),
    }),
  },
} satisfies RouteSchema;

export const fundamentalsRoutes: Plugin<Desk> = async (app, desk) => {
  const { board, market, clock } = desk;
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", { parseAs: "buffer" }, (_request, body, done) => done(null, body));

  app.get<OfSymbol>("/fundamentals/:symbol", { schema: GET }, async (request) => {
    const { symbol, facts } = await board.entryIn(request, "1d");
    const {
      total_supply = null,
      max_supply = null,
      source = null,
      fetched_at = null,
    } = market.figures.supplyOf(symbol) ?? {};
    return {
      ...{ symbol, circulating_supply: numberOrNull(facts.supply), total_supply, max_supply, source, fetched_at },
      price: numberOrNull(facts.price),
      market_cap: numberOrNull(facts.marketCap),
      dominance_pct: numberOrNull(facts.dominance),
      volume_24h_usd: numberOrNull(facts.volume24h),
      change_24h_pct: numberOrNull(facts.change24h),
      dimension_score: numberOrNull(facts.fundamentalsScore),
    };
  });

  app.post<{ Querystring: Query; Body: Buffer | undefined }>(
    "/fundamentals/import",
    { schema: IMPORT, bodyLimit: MAX_FILE_BYTES },
    async (request) => {
      const rows = await readSupplyFile(
        request.body ?? Buffer.alloc(0),
        readChoice("decimal", request.query.decimal, ["point", "comma"]),
      );
      const tickers = await board.tickers();
      const supplies = new Map<string, Supply>();
      const skipped: string[] = [];
      for (const { line, symbol, circulating_supply, ...more } of rows) {
        const asset = await board
          .newSymbol(symbol)
          .catch((error: unknown) => (error instanceof RefusalError ? "" : Promise.reject(error)));
        if (supplies.has(asset)) throw unreadable(`${asset} is in the file twice.`, line);
        if (!tickers.has(asset) || !circulating_supply) skipped.push(quoted(symbol));
        else
          supplies.set(asset, {
            asset,
            circulating_supply,
            ...more,
            source: "import",
            fetched_at: new Date(clock.now()),
          });
      }
      await changeAsAdmin(desk, request, "supplies.imported", { imported: supplies.size }, (tx) =>
        putSupplies(tx, [...supplies.values()]),
      );
      const more = skipped.length > NAMED ? ` and ${skipped.length - NAMED} more` : "";
      const warnings =
        skipped.length > 0
          ? [`Left out, as no ticker or with no supply: ${skipped.slice(0, NAMED).join(", ")}${more}.`]
          : [];
      return { imported: supplies.size, warnings };
    },
  );
};
