import { randomUUID } from "node:crypto";
import { type Channel, getChannel, listChannels } from "@tickwell/core/channels";
import { answerPreflight, type Plugin, type Request } from "@tickwell/core/http";
import type { Static } from "typebox";
import type { CallerOf } from "../owners.ts";
import { PREFERENCES, readFields, readKind, readPreferences, usualPreferences } from "./input.ts";
import * as schemas from "./schemas.ts";
import { createChannel, deleteChannel, listMessages, updateChannel } from "./store.ts";
import { parcelOf, type TestDependencies, testChannel } from "./tests.ts";

export interface ChannelDependencies extends TestDependencies {
  callerOf: CallerOf;
}

export const channelRoutes: Plugin<ChannelDependencies> = async (app, dependencies) => {
  const { db, switchboard, clock, callerOf } = dependencies;
  const channelOf = async (request: Request<{ Params: { id: string } }>): Promise<Channel> =>
    getChannel(db, await callerOf(request), request.params.id);

  app.get("/", { schema: schemas.LIST }, async (request) => ({
    data: (await listChannels(db, await callerOf(request))).map(shown),
    web_push_key: switchboard.webPushKey,
  }));

  app.post("/", { schema: schemas.CREATE }, async (request, reply) => {
    const owner_id = await callerOf(request);
    const [id, kind] = [randomUUID(), readKind(request.body)];
    const body = readFields(request.body, ["kind", ...switchboard.kind(kind).fields, ...PREFERENCES]);
    const preferences = { ...usualPreferences(kind), ...readPreferences(body) };
    const address = await switchboard.kind(kind).read(body);
    const channel = await createChannel(db, {
      ...{ id, owner_id, kind, disabled_reason: null, created_at: new Date(clock.now()) },
      ...{ ...preferences, ...switchboard.storedForm(id, address) },
    });
    return reply.code(201).send({ ...shown(channel), secret: address.secret });
  });

  app.put("/:id", { schema: schemas.UPDATE }, async (request) =>
    shown(await updateChannel(db, await channelOf(request), readPreferences(readFields(request.body, PREFERENCES)))),
  );

  app.delete("/:id", { schema: schemas.DELETE }, async (request, reply) => {
    await deleteChannel(db, (await channelOf(request)).id);
    return reply.code(204).send();
  });

  app.post("/:id/test", { schema: schemas.TEST }, async (request) => {
    const channel = await channelOf(request);
    const words = { title: "A test from Tickwell", lines: [`Your channel "${channel.name}" works.`] };
    const message = { type: "channel.test", data: { channel_id: channel.id }, ...words };
    return testChannel(dependencies, channel, parcelOf(message, clock.now()));
  });

  app.get("/:id/deliveries", { schema: schemas.DELIVERIES }, async (request) => ({
    data: await listMessages(db, (await channelOf(request)).id),
  }));

  for (const path of ["/", "/*"]) app.options(path, answerPreflight);
};

function shown(channel: Channel): Static<typeof schemas.Channel> {
  const { id, kind, name, target, signals, min_confidence, reminders, disabled_reason, created_at } = channel;
  return { id, kind, name, target, signals, min_confidence, reminders, disabled_reason, created_at };
}
