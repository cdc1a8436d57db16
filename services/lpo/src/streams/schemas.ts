import { CONFIDENCES } from "@tickwell/core/channels";
import { about, field, named, type RouteSchema } from "@tickwell/core/http";
import { Price } from "@tickwell/feeds";
import { type TProperties, Type } from "typebox";
import { jsonAnswer, LIMIT_ERRORS, RATE_LIMIT_HEADERS } from "../reply-schema.ts";
import { SESSION_SECONDS } from "./sessions.ts";

const message = (type: string, description: string, fields: TProperties) =>
  Type.Object({ type: Type.Literal(type), ...fields }, { description });

// The market service owns the whole shape, and no service imports another.
const signalFields = {
  timestamp: field.time("When it happened."),
  data: Type.Object(
    { id: field.text("With `type`, it tells a repeat.", "ETH_20260809_210500") },
    { additionalProperties: true, description: "The signal, as `GET /api/v1/signals` gives it, and `simulated`." },
  ),
};
const signalFilter = (description: string) => Type.Optional(field.choice(CONFIDENCES, description));

const Message = named(
  "StreamMessage",
  Type.Union([
    message("prices", "First the current prices, and then those that changed.", {
      data: about(Type.Array(Price), "The latest of each. Changes within 10 ms are merged."),
    }),
    message("unavailable", "These have no recent trade, so drop their last prices.", {
      assets: field.texts("Tickers.", ["SOL"]),
    }),
    message("subscribed", "Follows a `subscribe` or an `unsubscribe`.", {
      assets: field.texts("All of the stream's tickers.", ["BTC", "ETH"]),
      signals: signalFilter("The least confidence of its signals, if it carries them."),
    }),
    message("signal.created", "First those of the last 20 minutes, and then each new one.", signalFields),
    message("signal.closed", "Likewise, for a signal that has been decided.", signalFields),
    message("heartbeat", "Comes every 15 s. After 35 s with no message at all, reconnect.", {
      timestamp: field.time("The node's time."),
    }),
    message("error", "A message was refused, and changed nothing. With `close_code`, it is the stream's last.", {
      status: field.integer("As over HTTP.", 429),
      code: field.text("An error code.", "rate_limited"),
      detail: field.text("What to do."),
      retry_after: Type.Optional(field.integer("Seconds to wait.", 1)),
      close_code: Type.Optional(field.integer("What a WebSocket then closes with.", 4429)),
      reconnect: Type.Optional(field.flag("Whether the same request can work again with nothing put right.")),
    }),
  ]),
);

const Command = named(
  "StreamCommand",
  Type.Object({
    op: field.choice(["subscribe", "unsubscribe"], "Subscribing brings the current prices of those assets."),
    assets: Type.Optional(field.texts("Up to 200 tickers or names. It is needed unless `signals` is given.", ["SOL"])),
    signals: signalFilter("Signals of at least this confidence. To unsubscribe, any will do."),
  }),
);

const Session = named(
  "StreamSession",
  Type.Object({
    session_id: field.text("A secret that opens one stream at the key's expense.", "tws_…"),
    assets: field.texts("The tickers that the stream will open with.", ["BTC", "ETH"]),
    expires_in: field.integer("Seconds left to use it.", SESSION_SECONDS),
    expires_at: field.time("When that is."),
  }),
);

const COST = "A stream costs one request for each minute that it begins.";

const common = {
  tags: ["Streams"],
  access: "key",
  errors: [...LIMIT_ERRORS, "forbidden", "unknown_asset", "too_large", "unavailable"],
} as const;
const stream = {
  ...common,
  alsoAccepts: ["streamSession"],
  reads: {
    querystring: Type.Object({
      assets: Type.Optional(field.text("Tickers or names, between commas. A session names its own.", "BTC,ETH")),
      signals: signalFilter("Adds the signals of at least this confidence, at no cost. It takes the scope `full`."),
    }),
  },
} as const;

export const WEBSOCKET: RouteSchema = {
  ...stream,
  summary: "Stream prices over a WebSocket",
  description: `It can open with no assets, and subscribe later. A browser cannot send a key here, and passes a \`session_id\`. \`/ws/market-data\` is another name for it. ${COST}`,
  response: {
    101: {
      description: "The WebSocket is open. Each text frame, either way, is one JSON message.",
      headers: RATE_LIMIT_HEADERS,
      messages: { server: Message, client: Command },
    },
  },
};

export const SERVER_SENT_EVENTS: RouteSchema = {
  ...stream,
  summary: "Stream prices as server-sent events",
  description: `Its assets are fixed, so name at least one, or ask for signals. ${COST}`,
  response: {
    200: {
      description: "Unnamed events, each with one JSON message as its `data`.",
      headers: RATE_LIMIT_HEADERS,
      content: {
        "text/event-stream": { schema: Type.String({ examples: ['data: {"type":"prices","data":[]}\n\n'] }) },
      },
      messages: { server: Message },
    },
  },
};

export const CREATE_SESSION: RouteSchema = {
  ...common,
  summary: "Make a session for a browser's stream",
  description: `Your server asks for it and hands a page its id, so the page never holds the key. It works once, within ${SESSION_SECONDS} s, and spends no quota.`,
  reads: {
    body: Type.Object({
      assets: Type.Optional(field.texts("Tickers or names. A WebSocket can do without.", ["BTC", "ETH"])),
    }),
  },
  response: { 200: jsonAnswer("The session.", Session) },
};
