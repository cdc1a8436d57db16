import { type Database, type Sql, sql } from "@tickwell/core/db";
import { listOf, orNull, type Plugin, pagedListOf, Time } from "@tickwell/core/http";
import type { Login } from "@tickwell/core/logins";
import { Type } from "typebox";
import { checkIdCursor, pageOf, paging } from "../admin/paging.ts";
import type { LoginOf } from "../auth/callers.ts";

const MAX_PURCHASES = 1000;

const described = { tags: ["Accounts"], access: "login" } as const;
const about = { tier: orNull(Type.String()), api_key_id: orNull(Type.String()), created_at: Time };

const Purchase = Type.Object({
  id: Type.Integer(),
  type: Type.Enum(["subscription", "lrs-addon", "donation"]),
  ...about,
  status: Type.Enum(["active", "past_due", "unpaid", "paused", "canceled"]),
  current_period_end: orNull(Time),
  cancel_at: orNull(Time),
});
const Payment = Type.Object({
  id: Type.String(),
  type: Type.Enum(["subscription", "lrs-addon", "donation", "refund", "chargeback"]),
  ...about,
  amount: Type.Integer({ description: "In the currency's minor unit. What was paid back is negative." }),
  currency: Type.String(),
  recurring: Type.Boolean(),
});

/** A purchase goes with its key, which may have been claimed since. One with no key goes by its email. */
function isOwn({ user_id, email }: Login): Sql<boolean> {
  return sql<boolean>`(
    p.api_key_id = ANY (ARRAY(SELECT id FROM api_keys WHERE user_id = ${user_id} AND NOT self_registered))
    OR (p.api_key_id IS NULL AND lower(p.email) = ${email})
  )`;
}

export const paymentRoutes: Plugin<{ db: Database; loginOf: LoginOf }> = async (app, { db, loginOf }) => {
  app.get(
    "/purchases",
    { schema: { summary: "The account's plans, newest first", ...described, response: { 200: listOf(Purchase) } } },
    async (request) => ({
      data: await db
        .selectFrom("purchases as p")
        .select(["id", "type", "tier", "api_key_id", "status", "current_period_end", "cancel_at", "created_at"])
        .where(isOwn(await loginOf(request)))
        .orderBy("id", "desc")
        .limit(MAX_PURCHASES)
        .execute(),
    }),
  );

  app.get(
    "/payments",
    {
      schema: {
        summary: "The account's payments and refunds, newest first",
        ...described,
        querystring: Type.Object(paging),
        response: { 200: pagedListOf(Payment) },
      },
    },
    async (request) => {
      const { cursor, limit } = request.query;
      const all = db
        .selectFrom("transactions as t")
        .innerJoin("purchases as p", "p.id", "t.purchase_id")
        .select(["t.id", "t.type", "t.tier", "p.api_key_id", "t.amount", "t.currency", "t.recurring", "t.created_at"])
        .where(isOwn(await loginOf(request)));
      checkIdCursor(cursor);
      const isOlder = sql<boolean>`(t.created_at, t.id) < (SELECT created_at, id FROM transactions WHERE id = ${cursor})`;
      const rest = cursor ? all.where(isOlder) : all;
      return pageOf(limit, (count) =>
        rest.orderBy("t.created_at", "desc").orderBy("t.id", "desc").limit(count).execute(),
      );
    },
  );
};
