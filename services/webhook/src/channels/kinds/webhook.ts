import type { QueuedMessage } from "@tickwell/core/channels";
import { plainDecimal } from "@tickwell/feeds";
import { eventBody } from "../../delivery/event.ts";
import { generateSecret } from "../../delivery/signing.ts";
import { readHttpsTarget, targetAt } from "../../targets/target.ts";
import { type Kind, type KindDependencies, tailOf, textOf } from "./kind.ts";

export function webhookKind({ sender, guard }: KindDependencies): Kind<{ url: string; secret: string }> {
  return {
    fields: ["url"],
    async read(body, urlField = "url") {
      const target = readHttpsTarget(urlField, textOf(body[urlField]));
      await guard.checkNew(urlField, target);
      const { url, origin, path, host } = target;
      const secret = generateSecret();
      return { destination: { url, secret }, identity: url, target: `${origin}/${tailOf(path)}`, host, secret };
    },
    send({ url, secret }, { id, message, isVerified }) {
      const event = { id, body: webhookBody(message) };
      return sender.send({ target: targetAt(url), event, secrets: [secret], isVerified });
    },
  };
}

export function webhookBody({ type, timestamp, data }: QueuedMessage): string {
  const json = JSON.stringify(data, (_name, each) => (Number.isFinite(each) ? JSON.rawJSON(plainDecimal(each)) : each));
  return eventBody(type, Date.parse(timestamp), json);
}
