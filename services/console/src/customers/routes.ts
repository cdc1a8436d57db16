import type { Clock } from "@tickwell/core/clock";
import { type Database, sql, UUID } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { type Plugin, pagedListOf } from "@tickwell/core/http";
import { listKeys } from "@tickwell/core/keys";
import { Type } from "typebox";
import { CUSTOMERS } from "../admin/chapters.ts";
import { strict } from "../admin/input.ts";
import { checkIdCursor, pageOf, paging } from "../admin/paging.ts";
import { Customer, CustomerInFull } from "./answers.ts";

/** Of one customer's keys, and of their purchases. */
const MAX_LISTED = 1000;

const listing = {
  ...CUSTOMERS,
  summary: "Find customers, newest first",
  querystring: strict({
    search: Type.Optional(
      Type.String({ maxLength: 300, description: "Part of an email or a name, or a key's prefix or id." }),
    ),
    ...paging,
  }),
  response: { 200: pagedListOf(Customer) },
};
const one = {
  ...CUSTOMERS,
  summary: "Show a customer, with their keys and purchases",
  params: Type.Object({ id: Type.String() }),
  response: { 200: CustomerInFull },
};

/** A customer is an email that has been given, whether or not it has an account. */
export const customerRoutes: Plugin<{ db: Database; clock: Clock }> = async (app, { db, clock }) => {
  const thisMonth = (): string => `${new Date(clock.now()).toISOString().slice(0, 7)}-01`;

  app.get("/customers", { schema: listing }, ({ query: { search, cursor, limit } }) => {
    let customers = selectCustomers(db, thisMonth()).orderBy("u.created_at", "desc").orderBy("u.id", "desc");
    if (search?.trim()) customers = customers.where(matches(search.trim().toLowerCase()));
    if (cursor !== undefined) {
      checkIdCursor(cursor);
      customers = customers.where(
        sql<boolean>`(u.created_at, u.id) < (SELECT created_at, id FROM users WHERE id = ${cursor})`,
      );
    }
    return pageOf(limit, (count) => customers.limit(count).execute());
  });

  app.get("/customers/:id", { schema: one }, async ({ params: { id } }) => {
    const month = thisMonth();
    const customer = UUID.test(id) && (await selectCustomers(db, month).where("u.id", "=", id).executeTakeFirst());
    if (!customer) throw new RefusalError("not_found", "No customer has that id. /admin/customers lists them.");
    const [keys, purchases, paid] = await Promise.all([
      keysOf(db, customer, month),
      purchasesOf(db, id),
      paidBy(db, id),
    ]);
    return { ...customer, keys, purchases, paid };
  });
};

function selectCustomers(db: Database, month: string) {
  const active = sql`api_keys WHERE user_id = u.id AND NOT revoked`;
  return db.selectFrom("users as u").select([
    "u.id",
    "u.email",
    "u.name",
    "u.created_at",
    sql<number>`(SELECT count(*) FROM ${active})`.as("active_keys"),
    sql<string[]>`ARRAY(SELECT DISTINCT tier FROM ${active} ORDER BY tier)`.as("tiers"),
    sql<number>`(
      SELECT coalesce(sum(requests), 0)::bigint FROM api_keys k JOIN key_usage ON api_key_id = k.id
      WHERE k.user_id = u.id AND month = ${month}::date
    )`.as("used"),
  ]);
}

function matches(text: string) {
  const ownerOf = (key: ReturnType<typeof sql>) => sql<boolean>`u.id IN (SELECT user_id FROM api_keys WHERE ${key})`;
  if (UUID.test(text)) return sql<boolean>`(u.id = ${text} OR ${ownerOf(sql`id = ${text}`)})`;
  const byKey = text.startsWith("tw_") ? ownerOf(sql`starts_with(${text}, lower(key_prefix))`) : sql`false`;
  return sql<boolean>`(strpos(u.email, ${text}) > 0 OR strpos(lower(u.name), ${text}) > 0 OR ${byKey})`;
}

async function keysOf(db: Database, { id, email }: { id: string; email: string }, month: string) {
  const keys = await listKeys(db, { email, limit: MAX_LISTED });
  const rows = await db
    .selectFrom("api_keys as k")
    .select(["id", "query_limit", "rate_limit_qps", "burst_limit"])
    .select(
      sql<number>`coalesce((SELECT requests FROM key_usage WHERE api_key_id = k.id AND month = ${month}::date), 0)`.as(
        "used",
      ),
    )
    .where("user_id", "=", id)
    .execute();
  const extras = new Map(rows.map(({ id, used, ...own_limits }) => [id, { used, own_limits }]));
  return keys.flatMap((key) => {
    const extra = extras.get(key.id);
    return extra ? [{ ...key, ...extra }] : [];
  });
}

function purchasesOf(db: Database, userId: string) {
  return db
    .selectFrom("purchases")
    .select(["id", "type", "tier", "api_key_id", "status", "refunded", "stripe_subscription_id"])
    .select(["current_period_end", "cancel_at", "created_at"])
    .where("user_id", "=", userId)
    .orderBy("id", "desc")
    .limit(MAX_LISTED)
    .execute();
}

function paidBy(db: Database, userId: string) {
  return db
    .selectFrom("transactions")
    .select(["currency", sql<number>`sum(amount)::bigint`.as("net")])
    .where("user_id", "=", userId)
    .groupBy("currency")
    .orderBy("currency")
    .execute();
}
