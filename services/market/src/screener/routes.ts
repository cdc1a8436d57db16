import { followParameters } from "@tickwell/core/config";
import type { Plugin } from "@tickwell/core/http";
import type { Desk } from "../desk.ts";
import { sendCsv } from "../http/answers.ts";
import { hasKey } from "../http/callers.ts";
import { type Query, readChoice, readInterval } from "../http/input.ts";
import { type Entry, isStale } from "./board.ts";
import { FIELD_NAMES, FIELDS, type FieldName } from "./fields.ts";
import { LIMITS, OPERATORS, readScreen } from "./filter.ts";
import { PRESETS } from "./presets.ts";
import * as schemas from "./schemas.ts";
import { columnsOf, screen } from "./screen.ts";

const FIELD_LIST = FIELD_NAMES.map((name) => {
  const { label, group, unit } = FIELDS[name];
  return {
    name,
    label,
    group,
    unit,
    operators: OPERATORS.filter((op) => "ofCandles" in FIELDS[name] || !op.startsWith("crosses")),
  };
});

export const screenerRoutes: Plugin<Desk> = async (app, desk) => {
  const { board, market, clock } = desk;

  app.post<{ Querystring: Query }>("/screening/filter", { schema: schemas.FILTER }, async (request, reply) => {
    const { filter, paging } = readScreen(request.body);
    const isCsv = (paging.format ?? readChoice("format", request.query.format, ["json", "csv"])) === "csv";
    const limit = isCsv
      ? (paging.limit ?? Number.POSITIVE_INFINITY)
      : Math.min(paging.limit ?? LIMITS.usualRows, LIMITS.rows);
    const sheet = await board.sheet(filter.interval);
    const nowMs = clock.now();
    const { rows, ...rest } = screen(sheet, filter, { limit, cursor: paging.cursor, nowMs });
    const columns = columnsOf(filter);
    const data = rows.map((entry) => rowOf(entry, columns, nowMs));
    if (isCsv)
      return sendCsv(reply, `screen-${filter.interval}`, ["symbol", "name", "time", "stale", ...columns], data);
    return { data, columns, screened: sheet.rows.length, ...rest };
  });

  app.get("/screening/fields", { schema: schemas.FIELD_LIST }, async () => ({ data: FIELD_LIST }) as never);
  app.get("/screening/presets", { schema: schemas.PRESET_LIST }, async () => ({ data: PRESETS }));

  // A login pays nothing, so its prices change no more often than those of the market page.
  let free = { everyMs: 0, turn: Number.NaN, prices: new Map<string, number | null>() };
  await followParameters(desk, ({ market_page_seconds }) => {
    free.everyMs = market_page_seconds * 1000;
  });

  app.get<{ Querystring: Query }>("/cryptocurrencies", { schema: schemas.CRYPTOCURRENCIES }, async (request) => {
    const entries = await board.entries(readInterval(request.query.interval));
    const nowMs = clock.now();
    const turn = Math.floor(nowMs / free.everyMs);
    if (turn !== free.turn) free = { ...free, turn, prices: new Map() };
    const prices = hasKey(request) ? new Map<string, number | null>() : free.prices;
    const data = [...entries.values()].map((entry) => {
      const quote = market.peek(entry.symbol, nowMs);
      if (!prices.has(entry.symbol))
        prices.set(entry.symbol, quote && !quote.stale && !quote.disputed ? quote.price : null);
      return { ...rowOf(entry, schemas.HEADLINES, nowMs), price: prices.get(entry.symbol) };
    });
    return { data } as never;
  });
};

function rowOf(entry: Entry, columns: FieldName[], nowMs: number): Record<string, unknown> {
  const { symbol, name, analysis, values } = entry;
  const row: Record<string, unknown> = { symbol, name, time: analysis?.time ?? null, stale: isStale(entry, nowMs) };
  for (const column of columns) row[column] = values[column] ?? null;
  return row;
}
