import { INTERVAL_MS, type Interval, LIVE_INTERVALS, openOf } from "@tickwell/analytics";
import { type Database, type Row, sql } from "@tickwell/core/db";
import { field, named, orNull, type Plugin, type RouteSchema } from "@tickwell/core/http";
import { Type } from "typebox";
import type { Desk } from "../desk.ts";
import { jsonOrCsv, sendCsv } from "../http/answers.ts";
import { type Query, readChoice, readInterval, readRange, readWhole } from "../http/input.ts";
import { byCaller, INTERVAL, ofSymbol, query, TICKER } from "../http/schemas.ts";
import { MAX_BARS, within } from "./series.ts";

const COLUMNS = ["time", "open", "high", "low", "close", "volume", "origin"] as const;
const USUAL_LIMIT = 1000;

type Shown = Pick<Row<"candles">, (typeof COLUMNS)[number]>;

const Candle = named(
  "Candle",
  Type.Object({
    time: field.time("When it opened."),
    open: field.number("In US dollars.", 65012.5),
    high: field.number("In US dollars.", 65420),
    low: field.number("In US dollars.", 64870.25),
    close: field.number("In US dollars.", 65083.67),
    volume: field.number("In the asset itself.", 18353.39),
    origin: field.text("`feed`, `import`, an exchange's `-rest`, or how it was made from shorter candles.", "feed"),
  }),
);

const LIST = {
  ...byCaller("Candles"),
  summary: "An asset's candles",
  description: "Closed candles, oldest first. With `from`, the oldest `limit` of the range, and otherwise the newest.",
  ...ofSymbol({
    interval: query.interval,
    from: Type.Optional(field.text("An ISO day, an RFC 3339 time or a Unix time. It applies to a candle's open.")),
    to: Type.Optional(field.text("The same. It is included.")),
    limit: query.whole(`${USUAL_LIMIT} by default, and ${MAX_BARS} at most.`),
    format: query.format,
  }),
  response: {
    200: jsonOrCsv(
      Type.Object({
        symbol: TICKER,
        interval: INTERVAL,
        data: Type.Array(Candle),
        forming: orNull(Candle),
        next_from: orNull(field.time("The `from` of the next page, if this one was cut short.")),
      }),
    ),
  },
} satisfies RouteSchema;

export const candleRoutes: Plugin<Desk> = async (app, { db, board, clock }) => {
  app.get<{ Params: { symbol: string }; Querystring: Query }>(
    "/ohlcv/:symbol",
    { schema: LIST },
    async (request, reply) => {
      const symbol = await board.symbolIn(request);
      const interval = readInterval(request.query.interval);
      const range = readRange(request.query);
      const limit = Math.min(readWhole("limit", request.query.limit) ?? USUAL_LIMIT, MAX_BARS);
      const format = readChoice("format", request.query.format, ["json", "csv"]);

      const isForward = range.fromMs !== undefined;
      const rows = await db
        .selectFrom("candles")
        .select(COLUMNS)
        .where("asset", "=", symbol)
        .where("span", "=", interval)
        .where(within(range))
        .orderBy("time", isForward ? "asc" : "desc")
        .limit(isForward ? limit + 1 : limit)
        .execute();
      const data = isForward ? rows.slice(0, limit) : rows.reverse();
      const next_from = rows[limit]?.time ?? null;
      if (format === "csv") {
        if (next_from) reply.header("Tickwell-Next-From", next_from.toISOString());
        return sendCsv(reply, `${symbol}-${interval}`, COLUMNS, data);
      }
      const isLatest = range.untilMs === undefined && !next_from;
      const forming = isLatest ? await formingCandle(db, symbol, interval, clock.now()) : null;
      return { symbol, interval, data, forming, next_from };
    },
  );
};

/** The candle that has not closed yet, up to the last whole minute, from the longest closed candles that fit in it. */
async function formingCandle(db: Database, asset: string, interval: Interval, nowMs: number): Promise<Shown | null> {
  const pieces = LIVE_INTERVALS.flatMap((span, place) => {
    const longer = LIVE_INTERVALS[place + 1];
    if (!longer || INTERVAL_MS[span] >= INTERVAL_MS[interval]) return [];
    return sql`span = ${span} AND time >= ${new Date(openOf(nowMs, longer))}`;
  });
  const live = LIVE_INTERVALS.find((span) => span === interval);
  if (!live || pieces.length === 0) return null;
  const { rows } = await sql<Shown>`
    SELECT min(time) AS time, (array_agg(open ORDER BY time))[1] AS open, max(high) AS high, min(low) AS low,
      (array_agg(close ORDER BY time DESC))[1] AS close, sum(volume) AS volume, 'partial' AS origin
    FROM candles WHERE asset = ${asset} AND (${sql.join(pieces, sql` OR `)})
    HAVING min(time) = ${new Date(openOf(nowMs, live))}`.execute(db);
  return rows[0] ?? null;
}
