import type { Clock } from "@tickwell/core/clock";
import type { ChangeFeed, Database } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { answerPreflight, type Plugin } from "@tickwell/core/http";
import { type TurnLimits, Turns } from "@tickwell/core/turns";
import { type Market, plainDecimal } from "@tickwell/feeds";
import { listAttempts, replay } from "../outbox/store.ts";
import type { OwnerOf } from "../owners.ts";
import type { Guard } from "../targets/guard.ts";
import { readOrder } from "./input.ts";
import * as schemas from "./schemas.ts";
import { type AlertRecord, createAlert, deleteAlert, getAlert, listAlerts } from "./store.ts";

/** Waiting in Postgres instead, one key's burst would hold every connection. */
const ONE_AT_A_TIME: TurnLimits = {
  running: 1,
  // A key's limit on calls bounds how many can come within the wait.
  waiting: Number.POSITIVE_INFINITY,
  waitMs: 60_000,
  refusal: () => new RefusalError("overloaded", "This key's earlier calls took over a minute. Try this one again.", 5),
};

interface Dependencies {
  db: Database;
  changes: ChangeFeed;
  market: Market;
  guard: Guard;
  clock: Clock;
  ownerOf: OwnerOf;
}

export const alertRoutes: Plugin<Dependencies> = async (app, { db, changes, market, guard, clock, ownerOf }) => {
  const turns = new Turns(clock, () => ONE_AT_A_TIME);

  app.post("/", { schema: schemas.CREATE }, async (request, reply) => {
    const key = await ownerOf(request);
    const order = readOrder(request.body, market);
    await guard.checkNew("webhook_url", order.target);
    const alert = await turns.run(key.id, () => createAlert(db, key, order, clock.now()));
    // So that it is being watched by the time its owner hears of it. The secret's only showing must not be lost here.
    await changes.refresh("alerts").catch(() => {});
    return reply.code(201).send(shown(alert));
  });

  app.get("/", { schema: schemas.LIST }, async (request, reply) => {
    const { id } = await ownerOf(request);
    const { cursor, is_active } = request.query;
    const limit = Math.min(Number(request.query.limit ?? schemas.MAX_PAGE), schemas.MAX_PAGE);
    const isActive = is_active === undefined ? undefined : is_active === "true";
    const alerts = await listAlerts(db, id, { limit: limit + 1, after: cursor, isActive });
    const last = alerts.length > limit ? alerts[limit - 1] : undefined;
    if (last) {
      const next = new URLSearchParams({ ...(is_active && { is_active }), limit: String(limit), cursor: last.id });
      reply.header("Link", `<${app.prefix}?${next}>; rel="next"`).header("Access-Control-Expose-Headers", "Link");
    }
    return alerts.slice(0, limit).map(shown);
  });

  app.get("/:id", { schema: schemas.GET }, async (request) =>
    shown(await getAlert(db, (await ownerOf(request)).id, request.params.id)),
  );

  app.delete("/:id", { schema: schemas.DELETE }, async (request, reply) => {
    const { id } = await ownerOf(request);
    await turns.run(id, () => deleteAlert(db, id, request.params.id, clock.now()));
    return reply.code(204).send();
  });

  app.get("/:id/deliveries", { schema: schemas.ATTEMPTS }, async (request) => {
    const { webhook_id } = await getAlert(db, (await ownerOf(request)).id, request.params.id);
    return webhook_id === null ? { data: [], next_attempt_at: null } : listAttempts(db, webhook_id);
  });

  app.post("/:id/replay", { schema: schemas.REPLAY }, async (request, reply) => {
    const alert = await getAlert(db, (await ownerOf(request)).id, request.params.id);
    if (alert.webhook_id === null) throw new RefusalError("conflict", "That alert has not fired yet.");
    await replay(db, alert.webhook_id, clock.now());
    return reply.code(202).send(shown({ ...alert, delivery_status: "pending" }));
  });

  for (const path of ["/", "/*"]) app.options(path, answerPreflight);
};

/** Prices are plain decimals, where JSON.stringify would write 1.2e-7. */
function shown<Alert extends AlertRecord>(alert: Alert): Alert {
  const plain = (price: number | null): unknown => price && JSON.rawJSON(plainDecimal(price));
  return { ...alert, target_price: plain(alert.target_price), triggered_price: plain(alert.triggered_price) };
}
