import { type Sql, sql } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { field, listOf, type Plugin, pagedListOf, type RouteSchema } from "@tickwell/core/http";
import { Type } from "typebox";
import { changeAsAdmin, type Desk } from "../desk.ts";
import {
  invalid,
  type Query,
  readChoice,
  readNumber,
  readObject,
  readRange,
  readText,
  readWhole,
  shown,
} from "../http/input.ts";
import { byAdmin, byCaller, query, withQuery } from "../http/schemas.ts";
import { READING_DAYS } from "./engine.ts";
import { FINISHED, readFilter, readingPage, type Selection, signalPage, withStatus } from "./lists.ts";
import { reminderRoutes } from "./reminder-routes.ts";
import { EngineState, readEngine } from "./state.ts";
import { Statistics, statisticsOf } from "./statistics.ts";
import { lockEngine, putSignals } from "./store.ts";
import { DETECTORS, Reading, readingView, Signal, STATUSES, signalView } from "./views.ts";

const [USUAL_LIMIT, MAX_LIMIT] = [50, 500];
const MAX_REASON = 300;

export const FILTER = { symbol: Type.Optional(field.text("Only this asset's.")), from: query.from, to: query.to };
const PAGED = withQuery({
  ...FILTER,
  limit: query.whole(`${USUAL_LIMIT} by default, and ${MAX_LIMIT} at most.`),
  cursor: Type.Optional(field.text("The `next_cursor` of the page before.")),
});

const ACTIVE = {
  ...byCaller("Signals"),
  summary: "The signals that can still be entered",
  description: "The best score first, with the engine's state.",
  response: { 200: Type.Object({ ...listOf(Signal).properties, engine: EngineState }) },
} satisfies RouteSchema;

const ARCHIVE = {
  ...{ ...byCaller("Signals"), ...PAGED },
  summary: "Finished signals",
  description: "Every `WIN`, `LOSS` and `INCOMPLETE`, the newest first.",
  response: { 200: pagedListOf(Signal) },
} satisfies RouteSchema;

const BY_STATUS = {
  ...ARCHIVE,
  summary: "Signals of one status",
  description: "The newest first.",
  params: Type.Object({ status: field.text(`One of ${STATUSES.join(", ")}, in either case.`, "WIN") }),
} satisfies RouteSchema;

const REJECTIONS = {
  ...{ ...byCaller("Signals"), ...PAGED },
  summary: "Why assets gave no signal",
  description: `One row for each asset in each scan, and one a minute for its rejected bursts, the newest first. They are kept for ${READING_DAYS} days.`,
  response: { 200: pagedListOf(Reading) },
} satisfies RouteSchema;

const STATISTICS = {
  ...byCaller("Signals"),
  summary: "The record of a detector",
  description: "After costs, in all and by confidence.",
  ...withQuery({ detector: query.choice(DETECTORS, "`momentum` by default."), from: query.from, to: query.to }),
  response: { 200: Statistics },
} satisfies RouteSchema;

const CREATE = {
  ...byAdmin("Signals"),
  summary: "Make a signal by hand",
  description: "It is followed like any other, but its detector is `manual`, so it stays out of the engine's record.",
  reads: {
    body: Type.Object({
      symbol: field.text("A ticker, a pair or a name.", "ETH"),
      price: field.number("In US dollars.", 2500),
      score: Type.Optional(field.number("From 0 to 100, and 50 by default.", 70)),
      reason: Type.Optional(field.text(`Up to ${MAX_REASON} characters.`, "A test.")),
    }),
  },
  errors: ["unknown_asset", "conflict"],
  response: { 201: Signal },
} satisfies RouteSchema;

export const signalRoutes: Plugin<Desk> = async (app, desk) => {
  const { db, board, clock } = desk;
  await app.register(reminderRoutes, { db, clock });

  async function readSelection(query: Query, where: Sql<boolean>): Promise<Selection> {
    const limit = Math.min(readWhole("limit", query.limit) ?? USUAL_LIMIT, MAX_LIMIT);
    return {
      ...(await readFilter(board, query)),
      where,
      order: "desc",
      limit,
      cursor: readText("cursor", query.cursor),
    };
  }

  async function listSignals(query: Query, where: Sql<boolean>) {
    const { rows, next_cursor } = await signalPage(db, await readSelection(query, where));
    return { data: rows.map((row) => signalView(row, clock.now())), next_cursor };
  }

  app.get("/signals", { schema: ACTIVE }, async () => {
    const { data } = await listSignals({ limit: MAX_LIMIT }, withStatus("ACTIVE", clock.now()));
    return { data: data.sort((a, b) => b.score - a.score), engine: await readEngine(desk) };
  });

  app.get<{ Querystring: Query }>("/signals/archive", { schema: ARCHIVE }, ({ query }) => listSignals(query, FINISHED));

  app.get<{ Querystring: Query; Params: { status: string } }>(
    "/signals/by-status/:status",
    { schema: BY_STATUS },
    async ({ query, params }) => {
      const status = STATUSES.find((each) => each === params.status.trim().toUpperCase());
      if (!status) throw invalid(`status must be one of ${STATUSES.join(", ")}, not ${shown(params.status)}.`);
      return listSignals(query, withStatus(status, clock.now()));
    },
  );

  app.get<{ Querystring: Query }>("/signals/rejections", { schema: REJECTIONS }, async ({ query }) => {
    const { rows, next_cursor } = await readingPage(db, await readSelection(query, sql`rejection IS NOT NULL`));
    return { data: rows.map(readingView), next_cursor };
  });

  app.get<{ Querystring: Query }>("/signals/statistics", { schema: STATISTICS }, async ({ query }) =>
    statisticsOf(db, readChoice("detector", query.detector, DETECTORS) ?? "momentum", readRange(query)),
  );

  app.post("/signals", { schema: CREATE }, async (request, reply) => {
    const body = readObject("The body", request.body, ["symbol", "price", "score", "reason"]);
    const symbol = readText("symbol", body.symbol);
    const [price = 0, score = 50] = [readNumber("price", body.price), readNumber("score", body.score)];
    const reason = readText("reason", body.reason) ?? "Made by hand.";
    if (!symbol) throw invalid("Name the asset in symbol.");
    if (!(price > 0 && price < 1e12)) throw invalid("price must be above 0, and under a trillion.");
    if (score < 0 || score > 100) throw invalid("score must be from 0 to 100.");
    if (reason.length > MAX_REASON) throw invalid(`reason can have ${MAX_REASON} characters at most.`);
    const finding = { asset: await board.symbolIn({ params: { symbol } }), timeMs: clock.now(), price, score, reason };
    const signal = await changeAsAdmin(desk, request, "signal.create", finding, async (tx) => {
      const [row] = await putSignals(tx, "manual", (await lockEngine(tx)).profile, [finding]);
      if (!row) throw new RefusalError("conflict", `${finding.asset} has a manual signal from this very second.`);
      return row;
    });
    reply.code(201);
    return signalView(signal, clock.now());
  });
};
