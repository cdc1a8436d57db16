import type { Clock } from "@tickwell/core/clock";
import { Refusal } from "@tickwell/core/errors";
import { type Governor, SHED } from "@tickwell/core/governor";
import {
  allowAnyOrigin,
  answerFirst,
  answerPreflight,
  type Exchange,
  exchangeOf,
  INTERNAL,
  type Plugin,
  presentedKey,
} from "@tickwell/core/http";
import type { KeyDirectory } from "@tickwell/core/keys";
import type { Logger } from "@tickwell/core/telemetry";
import type { Market } from "@tickwell/feeds";
import { coinGeckoRoutes } from "../coingecko/routes.ts";
import { sendJson, sendRefusal } from "../reply.ts";
import { type Answer, type Dialect, type PriceDesk, pricesIn, type Question, type Result } from "./desk.ts";
import { Line } from "./line.ts";
import { PenaltyBox } from "./penalty-box.ts";
import { BAD_DETAIL, plainPriceQuery, readAsset, readAssets, readFlag } from "./query.ts";
import { ratedAssets, ratesHeaderLines, ratesJson } from "./rates.ts";
import { GET_PRICE, GET_PRICES, GET_RATES, POST_PRICES } from "./schemas.ts";

interface Route {
  Querystring: Record<string, unknown>;
  Body: { assets?: unknown; detail?: unknown } | null | undefined;
}

/** Undefined if `detail` could not be read. */
type Form = "plain" | "detailed" | "rates" | Dialect | undefined;

interface Call extends Question {
  exchange: Exchange;
  form: Form;
}

interface Reply {
  exchange: Exchange;
  answer: Answer;
  form: Form;
}

interface Dependencies {
  desk: PriceDesk;
  governor: Governor;
  keys: KeyDirectory;
  market: Market;
  clock: Clock;
  log: Logger;
}

export const priceRoutes: Plugin<Dependencies> = async (app, { desk, governor, keys, market, clock, log }) => {
  const outbox: Reply[] = [];
  const penaltyBox = new PenaltyBox({ clock, governor, send: queue });

  const line = new Line<Call>({
    clock,
    prepare: (calls) => desk.preload(calls),
    serve: answerNow,
    afterTurn: sendAll,
    onWait: (ms, behind) => governor.noteLine(ms, behind),
  });
  app.server.on("connection", () => line.noteConnection());
  app.addHook("preClose", async () => {
    line.flush();
    penaltyBox.flush();
    sendAll();
  });

  function serve(exchange: Exchange, queryType: Question["queryType"], assets: Question["assets"], form: Form): void {
    const dialect = typeof form === "object" ? form : undefined;
    try {
      line.add({
        exchange,
        form,
        secret: dialect ? dialect.secret : presentedKey(exchange.request.headers),
        sift: dialect?.sift,
        assets: form === undefined ? BAD_DETAIL : assets,
        transport: "http",
        address: app.traffic.addressOf(exchange.request),
        queryType,
      });
    } catch (error) {
      fail(exchange, error);
    }
  }

  function answerNow(call: Call): void {
    const { exchange, form } = call;
    // A caller who has left meanwhile is not billed.
    if (!exchange.request.socket.writable) return;
    try {
      const answer = desk.answer(call);
      if (answer instanceof Promise) {
        exchange.willWait();
        answer.then(
          (late) => queue({ exchange, answer: late, form }),
          (error: unknown) => fail(exchange, error),
        );
      } else if (answer.result === SHED) {
        penaltyBox.refuse(exchange.request.socket, { exchange, answer, form });
      } else {
        queue({ exchange, answer, form });
      }
    } catch (error) {
      fail(exchange, error);
    }
  }

  /** Replies leave together at the end of the event loop's turn: one write records them all, and sending costs less. */
  function queue(reply: Reply): void {
    outbox.push(reply);
    line.endTurnSoon();
  }

  function sendAll(): void {
    for (const reply of outbox.splice(0)) {
      try {
        send(reply);
      } catch (error) {
        fail(reply.exchange, error);
      }
    }
  }

  function send({ exchange, answer, form }: Reply): void {
    const detail = form === "detailed";
    const { assets } = answer.question;
    const result = desk.release(answer);
    if (typeof form === "object") {
      form.send(exchange, answer, result);
    } else if (Array.isArray(result) && form === "rates") {
      sendJson(exchange, answer, "/api/v1/rates", ratesJson(pricesIn(result)), ratesHeaderLines(market));
    } else if (Array.isArray(result)) {
      sendJson(exchange, answer, "/prices", batchJson(assets as string[], result, detail));
    } else if (!(result instanceof Refusal)) {
      sendJson(exchange, answer, "/price", detail ? result.detailedJson : result.json);
    } else if (result.code === "unknown_asset") {
      sendRefusal(exchange, answer, result, { suggestions: market.catalog.names.suggest(assets as string) });
    } else {
      sendRefusal(exchange, answer, result);
    }
  }

  function fail(exchange: Exchange, error: unknown): void {
    log.error({ err: error }, "A price request failed");
    try {
      sendRefusal(exchange, { allowance: undefined, timeMs: 0 }, INTERNAL);
    } catch {
      exchange.request.socket.destroy();
    }
  }

  answerFirst(app, (exchange) => {
    const asset = plainPriceQuery(exchange.request.url ?? "");
    if (asset !== undefined) serve(exchange, "price", asset, "plain");
    return asset !== undefined;
  });

  // A HEAD would be billed for a price that it does not carry.
  app.get<Route>("/price", { schema: GET_PRICE, exposeHeadRoute: false }, ({ query }, reply) => {
    serve(exchangeOf(reply.hijack().raw), "price", readAsset(query.asset), readForm(query.detail));
  });
  app.get<Route>("/prices", { schema: GET_PRICES, exposeHeadRoute: false }, ({ query }, reply) => {
    serve(exchangeOf(reply.hijack().raw), "prices", readAssets(query.assets), readForm(query.detail));
  });
  // The hook is for the errors that Fastify answers itself, such as a body that is not JSON.
  app.post<Route>("/prices", { schema: POST_PRICES, onRequest: allowAnyOrigin }, ({ body, query }, reply) => {
    serve(exchangeOf(reply.hijack().raw), "prices", readAssets(body?.assets), readForm(body?.detail ?? query.detail));
  });
  app.get("/api/v1/rates", { schema: GET_RATES, exposeHeadRoute: false }, async ({ headers }, reply) => {
    // Looking at every asset can start lookups, which a caller without a key must not cause.
    const key = await keys.authenticate(presentedKey(headers));
    serve(
      exchangeOf(reply.hijack().raw),
      "prices",
      key instanceof Refusal ? key : ratedAssets(market, clock.now()),
      "rates",
    );
  });
  for (const path of ["/price", "/prices", "/api/v1/rates"]) app.options(path, answerPreflight);
  await app.register(coinGeckoRoutes, { market, serve });
};

function readForm(detail: unknown): Form {
  const wanted = readFlag(detail);
  return wanted === undefined ? undefined : wanted ? "detailed" : "plain";
}

function batchJson(assets: string[], results: Result[], detail: boolean): string {
  const data = pricesIn(results).map((price) => (detail ? price.detailedJson : price.json));
  const errors = results.flatMap((result, n) =>
    result instanceof Refusal ? [{ asset: assets[n], code: result.code }] : [],
  );
  return `{"data":[${data.join()}],"errors":${JSON.stringify(errors)}}`;
}
