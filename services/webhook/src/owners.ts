import type { IncomingHttpHeaders } from "node:http";
import type { Clock } from "@tickwell/core/clock";
import { orThrow } from "@tickwell/core/errors";
import { presentedKey, presentedLogin } from "@tickwell/core/http";
import type { ApiKey, KeyDirectory } from "@tickwell/core/keys";
import { AddressLimiter } from "@tickwell/core/limits";

/** The burst lets a key set up all its alerts in one go. */
const CALLS = { perSecond: 20, burst: 3000 };

/** What every route of the service can refuse with. */
export const OWNER_ERRORS = ["payment_required", "forbidden", "rate_limited"] as const;

/** The key behind a request. Throws the refusal if there is none. */
export type OwnerOf = (request: { headers: IncomingHttpHeaders }) => Promise<ApiKey>;

/** Managing pushes and alerts spends no quota, so it has a rate limit of its own. */
export function owners(keys: KeyDirectory, clock: Clock): OwnerOf {
  const callers = new AddressLimiter(CALLS);
  return async ({ headers }) => {
    const key = orThrow(await keys.authenticateInFull(presentedKey(headers)));
    orThrow(callers.take(key.id, clock.now()));
    return key;
  };
}

/** Whose channels a request is about: its key's id or, for a login that names no key, its user's. */
export type CallerOf = (request: { method: string; headers: IncomingHttpHeaders }) => Promise<string>;

export function callers(keys: KeyDirectory, clock: Clock, ownerOf: OwnerOf): CallerOf {
  const logins = new AddressLimiter(CALLS);
  return async (request) => {
    const { headers } = request;
    const token = headers["x-key-id"] || headers["x-api-key"] ? undefined : presentedLogin(request);
    if (token === undefined) return (await ownerOf(request)).id;
    const { user_id } = orThrow(await keys.logins.authenticate(token));
    orThrow(logins.take(user_id, clock.now()));
    return user_id;
  };
}
