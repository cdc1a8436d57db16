import { hash, timingSafeEqual } from "node:crypto";
import type { FastifyInstance, FastifyRequest, onRequestAsyncHookHandler } from "fastify";
import { LRUCache } from "lru-cache";
import type { Clock } from "../clock/index.ts";
import { Refusal } from "../errors/index.ts";
import { networkOf } from "../limits/address-limiter.ts";
import { TokenBucket } from "../limits/token-bucket.ts";
import type { Login, LoginDirectory } from "../logins/index.ts";
import { sendProblem } from "../problem/index.ts";
import type { Logger } from "../telemetry/index.ts";
import { presentedLogin } from "./credentials.ts";

declare module "fastify" {
  interface FastifyInstance {
    /** Until a node sets it, every admin route is shut. */
    adminGate: AdminGate | undefined;
  }
}

const ADMIN_PATH = /^(\/api\/v\d+)?\/admin\b/i;
const WRONG_KEYS = { burst: 20, perSecond: 1 / 6 };
/** Past this many, the address that has been quiet for longest is forgotten. */
const MAX_ADDRESSES = 10_000;

const NOT_ADMIN = new Refusal("unauthenticated", 'Send the admin key as "X-Admin-Key: <key>", or log in as an admin.');
const ONLY_ADMINS = new Refusal("forbidden", "Only an admin may do that.");
const USE_POST = new Refusal("forbidden", "With a login, send this as a POST.");
/** A link can cause a GET, so a login may not use one that changes something. */
const CHANGES_ON_GET = /\/(stress-reset|invalidate-key|reload-params)$/;

const adminLogins = new WeakMap<FastifyRequest, Login>();

/** Hashes have one length, so comparing them reveals not even the key's. */
const digest = (text: string): Buffer => hash("sha256", text, "buffer");

/** The only judge of `X-Admin-Key`. A process has one, so that guesses on all its routes and ports count together. */
export class AdminGate {
  readonly logins: LoginDirectory | undefined;
  readonly #expected: Buffer | undefined;
  readonly #clock: Clock;
  readonly #log: Logger;
  readonly #guesses = new LRUCache<string, TokenBucket>({ max: MAX_ADDRESSES });

  /** Without a key or logins, it admits nobody. */
  constructor(adminKey: string | undefined, clock: Clock, log: Logger, logins?: LoginDirectory) {
    this.logins = logins;
    this.#expected = adminKey ? digest(adminKey) : undefined;
    this.#clock = clock;
    this.#log = log;
  }

  refusalOf({ headers, ip }: Pick<FastifyRequest, "headers" | "ip">): Refusal | undefined {
    const presented = headers["x-admin-key"];
    // It guesses nothing. If it counted, any web page could lock an operator out by linking to /admin.
    if (typeof presented !== "string" || presented === "") return NOT_ADMIN;

    const [caller, nowMs] = [networkOf(ip), this.#clock.now()];
    const known = this.#guesses.get(caller);
    const seconds = Math.ceil((known?.msUntilToken(nowMs) ?? 0) / 1000);
    // Before the key is looked at: were the right one let through, a guesser could go on at full speed.
    if (seconds > 0) {
      return new Refusal("rate_limited", `Too many wrong admin keys from here. Try again in ${seconds} s.`, seconds);
    }
    if (this.#expected && timingSafeEqual(digest(presented), this.#expected)) return undefined;

    const guesses = known ?? new TokenBucket(WRONG_KEYS.perSecond, WRONG_KEYS.burst, nowMs);
    guesses.take(nowMs);
    this.#guesses.set(caller, guesses);
    if (guesses.msUntilToken(nowMs) > 0) this.#log.warn({ address: ip }, "Too many wrong admin keys");
    return NOT_ADMIN;
  }
}

/** Why a request is not an admin's, or undefined if it is. */
export async function adminRefusal(request: FastifyRequest): Promise<Refusal | undefined> {
  const gate = request.server.adminGate;
  const token = request.headers["x-admin-key"] ? undefined : presentedLogin(request);
  if (!gate?.logins || token === undefined) return gate ? gate.refusalOf(request) : NOT_ADMIN;

  const login = await gate.logins.authenticate(token);
  if (login instanceof Refusal) return login;
  if (login.role !== "admin") return ONLY_ADMINS;
  if (changesOnGet(request)) return USE_POST;
  adminLogins.set(request, login);
  return undefined;
}

/** For a route that serves both keys and admins: whether to judge the request as an admin's. */
export async function claimsAdmin(request: FastifyRequest): Promise<boolean> {
  const { headers } = request;
  if (headers["x-admin-key"] !== undefined) return true;
  return !headers["x-key-id"] && !headers["x-api-key"] && (await adminRefusal(request)) === undefined;
}

/** Who made an admin's request, for the audit log. */
export function actorOf(request: FastifyRequest): string {
  const login = adminLogins.get(request);
  return login ? `admin:${login.email}` : "admin";
}

/** A hook that admits only admins. Routes with an admin path get it by themselves. */
export const requireAdmin: onRequestAsyncHookHandler = async (request, reply) => {
  reply.header("Cache-Control", "no-store");
  const refusal = await adminRefusal(request);
  if (!refusal) return undefined;
  sendProblem(reply, refusal);
  return reply;
};

function changesOnGet({ method, query, routeOptions: { url = "" } }: FastifyRequest): boolean {
  const setsMode = url.endsWith("/system-mode") && Object.keys(Object(query)).length > 0;
  return (method === "GET" || method === "HEAD") && (setsMode || CHANGES_ON_GET.test(url));
}

/** Guards each admin route as it is added, whichever service adds it. Other routes pay nothing for it. */
export function guardAdminRoutes(app: FastifyInstance): void {
  app.decorate("adminGate", undefined);
  app.addHook("onRoute", (route) => {
    if (ADMIN_PATH.test(route.url)) route.onRequest = [requireAdmin, ...[route.onRequest ?? []].flat()];
  });
}
