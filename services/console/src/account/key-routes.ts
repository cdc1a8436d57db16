import type { Clock } from "@tickwell/core/clock";
import type { Database } from "@tickwell/core/db";
import { orThrow, Refusal } from "@tickwell/core/errors";
import { orNull, type Plugin, Time } from "@tickwell/core/http";
import type { KeyDirectory } from "@tickwell/core/keys";
import { Type } from "typebox";
import { type AdminDependencies, change } from "../admin/change.ts";
import { invalid, strict, textOrNull } from "../admin/input.ts";
import type { Caller, LoginOf } from "../auth/callers.ts";
import { OwnKeys } from "./keys.ts";

const Scope = Type.Enum(["full", "prices"]);
const Format = Type.Enum(["plain", "tbc"]);
const count = Type.Integer();

const keyFields = {
  id: Type.String({ format: "uuid" }),
  email: Type.String(),
  name: orNull(Type.String()),
  key_prefix: Type.String(),
  created_at: Time,
  tier: Type.String(),
  scope: Scope,
  response_format: Format,
  revoked: Type.Boolean(),
  query_limit: orNull(count),
  rate_limit_qps: count,
  burst_limit: count,
  minimum_wait_seconds: Type.Number(),
  lrs_enabled: Type.Boolean(),
  report_limit: orNull(count),
  push_interval_seconds: orNull(count),
  push_max_assets: orNull(count),
  priority: count,
  max_alerts: count,
  max_streams: orNull(count),
  stream_max_assets: count,
  stream_interval_ms: count,
  subscription_status: Type.Enum(["active", "past_due", "unpaid", "paused", "canceled", "disputed", "refunded"]),
  payment_failed_at: orNull(Time),
  used: Type.Integer({ description: "Requests this month. It trails `GET /usage` by a few seconds." }),
};
const Key = Type.Object(keyFields, { title: "OwnKey" });
const Issued = Type.Object({ ...keyFields, api_key: Type.String({ description: "Shown only this once." }) });

/** An owner chooses these. The tier and its limits come from a purchase. */
const terms = {
  name: Type.Optional(textOrNull(200)),
  scope: Type.Optional(Scope),
  response_format: Type.Optional(Format),
};

const described = { tags: ["Accounts"], access: "login" } as const;
const ofOne = { ...described, params: Type.Object({ id: Type.String() }), errors: ["not_found", "conflict"] } as const;

interface Dependencies extends AdminDependencies {
  keys: KeyDirectory;
  clock: Clock;
  loginOf: LoginOf;
}

export const ownKeyRoutes: Plugin<Dependencies> = async (app, dependencies) => {
  const { db, keys, clock, loginOf } = dependencies;
  const keysOf = async (caller: Caller, tx: Database): Promise<OwnKeys> =>
    new OwnKeys(tx, await loginOf(caller), clock.now());
  const edit = <T>(caller: Caller, work: (own: OwnKeys) => Promise<T>): Promise<T> =>
    change(dependencies, "keys", async (tx) => work(await keysOf(caller, tx)));

  const Listing = Type.Object({ data: Type.Array(Key), free_keys_left: count });
  app.get(
    "/keys",
    { schema: { summary: "List the account's keys", ...described, response: { 200: Listing } } },
    async (request) => (await keysOf(request, db)).list(),
  );

  app.post(
    "/keys",
    {
      schema: {
        summary: "Create a free key",
        description: "An account has at most three at a time, and makes at most ten a day.",
        ...described,
        body: strict(terms),
        response: { 201: Issued },
        errors: ["conflict"],
      },
      preValidation: async (request) => {
        request.body ??= {};
      },
    },
    async (request, reply) => reply.code(201).send(await edit(request, (own) => own.create(request.body))),
  );

  app.post(
    "/keys/claim",
    {
      schema: {
        summary: "Add a key from open registration to the account",
        ...described,
        body: strict({ api_key: Type.String() }),
        response: { 200: Key },
        errors: ["conflict"],
      },
    },
    async (request) => {
      const key = await keys.authenticateOwner(request.body.api_key.trim());
      // A 401 would say that the login is at fault.
      if (key instanceof Refusal && key.status === 401) throw invalid("That key is unknown or was revoked. Check it.");
      const { id } = orThrow(key);
      return edit(request, (own) => own.claim(id));
    },
  );

  const Change = Type.Object(terms, { additionalProperties: false, minProperties: 1 });
  app.patch(
    "/keys/:id",
    { schema: { summary: "Change a key", ...ofOne, body: Change, response: { 200: Key } } },
    (request) => edit(request, (own) => own.update(request.params.id, request.body)),
  );

  app.post(
    "/keys/:id/rotate",
    { schema: { summary: "Replace a key's secret", ...ofOne, response: { 200: Issued } } },
    (request) => edit(request, (own) => own.rotate(request.params.id)),
  );

  app.post(
    "/keys/:id/revoke",
    { schema: { summary: "End a key for good, and cancel its subscriptions", ...ofOne, response: { 200: Key } } },
    (request) => edit(request, (own) => own.revoke(request.params.id)),
  );
};
