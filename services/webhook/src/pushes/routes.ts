import type { ChangeFeed } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { answerPreflight, type Plugin } from "@tickwell/core/http";
import type { ApiKey } from "@tickwell/core/keys";
import type { Static } from "typebox";
import type { OwnerOf } from "../owners.ts";
import type { Guard } from "../targets/guard.ts";
import { listDeliveries } from "./history.ts";
import { readAssets, readTargets } from "./input.ts";
import { type OneOffDependencies, sendChallenge, sendTest } from "./one-offs.ts";
import * as schemas from "./schemas.ts";
import { describe, describeAssets, describeHistory } from "./status.ts";
import * as subscriptions from "./subscriptions.ts";

interface Dependencies extends OneOffDependencies {
  changes: ChangeFeed;
  guard: Guard;
  ownerOf: OwnerOf;
}

export const pushRoutes: Plugin<Dependencies> = async (app, dependencies) => {
  const { db, changes, market, guard, clock, ownerOf } = dependencies;

  /** A key that has left its webhook plan can still look and switch off, but no more. */
  async function subscriberOf(request: Parameters<OwnerOf>[0]): Promise<ApiKey> {
    return requirePlan(await ownerOf(request));
  }

  /** Other engines follow within moments. This one has the change before it answers. */
  async function applied<T>(change: Promise<T>): Promise<T> {
    const result = await change;
    await changes.refresh("webhooks").catch(() => {});
    return result;
  }

  const described = async (key: ApiKey): Promise<Static<typeof schemas.Pushes>> =>
    describe(key, await subscriptions.getSubscription(db, key.id));

  app.post("/configure", { schema: schemas.CONFIGURE }, async (request, reply) => {
    const key = await subscriberOf(request);
    const targets = readTargets(request.body);
    const kept = request.body.assets === undefined ? await subscriptions.findSubscription(db, key.id) : undefined;
    const assets = kept?.selected_assets ?? readAssets(request.body.assets ?? [], key, market);
    for (const target of targets) await guard.checkNew(target.protocol === "udp" ? "udp_host" : "https_url", target);

    const challenges = await applied(subscriptions.configure(db, key.id, { targets, assets }, clock.now()));
    const subscription = await subscriptions.getSubscription(db, key.id);
    // The answer goes first, since it holds the secret that the receiver will check the message with.
    await reply.send({ ...describe(key, subscription), secret: subscription.secret });
    for (const challenge of challenges) void sendChallenge(dependencies, subscription, challenge);
  });

  app.delete("/configure", { schema: schemas.SWITCH_OFF }, async (request, reply) => {
    const { endpoints } = await subscriptions.getSubscription(db, (await ownerOf(request)).id);
    await applied(subscriptions.switchOff(db, endpoints));
    return reply.code(204).send();
  });

  app.post("/verify", { schema: schemas.VERIFY }, async (request) => {
    const key = await subscriberOf(request);
    const { protocol } = await applied(subscriptions.verify(db, key.id, request.body.token.trim(), clock.now()));
    return { ...(await described(key)), verified: protocol };
  });

  app.get("/status", { schema: schemas.STATUS }, async (request) => {
    const key = await ownerOf(request);
    const subscription = await subscriptions.findSubscription(db, key.id);
    if (!subscription) return describe(requirePlan(key), undefined);
    return { ...describe(key, subscription), ...(await describeHistory(db, subscription.id, clock.now())) };
  });

  app.get("/assets", { schema: schemas.GET_ASSETS }, async (request) => {
    const key = await subscriberOf(request);
    return describeAssets(key, await subscriptions.findSubscription(db, key.id));
  });

  app.put("/assets", { schema: schemas.PUT_ASSETS }, async (request) => {
    const key = await subscriberOf(request);
    await applied(subscriptions.selectAssets(db, key.id, readAssets(request.body.assets, key, market)));
    return describeAssets(key, await subscriptions.getSubscription(db, key.id));
  });

  app.get("/deliveries", { schema: schemas.DELIVERIES }, async (request) => {
    const subscription = await subscriptions.findSubscription(db, (await ownerOf(request)).id);
    const limit = Math.min(Number(request.query.limit ?? schemas.PAGE.usual), schemas.PAGE.most);
    return subscription
      ? listDeliveries(db, subscription.id, { ...request.query, limit })
      : { data: [], next_cursor: null };
  });

  app.post("/test", { schema: schemas.TEST }, async (request) => {
    const key = await subscriberOf(request);
    return { data: await sendTest(dependencies, key, await subscriptions.getSubscription(db, key.id)) };
  });

  app.post("/rotate-secret", { schema: schemas.ROTATE_SECRET }, async (request) => {
    const key = await subscriberOf(request);
    return applied(subscriptions.rotateSecret(db, key.id, request.body?.overlap ?? true, clock.now()));
  });

  app.post("/resume", { schema: schemas.RESUME }, async (request) => {
    const key = await subscriberOf(request);
    await applied(subscriptions.resume(db, key.id, clock.now()));
    return described(key);
  });

  app.options("/*", answerPreflight);
};

function requirePlan(key: ApiKey): ApiKey {
  if (key.push_interval_seconds !== null) return key;
  throw new RefusalError("forbidden", `The ${key.tier} plan has no scheduled pushes. Change to a webhook plan.`);
}
