import type { Database } from "@tickwell/core/db";
import type { Holding } from "../office/office.ts";

/** In an order in which they can be erased. A visitor's ties to keys go with the visitor. */
const TABLES = ["page_views", "page_events", "page_visitors"] as const;

/** Visits are a person's while a key of theirs is tied to the visitor. Erase them before the keys change owner. */
export const visitHolding: Holding = {
  async export(db, email) {
    const visitors = await visitorsOf(db, email);
    const held: Record<string, object[]> = {};
    for (const table of TABLES) {
      held[table] = visitors
        ? await db.selectFrom(table).selectAll().where("visitor_id", "in", visitors).execute()
        : [];
    }
    return held;
  },
  async erase(tx, email) {
    const visitors = await visitorsOf(tx, email);
    if (visitors) for (const table of TABLES) await tx.deleteFrom(table).where("visitor_id", "in", visitors).execute();
  },
};

/** Undefined if there are none. */
async function visitorsOf(db: Database, email: string): Promise<string[] | undefined> {
  const ties = await db
    .selectFrom("visitor_keys")
    .innerJoin("api_keys", "api_keys.id", "api_key_id")
    .innerJoin("users", "users.id", "api_keys.user_id")
    .select("visitor_id")
    .where("users.email", "=", email)
    .execute();
  return ties.length > 0 ? ties.map((tie) => tie.visitor_id) : undefined;
}
