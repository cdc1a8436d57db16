import { classify, orNull as numberOrNull, polarityOf, SENTIMENT_LOOKBACK_HOURS } from "@tickwell/analytics";
import { readDate } from "@tickwell/core/dates";
import type { Row } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { about, field, named, orNull, type Plugin, type RouteSchema } from "@tickwell/core/http";
import { Type } from "typebox";
import { changeAsAdmin, type Desk, type OfSymbol } from "../desk.ts";
import { invalid, readChoice, readNumber, readObject, readText } from "../http/input.ts";
import { byAdmin, byCaller, ofSymbol, SYMBOL_PARAMS, TICKER } from "../http/schemas.ts";
import { addItems, linkOf, loadItems, MAX_TEXT, type NewItem, scoreOfItems } from "./items.ts";

const CLASSES = ["bullish", "bearish", "neutral"] as const;
const CLOCK_SKEW_MS = 60_000;

const item = {
  text: field.text(`The headline, of up to ${MAX_TEXT} characters.`, "Bitcoin rallies to a record high"),
  classification: field.choice(CLASSES, "By the lexicon, unless it is given."),
  confidence: field.number("From 0 to 100.", 80),
  source: field.text("The feed's host, or what was posted.", "desk"),
  url: orNull(field.text("The story.")),
  timestamp: field.time("When it came out."),
};
const Item = named("SentimentItem", Type.Object({ id: Type.Integer(), ...item }));

const GET = {
  ...byCaller("Scores"),
  summary: "An asset's sentiment",
  ...ofSymbol(),
  response: {
    200: Type.Object({
      symbol: TICKER,
      scores: about(Type.Array(Item), "Newest first."),
      count: Type.Integer(),
      dimension_score: orNull(
        field.number("From 0 to 100, with older items counting for less. Null without any.", 63.1),
      ),
      lookback_hours: field.integer("Older items do not count.", SENTIMENT_LOOKBACK_HOURS),
    }),
  },
} satisfies RouteSchema;

const POST = {
  ...byAdmin("Scores"),
  summary: "Post an item of sentiment",
  params: SYMBOL_PARAMS,
  reads: { body: Type.Object({ ...Type.Partial(Type.Object(item)).properties, text: item.text }) },
  errors: ["unknown_asset", "conflict"],
  response: { 201: Item },
} satisfies RouteSchema;

export const sentimentRoutes: Plugin<Desk> = async (app, desk) => {
  const { db, board, clock } = desk;

  app.get<OfSymbol>("/sentiment/:symbol", { schema: GET }, async (request) => {
    const [symbol, nowMs] = [await board.symbolIn(request), clock.now()];
    const rows = await loadItems(db, symbol, nowMs);
    return {
      symbol,
      scores: rows.map(shown),
      count: rows.length,
      dimension_score: numberOrNull(scoreOfItems(rows, nowMs)),
      lookback_hours: SENTIMENT_LOOKBACK_HOURS,
    };
  });

  app.post<OfSymbol>("/sentiment/:symbol", { schema: POST }, async (request, reply) => {
    const given = readItem(await board.symbolIn(request), request.body, clock.now());
    const added = await changeAsAdmin(desk, request, "sentiment.posted", { symbol: given.asset }, async (tx) => {
      const [row] = await addItems(tx, [given]);
      if (!row) throw new RefusalError("conflict", `${given.asset} has an item with that text already.`);
      return row;
    });
    return reply.code(201).send(shown(added));
  });
};

function readItem(asset: string, body: unknown, nowMs: number): NewItem {
  const given = readObject("The body", body, Object.keys(item));
  const [text, source = "posted", url, time] = ["text", "source", "url", "timestamp"].map((name) =>
    readText(name, given[name]),
  );
  if (!text || text.length > MAX_TEXT) throw invalid(`Give a text of up to ${MAX_TEXT} characters.`);
  if (source.length > 100) throw invalid("source can have at most 100 characters.");
  if (url && !linkOf(url)) throw invalid("url must start with https:// or http://.");
  const timeMs = time ? readDate("timestamp", time).fromMs : nowMs;
  if (timeMs > nowMs + CLOCK_SKEW_MS) throw invalid("timestamp is in the future.");

  const verdict = readChoice("classification", given.classification, CLASSES);
  const confidence = readNumber("confidence", given.confidence) ?? 100;
  if (confidence < 0 || confidence > 100) throw invalid("confidence must be from 0 to 100.");
  const polarity = verdict ? ({ bullish: 1, bearish: -1, neutral: 0 }[verdict] * confidence) / 100 : polarityOf(text);
  return { asset, text, source, url: linkOf(url), polarity, published_at: new Date(timeMs) };
}

function shown({ id, text, source, url, polarity, published_at }: Row<"sentiment_items">) {
  const confidence = Math.round(100 * Math.abs(polarity));
  return { id, text, classification: classify(polarity), confidence, source, url, timestamp: published_at };
}
