import { ECDH } from "node:crypto";
import { readHttpsTarget, targetAt } from "../../targets/target.ts";
import { invalid, judged, type Kind, type KindDependencies, secondsLeft, tailOf, textOf } from "./kind.ts";
import { encryptPush } from "./push-encryption.ts";
import { plainText } from "./text.ts";
import type { Vapid } from "./vapid.ts";

/** Even if JSON doubles every byte, the whole stays under the 4,096 that a push service must take. */
const MAX_BODY_BYTES = 1500;
/** Those of Chrome, Firefox, Safari and Edge. Any other host is limited as a webhook's is. */
const PUSH_SERVICES =
  /^(fcm\.googleapis\.com|updates\.push\.services\.mozilla\.com|[\w-]+\.(push\.apple|notify\.windows)\.com)$/;

interface Subscription {
  endpoint: string;
  p256dh: string;
  auth: string;
}

export function webPushKind({ sender, guard, clock }: KindDependencies, vapid: Vapid): Kind<Subscription> {
  return {
    fields: ["subscription"],
    async read({ subscription }) {
      const { endpoint, keys } = Object(subscription);
      const target = readHttpsTarget("subscription.endpoint", textOf(endpoint));
      const destination = { endpoint: target.url, ...readKeys(Object(keys)) };
      await guard.checkNew("subscription.endpoint", target);
      const { url, host, path } = target;
      return {
        destination,
        identity: url,
        target: `${host} ${tailOf(path)}`,
        host: PUSH_SERVICES.test(host) ? null : host,
      };
    },
    async send(subscription, parcel) {
      const { id, message } = parcel;
      const target = targetAt(subscription.endpoint);
      // The tag makes a repeat replace the first.
      const notification = { ...plainText(message, MAX_BODY_BYTES), tag: id, path: message.path };
      const outcome = await sender.post({
        target,
        headers: {
          authorization: vapid.authorization(target.origin, clock.now()),
          "content-type": "application/octet-stream",
          "content-encoding": "aes128gcm",
          ttl: String(secondsLeft(parcel, clock.now())),
          urgency: "high",
        },
        body: encryptPush(JSON.stringify(notification), subscription),
      });
      const isGone = outcome.status_code === 404 || outcome.status_code === 410;
      const verdict = judged(outcome, "The push service", {
        gone: isGone ? "That browser is no longer subscribed." : undefined,
      });
      // This is how Edge's service throttles.
      return outcome.status_code === 406 ? { ...verdict, ending: undefined } : verdict;
    },
  };
}

function readKeys(keys: Record<string, unknown>): Omit<Subscription, "endpoint"> {
  const [point, auth] = [Buffer.from(textOf(keys.p256dh), "base64url"), Buffer.from(textOf(keys.auth), "base64url")];
  if (point.length !== 65 || !isOnCurve(point) || auth.length !== 16)
    throw invalid("subscription.keys must hold the p256dh and auth of a browser's PushSubscription.toJSON().");
  return { p256dh: point.toString("base64url"), auth: auth.toString("base64url") };
}

function isOnCurve(point: Buffer): boolean {
  try {
    return ECDH.convertKey(point, "prime256v1").length > 0;
  } catch {
    return false;
  }
}
