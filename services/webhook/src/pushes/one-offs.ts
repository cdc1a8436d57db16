import type { Clock } from "@tickwell/core/clock";
import type { Database } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import type { ApiKey } from "@tickwell/core/keys";
import { requireTurn } from "@tickwell/core/limits";
import type { Market } from "@tickwell/feeds";
import type { Static } from "typebox";
import { eventBody, newEventId, type WebhookEvent } from "../delivery/event.ts";
import type { Sender } from "../delivery/sender.ts";
import { secretsAt } from "../delivery/signing.ts";
import { type Target, targetAt } from "../targets/target.ts";
import type { DeliveryLog } from "./delivery-log.ts";
import { priceEvent } from "./price-event.ts";
import type { Delivery } from "./schemas.ts";
import type { Challenge, Subscription } from "./subscriptions.ts";

// Events that a request causes, sent by the node that took it. They do not count for or against an endpoint's health.

const VERIFICATION = "webhook.verification";
const TEST = "webhook.test";
const TESTS = { limit: 30, spanMs: 60_000 };

export interface OneOffDependencies {
  db: Database;
  market: Market;
  sender: Sender;
  deliveries: DeliveryLog;
  clock: Clock;
}

export function sendChallenge(
  dependencies: OneOffDependencies,
  subscription: Subscription,
  { target, token }: Challenge,
): Promise<Static<typeof Delivery>> {
  const body = eventBody(VERIFICATION, dependencies.clock.now(), JSON.stringify({ token, protocol: target.protocol }));
  return sendLogged(dependencies, subscription, target, VERIFICATION, { id: newEventId(), body });
}

/** A push in all but name, to each verified endpoint. A suspended one gets it too, so a fix can be tried first. */
export async function sendTest(
  dependencies: OneOffDependencies,
  key: ApiKey,
  subscription: Subscription,
): Promise<Static<typeof Delivery>[]> {
  const { db, market, clock } = dependencies;
  const verified = subscription.endpoints.filter(({ verified_at }) => verified_at !== null);
  if (verified.length === 0)
    throw new RefusalError("conflict", 'No endpoint is verified. Send its token to "POST /webhook/verify" first.');
  const window = { name: `test by ${key.id}`, ...TESTS };
  await db.transaction().execute((tx) => requireTurn(tx, window, "test events are sent for a key", clock.now()));

  const assets = subscription.selected_assets.slice(0, key.push_max_assets ?? 0);
  const event = priceEvent(market, { id: newEventId(), type: TEST, sequence: null, assets, nowMs: clock.now() });
  return Promise.all(verified.map(({ url }) => sendLogged(dependencies, subscription, targetAt(url), TEST, event)));
}

async function sendLogged(
  { sender, deliveries, clock }: OneOffDependencies,
  subscription: Subscription,
  target: Target,
  event_type: string,
  event: WebhookEvent,
): Promise<Static<typeof Delivery>> {
  const delivered_at = new Date(clock.now());
  const secrets = secretsAt(subscription, clock.now());
  const outcome = await sender.send({ target, event, secrets, isVerified: event_type !== VERIFICATION });
  const attempt = { delivery_id: event.id, event_type, sequence: null, protocol: target.protocol, delivered_at };
  deliveries.add({ ...attempt, webhook_subscription_id: subscription.id }, outcome);
  await deliveries.flush();
  const { retryAfterMs: _, ...shown } = outcome;
  return { ...attempt, ...shown };
}
