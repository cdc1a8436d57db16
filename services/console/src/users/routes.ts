import type { Clock } from "@tickwell/core/clock";
import { requireParameters } from "@tickwell/core/config";
import type { ChangeFeed, Database } from "@tickwell/core/db";
import { orThrow, RefusalError } from "@tickwell/core/errors";
import { allowAnyOrigin, answerPreflight, type Plugin, presentedKey } from "@tickwell/core/http";
import { getKey, type KeyDirectory, type KeyRecord, normaliseEmail } from "@tickwell/core/keys";
import { AddressLimiter } from "@tickwell/core/limits";
import type { Static } from "typebox";
import { register } from "./register.ts";
import { PROFILE, type Profile, REGISTER } from "./schemas.ts";

/** Two in ten seconds. */
const REGISTRATIONS = { perSecond: 0.2, burst: 2 };
const LOOKS = { perSecond: 5, burst: 50 };

interface Dependencies {
  db: Database;
  changes: ChangeFeed;
  keys: KeyDirectory;
  clock: Clock;
}

export const userRoutes: Plugin<Dependencies> = async (app, { db, changes, keys, clock }) => {
  const visitors = new AddressLimiter(REGISTRATIONS);
  const owners = new AddressLimiter(LOOKS);
  app.addHook("onRequest", allowAnyOrigin);
  app.addHook("onRequest", async (_request, reply) => void reply.header("Cache-Control", "no-store"));

  app.post("/api/v1/users/register", { schema: REGISTER }, async ({ ip, body }, reply) => {
    // First, so that a typing slip costs no turn.
    const email = normaliseEmail(body.email);
    orThrow(visitors.take(ip, clock.now()));
    if (!(await requireParameters(db, "open_registration")).open_registration)
      throw new RefusalError("forbidden", "Registration is switched off here. Ask the operator for a key.");
    const key = await register(db, email);
    // The key's only showing must not be lost to a failure here.
    await changes.refresh("keys").catch(() => {});
    return reply.code(201).send({ ...profileOf(key), api_key: key.api_key });
  });

  app.get("/api/v1/users/me", { schema: PROFILE }, async ({ headers }) => {
    const key = orThrow(await keys.authenticateOwner(presentedKey(headers)));
    orThrow(owners.take(key.id, clock.now()));
    return { ...profileOf(await getKey(db, key.id)), is_active: !keys.paymentDue(key, clock.now()) };
  });

  for (const path of ["/api/v1/users/register", "/api/v1/users/me"]) app.options(path, answerPreflight);
};

/** Anyone can type an email, so all of this is the key's own, and tells nothing of others under that address. */
function profileOf({ id, email, tier, created_at }: KeyRecord): Static<typeof Profile> {
  return { id, email, tier, is_active: true, created_at };
}
