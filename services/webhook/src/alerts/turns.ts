import type { Clock } from "@tickwell/core/clock";
import { RefusalError } from "@tickwell/core/errors";

/** With a key's limit on calls, this also bounds how many can wait. */
const MAX_WAIT_MS = 60_000;

export type InTurn = <T>(keyId: string, work: () => Promise<T>) => Promise<T>;

/** Runs each key's work in order. Waiting in Postgres instead, one key's burst would hold every connection. */
export function turns(clock: Clock): InTurn {
  const lastInLine = new Map<string, Promise<void>>();
  return async (keyId, work) => {
    const deadlineMs = clock.now() + MAX_WAIT_MS;
    const ahead = lastInLine.get(keyId);
    const done = Promise.withResolvers<void>();
    lastInLine.set(keyId, done.promise);
    try {
      await ahead;
      if (clock.now() > deadlineMs)
        throw new RefusalError("overloaded", "This key's earlier calls took over a minute. Try this one again.", 5);
      return await work();
    } finally {
      done.resolve();
      if (lastInLine.get(keyId) === done.promise) lastInLine.delete(keyId);
    }
  };
}
