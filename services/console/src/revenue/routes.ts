import type { Clock } from "@tickwell/core/clock";
import { type Database, sql, UUID } from "@tickwell/core/db";
import { orNull, type Plugin, pagedListOf, Time } from "@tickwell/core/http";
import { Type } from "typebox";
import { CUSTOMERS } from "../admin/chapters.ts";
import { invalid, strict } from "../admin/input.ts";
import { checkIdCursor, pageOf, paging } from "../admin/paging.ts";
import { Revenue, readRevenue } from "./revenue.ts";

const MONTHS = { usual: 12, most: 120 };

const Transaction = Type.Object({
  id: Type.String({ format: "uuid" }),
  created_at: Time,
  customer_id: Type.String({ format: "uuid" }),
  email: Type.String(),
  type: Type.Enum(["subscription", "lrs-addon", "donation", "refund", "chargeback"]),
  tier: orNull(Type.String()),
  amount: Type.Integer({ description: "In the currency's minor unit. What went back is negative." }),
  currency: Type.String(),
  recurring: Type.Boolean(),
  stripe_id: Type.String(),
});

const summary = {
  ...CUSTOMERS,
  summary: "Sum the revenue by month, type and tier",
  description: "Each currency is summed on its own, in its minor unit, before Stripe's fees.",
  querystring: strict({ months: Type.Optional(Type.String({ description: `${MONTHS.usual} unless given.` })) }),
  response: { 200: Revenue },
};
const listing = {
  ...CUSTOMERS,
  summary: "List the transactions, newest first",
  querystring: strict({ customer_id: Type.Optional(Type.String()), ...paging }),
  response: { 200: pagedListOf(Transaction) },
};

export const revenueRoutes: Plugin<{ db: Database; clock: Clock }> = async (app, { db, clock }) => {
  app.get("/revenue", { schema: summary }, ({ query }) => {
    const months = Number(query.months ?? MONTHS.usual);
    if (!Number.isInteger(months) || months < 1 || months > MONTHS.most) {
      throw invalid(`months must be a whole number from 1 to ${MONTHS.most}.`);
    }
    return readRevenue(db, clock.now(), months);
  });

  app.get("/transactions", { schema: listing }, ({ query: { customer_id, cursor, limit } }) => {
    let rows = db
      .selectFrom("transactions as t")
      .innerJoin("users as u", "u.id", "t.user_id")
      .select(["t.id", "t.created_at", "u.id as customer_id", "u.email", "t.type", "t.tier"])
      .select(["t.amount", "t.currency", "t.recurring", "t.stripe_id"])
      .orderBy("t.created_at", "desc")
      .orderBy("t.id", "desc");
    if (customer_id !== undefined) {
      if (!UUID.test(customer_id)) throw invalid("customer_id must be an id that /admin/customers lists.");
      rows = rows.where("t.user_id", "=", customer_id);
    }
    if (cursor !== undefined) {
      checkIdCursor(cursor);
      rows = rows.where(
        sql<boolean>`(t.created_at, t.id) < (SELECT created_at, id FROM transactions WHERE id = ${cursor})`,
      );
    }
    return pageOf(limit, (count) => rows.limit(count).execute());
  });
};
