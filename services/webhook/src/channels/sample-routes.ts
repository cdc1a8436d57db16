import { getChannel, listChannels } from "@tickwell/core/channels";
import { about, answerPreflight, field, orNull, type Plugin, type RouteSchema } from "@tickwell/core/http";
import { type Static, Type } from "typebox";
import { eventSchema } from "../delivery/event-schema.ts";
import { OWNER_ERRORS } from "../owners.ts";
import { readFields } from "./input.ts";
import { isDiscordUrl } from "./kinds/discord.ts";
import { invalid, type Parcel, textOf } from "./kinds/kind.ts";
import { webhookBody } from "./kinds/webhook.ts";
import type { ChannelDependencies } from "./routes.ts";
import { readSample, Sample, sampleMessage } from "./sample.ts";
import { common, TEST_LIMITS, TestResult } from "./schemas.ts";
import { parcelOf, testAddress, testChannel } from "./tests.ts";

const PATH = "/api/v1/signals/webhook-test";

const Order = Type.Object({
  ...Sample.properties,
  webhook_url: Type.Optional(
    field.text("HTTPS on a public address, or a Discord webhook's URL.", "https://example.com/hook"),
  ),
  channel_id: Type.Optional(field.text("One of your channels, in place of `webhook_url`.")),
});

const Sent = Type.Object({
  delivery: orNull(TestResult),
  secret: Type.Optional(field.text("What signed it, if the URL is none of your channels'.", "whsec_…")),
});

const SCHEMA = {
  ...common,
  summary: "Send a trade idea of your own, as a test",
  description: `One attempt, made at once. With nowhere to send it, it only answers with the event. ${TEST_LIMITS}`,
  reads: { body: Order },
  errors: [...OWNER_ERRORS, "not_found"],
  response: { 200: Type.Object({ event: about(Type.Unknown(), "The body that a webhook gets."), ...Sent.properties }) },
} satisfies RouteSchema;

export const SAMPLE_EVENTS = eventSchema("signal.test", {
  name: "SignalTestEvent",
  summary: "A trade idea of your own",
  description: `Sent once, by \`POST ${PATH}\`.`,
  tags: common.tags,
  data: Sample.properties,
});

export const sampleRoutes: Plugin<ChannelDependencies> = async (app, dependencies) => {
  const { db, switchboard, clock, callerOf } = dependencies;

  async function send(owner: string, body: Record<string, unknown>, parcel: Parcel): Promise<Static<typeof Sent>> {
    if (body.webhook_url && body.channel_id) throw invalid("Give webhook_url or channel_id, not both.");
    if (body.channel_id)
      return {
        delivery: await testChannel(dependencies, await getChannel(db, owner, textOf(body.channel_id)), parcel),
      };
    if (!body.webhook_url) return { delivery: null };

    const kind = isDiscordUrl(textOf(body.webhook_url)) ? "discord" : "webhook";
    const address = await switchboard.kind(kind).read(body, "webhook_url");
    // A receiver that checks signatures knows its channel's secret alone.
    const fingerprint = switchboard.fingerprintOf(address);
    const saved = (await listChannels(db, owner)).find((channel) => channel.fingerprint === fingerprint);
    if (saved) return { delivery: await testChannel(dependencies, saved, parcel) };
    return { delivery: await testAddress(dependencies, { owner, kind, address }, parcel), secret: address.secret };
  }

  app.post(PATH, { schema: SCHEMA }, async (request, reply) => {
    const owner = await callerOf(request);
    const body = readFields(request.body, Object.keys(Order.properties));
    const parcel = parcelOf(sampleMessage(readSample(body)), clock.now());
    const sent = JSON.stringify(await send(owner, body, parcel));
    // Parsing the event again would bring back the exponents of small prices.
    return reply.type("application/json").send(`{"event":${webhookBody(parcel.message)},${sent.slice(1)}` as never);
  });
  app.options(PATH, answerPreflight);
};
