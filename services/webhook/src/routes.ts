import { allowAnyOrigin, type EventSchema, type Plugin } from "@tickwell/core/http";
import { alertRoutes } from "./alerts/routes.ts";
import { ALERT_EVENTS } from "./alerts/schemas.ts";
import { type ChannelDependencies, channelRoutes } from "./channels/routes.ts";
import { SAMPLE_EVENTS, sampleRoutes } from "./channels/sample-routes.ts";
import { CHANNEL_EVENTS } from "./channels/schemas.ts";
import { pushRoutes } from "./pushes/routes.ts";
import { PUSH_EVENTS } from "./pushes/schemas.ts";

type Dependencies = Parameters<typeof pushRoutes>[1] & Parameters<typeof alertRoutes>[1] & ChannelDependencies;

/** All that the service sends, by type. */
export const EVENTS: Record<string, EventSchema> = {
  ...PUSH_EVENTS,
  ...ALERT_EVENTS,
  ...CHANNEL_EVENTS,
  ...SAMPLE_EVENTS,
};

export const webhookRoutes: Plugin<Dependencies> = async (app, dependencies) => {
  app.addHook("onRequest", allowAnyOrigin);
  app.addHook("onRequest", async (_request, reply) => void reply.header("Cache-Control", "no-store"));
  await app.register(pushRoutes, { ...dependencies, prefix: "/webhook" });
  await app.register(alertRoutes, { ...dependencies, prefix: "/api/v1/alerts" });
  await app.register(channelRoutes, { ...dependencies, prefix: "/api/v1/channels" });
  await app.register(sampleRoutes, dependencies);
};
