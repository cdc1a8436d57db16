import { closeOf, DIMENSIONS } from "@tickwell/analytics";
import type { Plugin } from "@tickwell/core/http";
import type { Desk, OfSymbol } from "../desk.ts";
import { ownerOf } from "../http/callers.ts";
import { invalid, type Query, readChoice, readInterval, readNumber, readObject, readWhole } from "../http/input.ts";
import { isStale } from "../screener/board.ts";
import * as schemas from "./schemas.ts";
import { rank, scoreOf, weightsOf } from "./scores.ts";

const MAX_WEIGHT = 1000;

export const scoreRoutes: Plugin<Desk> = async (app, { db, board, clock }) => {
  app.get<OfSymbol>("/sr-levels/:symbol", { schema: schemas.LEVELS }, async (request) => {
    const entry = await board.entryIn(request, readInterval(request.query.interval));
    const { levels = [], computedAt } = entry.analysis ?? {};
    return {
      symbol: entry.symbol,
      levels: levels.map((level, place) => ({ id: place + 1, ...level, created_at: computedAt as Date })),
      count: levels.length,
      stale: isStale(entry, clock.now()),
    };
  });

  app.get("/scores/weights", { schema: schemas.GET_WEIGHTS }, async (request) => ({
    weights: await weightsOf(db, ownerOf(request)),
  }));

  app.put("/scores/weights", { schema: schemas.PUT_WEIGHTS }, async (request) => {
    const given = readObject("weights", Object(request.body).weights ?? request.body, DIMENSIONS);
    const owner_id = ownerOf(request);
    const weights = await weightsOf(db, owner_id);
    for (const name of DIMENSIONS) {
      weights[name] = readNumber(name, given[name]) ?? weights[name];
      if (weights[name] < 0 || weights[name] > MAX_WEIGHT)
        throw invalid(`The weight of ${name} must be from 0 to ${MAX_WEIGHT}.`);
    }
    if (DIMENSIONS.every((name) => weights[name] === 0)) throw invalid("At least one weight must be above 0.");
    await db
      .insertInto("score_weights")
      .values({ owner_id, weights })
      .onConflict((conflict) => conflict.column("owner_id").doUpdateSet({ weights }))
      .execute();
    return { weights };
  });

  app.get<OfSymbol>("/scores/:symbol", { schema: schemas.SCORES }, async (request) => {
    const entry = await board.entryIn(request, readInterval(request.query.interval));
    const weights = await weightsOf(db, ownerOf(request));
    return { ...scoreOf(entry, weights, clock.now()), weights, computed_at: entry.analysis?.computedAt ?? null };
  });

  app.get<{ Querystring: Query }>("/rankings", { schema: schemas.RANKINGS }, async (request) => {
    const [interval, limit] = [readInterval(request.query.interval), readWhole("limit", request.query.limit)];
    const [entries, weights] = await Promise.all([board.entries(interval), weightsOf(db, ownerOf(request))]);
    const best = rank(entries, weights, clock.now()).slice(0, limit);
    return { rankings: best.map((scored, place) => ({ rank: place + 1, ...scored })), weights };
  });

  app.get<{ Querystring: Query }>("/trades", { schema: schemas.TRADES }, async (request) => {
    const interval = readInterval(request.query.interval);
    const least = readNumber("min_rr", request.query.min_rr) ?? schemas.USUAL_MIN_RR;
    const wanted = readChoice("direction", request.query.direction, ["long", "short", "both"]) ?? "both";
    const [entries, weights] = await Promise.all([board.entries(interval), weightsOf(db, ownerOf(request))]);
    const nowMs = clock.now();
    return [...entries.values()]
      .flatMap((entry) => {
        const { setups = [], timeMs = 0 } = entry.analysis ?? {};
        return setups
          .filter(({ direction, rr_ratio }) => rr_ratio >= least && (wanted === "both" || direction === wanted))
          .map((setup) => ({
            ...{ symbol: entry.symbol, ...setup, composite_score: scoreOf(entry, weights, nowMs).composite_score },
            ...{ detected_at: new Date(closeOf(timeMs, interval)), stale: isStale(entry, nowMs) },
          }));
      })
      .sort((a, b) => b.rr_ratio - a.rr_ratio)
      .map((setup, place) => ({ id: place + 1, ...setup }));
  });
};
