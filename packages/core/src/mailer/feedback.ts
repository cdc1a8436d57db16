// SES publishes bounces and complaints to an SNS topic, which delivers them to a queue. IAM vouches for each step.
import { setTimeout as delay } from "node:timers/promises";
import { Type } from "typebox";
import { Value } from "typebox/value";
import type { Database } from "../db/index.ts";
import { messageOf } from "../errors/index.ts";
import { Queue } from "../queue/index.ts";
import type { Logger } from "../telemetry/index.ts";
import { suppress } from "./suppressions.ts";

const LONG_POLL_SECONDS = 20;
const RETRY_MS = 5000;

const Recipients = Type.Array(Type.Object({ emailAddress: Type.String() }));
/** These parts are the same in a configuration set's events and in an identity's notifications. */
const Event = Type.Object({
  bounce: Type.Optional(Type.Object({ bounceType: Type.String(), bouncedRecipients: Recipients })),
  complaint: Type.Optional(
    Type.Object({ complaintFeedbackType: Type.Optional(Type.Unknown()), complainedRecipients: Recipients }),
  ),
});

/** With SNS's envelope or without. Undefined if it is no event, like the text that SES tries a new topic with. */
function readEvent(body: string): Type.Static<typeof Event> | undefined {
  try {
    const outer = JSON.parse(body);
    const event: unknown = outer.Type === "Notification" ? JSON.parse(outer.Message) : outer;
    return Value.Check(Event, event) ? event : undefined;
  } catch {
    return undefined;
  }
}

async function apply(db: Database, { bounce, complaint }: Type.Static<typeof Event>): Promise<void> {
  const bare = (address: string): string => /<([^<>]+)>\s*$/.exec(address)?.[1] ?? address;
  // A full mailbox or an out-of-office reply is "Transient".
  for (const { emailAddress } of bounce?.bounceType === "Permanent" ? bounce.bouncedRecipients : [])
    await suppress(db, bare(emailAddress), "bounced");
  if (complaint?.complaintFeedbackType === "not-spam") return;
  for (const { emailAddress } of complaint?.complainedRecipients ?? [])
    await suppress(db, bare(emailAddress), "complained");
}

/** Suppresses the addresses that SES reports. A message leaves the queue only once that is stored. */
export function followFeedback(queueUrl: string, { db, log }: { db: Database; log: Logger }): AsyncDisposable {
  const queue = new Queue(queueUrl);
  const stopping = new AbortController();
  const { signal } = stopping;

  async function follow(): Promise<void> {
    let isFailing = false;
    while (!signal.aborted) {
      try {
        for (const message of await queue.receive({ waitSeconds: LONG_POLL_SECONDS, signal })) {
          const event = readEvent(message.body);
          if (event) await apply(db, event);
          else log.warn({ message_id: message.id }, "Dropped a message that is not one of SES's events");
          await queue.delete(message);
        }
        isFailing = false;
      } catch (error) {
        if (signal.aborted) return;
        if (!isFailing) log.warn({ cause: messageOf(error) }, "Could not take bounces and complaints; will try again");
        isFailing = true;
        await delay(RETRY_MS, undefined, { signal }).catch(() => {});
      }
    }
  }

  const following = follow();
  return {
    async [Symbol.asyncDispose]() {
      stopping.abort();
      queue.close();
      await following;
    },
  };
}
