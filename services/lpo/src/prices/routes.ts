import { Refusal } from "@tickwell/core/errors";
import {
  allowAnyOrigin,
  answerPreflight,
  type Plugin,
  presentedKey,
  type Reply,
  type Request,
} from "@tickwell/core/http";
import type { Market, Reading } from "@tickwell/feeds";
import { sendJson, sendRefusal } from "../reply.ts";
import type { Answer, PriceDesk, Question } from "./desk.ts";
import { BAD_DETAIL, readAsset, readAssets, readFlag } from "./query.ts";

interface Route {
  Querystring: Record<string, unknown>;
  Body: { assets?: unknown; detail?: unknown } | null | undefined;
}

export const priceRoutes: Plugin<{ desk: PriceDesk; market: Market }> = async (app, { desk, market }) => {
  function serve(
    request: Request,
    reply: Reply,
    queryType: Question["queryType"],
    assets: Question["assets"],
    detail: boolean | undefined,
  ): Promise<void> | undefined {
    const answer = desk.answer({
      secret: presentedKey(request.raw.headers),
      assets: detail === undefined ? BAD_DETAIL : assets,
      transport: "http",
      address: request.raw.socket.remoteAddress ?? "",
      queryType,
    });
    if (answer instanceof Promise) return answer.then((late) => send(reply, late, assets, detail === true));
    send(reply, answer, assets, detail === true);
    return undefined;
  }

  function send(reply: Reply, answer: Answer, assets: Question["assets"], detail: boolean): void {
    const { result } = answer;
    if (Array.isArray(result)) {
      sendJson(reply, answer, "/prices", batchJson(assets as string[], result, detail));
    } else if (!(result instanceof Refusal)) {
      sendJson(reply, answer, "/price", detail ? result.detailedJson : result.json);
    } else if (result.code === "unknown_asset") {
      sendRefusal(reply, answer, result, { suggestions: market.catalog.names.suggest(assets as string) });
    } else {
      sendRefusal(reply, answer, result);
    }
  }

  // A HEAD would be billed for a price that it does not carry.
  app.get<Route>("/price", { exposeHeadRoute: false }, (request, reply) =>
    serve(request, reply, "price", readAsset(request.query.asset), readFlag(request.query.detail)),
  );
  app.get<Route>("/prices", { exposeHeadRoute: false }, (request, reply) =>
    serve(request, reply, "prices", readAssets(request.query.assets), readFlag(request.query.detail)),
  );
  // The hook is for the errors that Fastify answers itself, such as a body that is not JSON.
  app.post<Route>("/prices", { onRequest: allowAnyOrigin }, (request, reply) => {
    const { body, query } = request;
    return serve(request, reply, "prices", readAssets(body?.assets), readFlag(body?.detail ?? query.detail));
  });
  app.options("/price", answerPreflight);
  app.options("/prices", answerPreflight);
};

/** In the order asked. Two spellings of one asset give one price. */
function batchJson(assets: string[], results: (Reading | Refusal)[], detail: boolean): string {
  const data = new Map<string, string>();
  const errors: { asset: string | undefined; code: string }[] = [];
  results.forEach((result, index) => {
    if (result instanceof Refusal) errors.push({ asset: assets[index], code: result.code });
    else data.set(result.asset, detail ? result.detailedJson : result.json);
  });
  return `{"data":[${[...data.values()].join()}],"errors":${JSON.stringify(errors)}}`;
}
