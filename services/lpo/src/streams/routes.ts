import { Refusal } from "@tickwell/core/errors";
import { allowAnyOrigin, answerPreflight, exchangeOf, type Plugin } from "@tickwell/core/http";
import { sendRefusal } from "../reply.ts";
import type { StreamDependencies } from "./dependencies.ts";
import { StreamDesk } from "./desk.ts";
import { CREATE_SESSION, SERVER_SENT_EVENTS, WEBSOCKET } from "./schemas.ts";
import { SignalFeed } from "./signal-feed.ts";
import { sseApplicant } from "./sse.ts";
import { loadTighten } from "./tcp.ts";
import { onWebSocket, WEBSOCKET_PATHS } from "./upgrade.ts";

const NOT_UPGRADED = new Refusal(
  "invalid_request",
  "Connect here with a WebSocket client, through proxies that pass on Upgrade. Over plain HTTP, use /stream/prices.",
);
const BAD_BODY = new Refusal("invalid_request", 'Send an object such as {"assets":["BTC","ETH"]}.');

export const streamRoutes: Plugin<StreamDependencies> = async (app, dependencies) => {
  const desk = new StreamDesk(dependencies, await SignalFeed.open(dependencies));
  const tighten = await loadTighten(dependencies.log);
  const anyone = { allowance: undefined, timeMs: 0 };
  app.addHook("preClose", async () => desk.close());

  onWebSocket(app.server, dependencies.clock, (applicant) => desk.open(applicant));
  for (const path of WEBSOCKET_PATHS) {
    const schema = { ...WEBSOCKET, hide: path !== WEBSOCKET_PATHS[0] };
    app.get(path, { schema }, (_request, reply) => sendRefusal(exchangeOf(reply.hijack().raw), anyone, NOT_UPGRADED));
  }

  // A HEAD would be billed for prices that it does not carry.
  app.get<{ Querystring: Record<string, unknown> }>(
    "/stream/prices",
    { schema: SERVER_SENT_EVENTS, exposeHeadRoute: false },
    ({ query }, reply) => desk.open(sseApplicant(reply.hijack().raw, query, tighten)),
  );

  // The hook is for the errors that Fastify answers itself, such as a body that is not JSON.
  app.post("/stream/sessions", { schema: CREATE_SESSION, onRequest: allowAnyOrigin }, ({ body = {} }, reply) => {
    const exchange = exchangeOf(reply.hijack().raw);
    const { assets, tickers, ...rest } = Object(body);
    // A misspelt field must not pass for a session with no assets.
    const isReadable =
      (assets ?? tickers) !== undefined || (typeof body === "object" && Object.keys(rest).length === 0);
    if (isReadable) desk.createSession(exchange, assets ?? tickers);
    else sendRefusal(exchange, anyone, BAD_BODY);
  });
  app.options("/stream/prices", answerPreflight);
  app.options("/stream/sessions", answerPreflight);
};
