import { followParameters } from "@tickwell/core/config";
import { orThrow } from "@tickwell/core/errors";
import { type Plugin, presentedLogin } from "@tickwell/core/http";
import { AddressLimiter } from "@tickwell/core/limits";
import type { StreamDependencies } from "../streams/dependencies.ts";
import { Board } from "./board.ts";
import { DETAIL, SPARKLINES, TABLE } from "./schemas.ts";

/** A page with a row open asks twice a second, and an account can have a few on show. */
const LOOKS = { perSecond: 10, burst: 60 };

/** The web app's market page. It is neither metered nor billed, and reads memory only. */
export const marketRoutes: Plugin<StreamDependencies> = async (app, dependencies) => {
  const { keys, market, clock } = dependencies;
  const accounts = new AddressLimiter(LOOKS);
  const board = new Board(market, clock);
  app.addHook("onClose", async () => board[Symbol.dispose]());
  await followParameters(dependencies, ({ market_page_seconds }) => {
    board.refreshSeconds = market_page_seconds;
  });

  app.addHook("onRequest", async (request) => {
    const { user_id } = orThrow(await keys.logins.authenticate(presentedLogin(request)));
    orThrow(accounts.take(`account ${user_id}`, clock.now()));
  });

  // The bodies are serialised already, which the schemas' types cannot express.
  for (const [path, schema, body] of [
    ["/api/v1/market", TABLE, () => board.snapshot.table],
    ["/api/v1/market/sparklines", SPARKLINES, () => board.sparklines],
  ] as const) {
    app.get(path, { schema }, async (request, reply) => {
      const { headers, bytes } = await body().encodedFor(request.headers["accept-encoding"]);
      return reply.headers(headers).send(bytes as never);
    });
  }

  app.get("/api/v1/market/:asset", { schema: DETAIL }, async ({ params }, reply) => {
    const json = board.snapshot.detailJson(orThrow(market.listedAsset(params.asset)));
    return reply
      .type("application/json; charset=utf-8")
      .header("Cache-Control", "no-store")
      .send(json as never);
  });
};
