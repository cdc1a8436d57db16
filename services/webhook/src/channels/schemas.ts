import { CHANNEL_KINDS, CONFIDENCES } from "@tickwell/core/channels";
import { about, field, listOf, named, orNull, type RouteSchema } from "@tickwell/core/http";
import { Type } from "typebox";
import { Attempt, eventSchema } from "../delivery/event-schema.ts";
import { OWNER_ERRORS } from "../owners.ts";
import { LOG_LENGTH, MAX_CHANNELS } from "./store.ts";
import { TESTS_BY_OWNER, TESTS_TO_HOST } from "./tests.ts";

const kind = field.choice(CHANNEL_KINDS, "How it is reached.");
const preferences = {
  name: field.text("Your own, of up to 60 characters.", "My n8n"),
  signals: field.flag("Whether it gets new signals. It does by default."),
  min_confidence: field.choice(CONFIDENCES, "The least that a signal must have. `LOW`, the default, is all."),
  reminders: field.flag("Whether it gets the exit reminders that you ask for. It does by default."),
};
const Preferences = Type.Partial(Type.Object(preferences));

const channelFields = {
  id: field.uuid("The channel's id."),
  kind,
  ...preferences,
  target: field.text("Enough of the destination to know it by.", "https://example.com/…f3a9"),
  disabled_reason: orNull(field.text("Set once the other end says that it is gone. A test that passes clears it.")),
  created_at: field.time("When it was added."),
};
export const Channel = named("Channel", Type.Object(channelFields));

const messageId = field.text("For a webhook, its `webhook-id`.", "msg_0b7e3f6c1d2a4e5f8a9b0c1d2e3f4a5b");
const { status_code, latency_ms, error_message } = Attempt.properties;
export const TestResult = named(
  "ChannelTest",
  Type.Object({
    id: messageId,
    status: field.choice(["delivered", "failed"], "What came of its one attempt."),
    ...{ status_code, latency_ms, error_message },
  }),
);

export const TEST_LIMITS = `You can send ${TESTS_BY_OWNER.limit} tests a minute, and a public host gets ${TESTS_TO_HOST.limit} a minute from everyone together.`;

export const common = { tags: ["Channels"], access: "key", alsoAccepts: ["login"], errors: OWNER_ERRORS } as const;
const ofOne = { ...common, params: Type.Object({ id: field.text("The channel's id.") }) };

export const LIST = {
  ...common,
  summary: "List your channels",
  description: "Oldest first.",
  response: {
    200: Type.Object({
      ...listOf(Channel).properties,
      web_push_key: orNull(field.text("The `applicationServerKey` for a browser. Null while channels are off.")),
    }),
  },
} satisfies RouteSchema;

const optional = (description: string, ...examples: string[]) => Type.Optional(field.text(description, ...examples));

export const CREATE = {
  ...common,
  summary: "Add a channel",
  description: `You can have ${MAX_CHANNELS}. Its destination is stored encrypted, and is never shown whole again.`,
  reads: {
    body: Type.Object({
      kind,
      ...Preferences.properties,
      url: optional(
        "For `webhook`, HTTPS on a public address. For `discord`, its webhook URL.",
        "https://example.com/hook",
      ),
      bot_token: optional("For `telegram`: from BotFather."),
      chat_id: optional("For `telegram`: a chat's number, or a public channel's `@name`."),
      token: optional("For `fcm`: a device's registration token."),
      topic: optional("For `fcm`, in place of `token`."),
      service_account: Type.Optional(
        about(
          Type.Unknown(),
          "For `fcm`: the key file, as an object or as text. A `token` of the operator's app needs none.",
        ),
      ),
      subscription: Type.Optional(about(Type.Unknown(), "For `web_push`: a browser's `PushSubscription.toJSON()`.")),
    }),
  },
  errors: [...OWNER_ERRORS, "conflict", "unavailable"],
  response: {
    201: Type.Object({
      ...channelFields,
      secret: optional("Signs a webhook's events. It is not shown again.", "whsec_…"),
    }),
  },
} satisfies RouteSchema;

export const UPDATE = {
  ...ofOne,
  summary: "Change what a channel gets",
  description: "What you leave out stays as it is.",
  reads: { body: Preferences },
  response: { 200: Channel },
} satisfies RouteSchema;

export const DELETE = {
  ...ofOne,
  summary: "Remove a channel",
  description: "Its log goes too, and nothing more is sent to it.",
  response: { 204: Type.Void() },
} satisfies RouteSchema;

export const TEST = {
  ...ofOne,
  summary: "Send a channel a test",
  description: `One attempt, made at once. ${TEST_LIMITS}`,
  response: { 200: TestResult },
} satisfies RouteSchema;

const LoggedMessage = Type.Object({
  id: messageId,
  type: field.text("The event's type.", "signal.created"),
  title: field.text("What a phone would show."),
  status: field.choice(
    ["pending", "delivered", "failed", "cancelled"],
    "`cancelled` if it went stale, or the channel was disabled.",
  ),
  created_at: field.time("When it was queued."),
  next_attempt_at: orNull(field.time("Null unless it is pending.")),
  attempts: about(Type.Array(Attempt), "Oldest first."),
});

export const DELIVERIES = {
  ...ofOne,
  summary: "A channel's log",
  description: `Its newest ${LOG_LENGTH} messages, the newest first.`,
  response: { 200: listOf(named("ChannelMessage", LoggedMessage)) },
} satisfies RouteSchema;

// The market service owns the whole shape, and no service imports another.
export const CHANNEL_EVENTS = {
  ...eventSchema("channel.test", {
    name: "ChannelTestEvent",
    summary: "A channel's test",
    description: "Sent once, when you ask for it.",
    tags: common.tags,
    data: { channel_id: channelFields.id },
  }),
};
