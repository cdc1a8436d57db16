import { Queue } from "@tickwell/core/queue";
import type { HitOutlet } from "@tickwell/core/visits";
import { writeMessage } from "@tickwell/queued-writer";
import { type Context, own } from "./context.ts";

/** Where page views go: to the usage queue or, without one, straight to Postgres. Neither shares a socket with usage. */
export function openHitOutlet({ settings, pools, parts }: Context): HitOutlet {
  if (settings.USAGE_QUEUE_URL !== undefined) return own(parts, new Queue(settings.USAGE_QUEUE_URL));
  const pool = pools.untimed();
  return { send: (body) => writeMessage(pool, body), size: async () => 0 };
}
