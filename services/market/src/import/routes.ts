import { mkdtempDisposable } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { RefusalError } from "@tickwell/core/errors";
import { actorOf, field, type Plugin, type RouteSchema } from "@tickwell/core/http";
import { type TurnLimits, Turns } from "@tickwell/core/turns";
import { Type } from "typebox";
import type { Desk } from "../desk.ts";
import { type Query, readChoice, readInterval } from "../http/input.ts";
import { byAdmin, INTERVAL, query, SYMBOL_PARAMS, TICKER } from "../http/schemas.ts";
import { MAX_FILE_BYTES, TOO_LARGE } from "./limits.ts";
import { saveUpload } from "./upload.ts";

/** Each holds a file on disk and a connection, and they would only slow each other. */
const TWO_AT_A_TIME: TurnLimits = {
  running: 2,
  waiting: 20,
  waitMs: 20_000,
  refusal: () => new RefusalError("overloaded", "This node is busy with other imports. Try again shortly.", 10),
};

const IMPORT = {
  ...byAdmin("Candles"),
  summary: "Import candles from a CSV file",
  description:
    "It finds the header, the separator, the columns, the time's unit, the order and the interval. It stores all of the file or nothing, and is safe to repeat. The ticker need not be known yet.",
  params: SYMBOL_PARAMS,
  reads: {
    querystring: Type.Object({
      interval: Type.Optional(field.text("Only needed if the rows do not show it.")),
      date_order: query.choice(
        ["dmy", "mdy"],
        "Only needed if the dates do not show whether the day or the month is first.",
      ),
      decimal: query.choice(["point", "comma"], "Only needed if the numbers do not show their decimal mark."),
      volume: query.choice(
        ["base", "quote"],
        "Whether the volume is in the asset or in dollars, if the header misleads.",
      ),
    }),
    body: field.text(`The file, of up to ${MAX_FILE_BYTES / 2 ** 20} MiB.`),
    bodyType: "text/csv",
  },
  errors: ["too_large", "unreadable", "overloaded"],
  response: {
    200: Type.Object({
      symbol: TICKER,
      imported: field.integer("How many candles were stored.", 3142),
      interval: INTERVAL,
      from: field.time("When the first opens."),
      to: field.time("When the last opens."),
      warnings: field.texts("Gaps, and whatever else was noticed."),
    }),
  },
} satisfies RouteSchema;

export const importRoutes: Plugin<Desk> = async (app, { board, worker, changes, clock }) => {
  const turns = new Turns(clock, () => TWO_AT_A_TIME);
  app.removeAllContentTypeParsers();
  app.addContentTypeParser("*", (_request, _body, done) => done(null));

  app.post<{ Params: { symbol: string }; Querystring: Query }>(
    "/ohlcv/:symbol/import",
    { schema: IMPORT },
    async (request, reply) => {
      const { query } = request;
      // Or a refusal would wait for the rest of a large upload.
      reply.header("Connection", "close");
      if (Number(request.headers["content-length"]) > MAX_FILE_BYTES) throw new RefusalError("too_large", TOO_LARGE);
      const order = {
        symbol: await board.newSymbol(request.params.symbol),
        interval: query.interval ? readInterval(query.interval) : undefined,
        date_order: readChoice("date_order", query.date_order, ["dmy", "mdy"]),
        decimal: readChoice("decimal", query.decimal, ["point", "comma"]),
        volume: readChoice("volume", query.volume, ["base", "quote"]),
        actor: actorOf(request),
      };
      using _turn = await turns.take("imports");
      await using folder = await mkdtempDisposable(join(tmpdir(), "tickwell-import-"));
      const path = join(folder.path, "candles.csv");
      await saveUpload(request.raw, path);
      const result = await worker.importFile({ ...order, path });
      await Promise.allSettled([changes.refresh("analyses"), changes.refresh("figures")]);
      return result;
    },
  );
};
