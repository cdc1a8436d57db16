import type { Clock } from "@tickwell/core/clock";
import { orThrow, type RefusalCode, RefusalError } from "@tickwell/core/errors";
import {
  type App,
  presentedKey,
  presentedLogin,
  type Reply,
  type Request,
  refusalFor,
  requireAdmin,
} from "@tickwell/core/http";
import type { KeyDirectory } from "@tickwell/core/keys";
import { AddressLimiter, type Allowance, type Limiter, rateLimitHeaderLines } from "@tickwell/core/limits";
import type { Meter } from "@tickwell/core/metering";
import type { Channel } from "@tickwell/core/usage";

/** For a login that names no key. An asset's page makes about ten calls. */
const LOGIN_CALLS = { perSecond: 10, burst: 200 };

export interface CallerDependencies {
  keys: KeyDirectory;
  limiter: Limiter;
  meter: Meter;
  clock: Clock;
}

interface Visit {
  /** A key's id, or a user's. */
  ownerId: string;
  /** A key's, until the request is settled. */
  allowance?: Allowance | undefined;
  /** Whether it holds a request of the quota. */
  isAdmitted?: boolean;
  /** What the usage row is filed under. */
  asset?: string;
  refusal?: RefusalCode;
}

const visits = new WeakMap<object, Visit>();

/** Whose watchlist, weights and screens a request is about. */
export function ownerOf(request: object): string {
  const visit = visits.get(request);
  if (!visit) throw new Error("This route's schema admits no caller.");
  return visit.ownerId;
}

export function hasKey(request: object): boolean {
  return visits.get(request)?.allowance !== undefined;
}

export function noteAsset(request: object, asset: string): void {
  const visit = visits.get(request);
  if (visit) visit.asset = asset;
}

/** Guards every route of the app by the `access` in its schema. A key's call is limited and billed as one request. */
export function admitCallers(app: App, { keys, limiter, meter, clock }: CallerDependencies): void {
  const logins = new AddressLimiter(LOGIN_CALLS);

  async function admit(request: Request, reply: Reply): Promise<void> {
    const { headers } = request;
    reply.header("Cache-Control", "no-store");
    const token = headers["x-key-id"] || headers["x-api-key"] ? undefined : presentedLogin(request);
    if (token !== undefined) {
      const { user_id } = orThrow(await keys.logins.authenticate(token));
      visits.set(request, { ownerId: user_id });
      return orThrow(logins.take(`account ${user_id}`, clock.now()));
    }
    const key = orThrow(await keys.authenticateOwner(presentedKey(headers)));
    const allowance = limiter.allowanceOf(keys.passOf(key), clock.now());
    const visit: Visit = { ownerId: key.id, allowance };
    visits.set(request, visit);
    orThrow(keys.paymentDue(key, clock.now()) ?? (await allowance.take(clock.now())));
    visit.isAdmitted = true;
  }

  /** An answer leaves only once its record is written, and only an answer spends quota. */
  function settle(request: Request, reply: Reply, visit: Visit, allowance: Allowance): void {
    const channel: Channel = { transport: "http", queryType: "market", address: request.ip };
    const timeMs = Math.min(clock.now(), allowance.month.endMs - 1);
    if (reply.statusCode < 400) {
      const quote = { asset: visit.asset ?? "ALL", source: "market", price: 0, timeMs };
      const receipt = meter.record(allowance.pass.id, channel, timeMs, [{ quote, cached: true, latencyMs: 0 }]);
      // The refusal comes through here again.
      if (!meter.isWritten(receipt)) throw new RefusalError("overloaded", "This node cannot record usage just now.", 5);
    } else {
      if (visit.isAdmitted) allowance.refund(timeMs);
      meter.recordRefusal(allowance.keyId, channel, timeMs, visit.refusal ?? "overloaded", visit.asset ?? "");
    }
    visit.allowance = undefined;
    for (const [, name = "", value] of rateLimitHeaderLines(allowance, timeMs).matchAll(/(.+?): (.*)\r\n/g)) {
      reply.header(name, value);
    }
    if (request.headers.origin)
      reply.header("Access-Control-Expose-Headers", "RateLimit, RateLimit-Policy, Retry-After");
  }

  app.addHook("onRoute", (route) => {
    if (route.method !== "OPTIONS") route.onRequest = route.schema?.access === "key" ? admit : requireAdmin;
  });
  app.addHook("onError", async (request, _reply, error) => {
    const visit = visits.get(request);
    if (visit) visit.refusal = refusalFor(error).code;
  });
  app.addHook("onSend", async (request, reply) => {
    const visit = visits.get(request);
    if (visit?.allowance) settle(request, reply, visit, visit.allowance);
  });
}
