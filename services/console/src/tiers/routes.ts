import { differences } from "@tickwell/core/audit";
import { type Database, type Row, sql } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { listOf, type Plugin } from "@tickwell/core/http";
import { MAX_QUOTA, MAX_RATE } from "@tickwell/core/keys";
import { Type } from "typebox";
import { type AdminDependencies, auditedChange, type Edit, lock } from "../admin/change.ts";
import { CUSTOMERS } from "../admin/chapters.ts";
import { invalid, only, readOnly, strict, whole, wholeOrNull } from "../admin/input.ts";

type Tier = Row<"rate_limit_template">;
type Terms = Partial<Omit<Tier, "tier">>;

/** Typed by the table, so that a new column cannot be forgotten here. */
const COLUMNS = {
  display_name: Type.String({ maxLength: 100 }),
  description: Type.String({ maxLength: 500 }),
  display_order: whole(0, 1_000_000),
  query_limit: wholeOrNull(0, MAX_QUOTA),
  rate_limit_qps: whole(0, MAX_RATE),
  burst_limit: whole(0, MAX_RATE),
  min_wait_seconds: Type.Number({ minimum: 0, maximum: 86_400 }),
  priority: whole(0, 2),
  report_limit: wholeOrNull(0, MAX_RATE),
  max_alerts: whole(0, 1_000_000),
  max_streams: wholeOrNull(0, MAX_RATE),
  stream_max_assets: whole(1, 200),
  stream_interval_ms: whole(0, 60_000),
  push_interval_seconds: wholeOrNull(1, 86_400),
  push_max_assets: wholeOrNull(1, 1000),
  price_amount: wholeOrNull(0, 99_999_999),
  price_interval: Type.Enum(["month", "year", "once"]),
} satisfies Record<keyof Terms, unknown>;

const Saving = strict({
  tier: Type.String(),
  ...Type.Partial(Type.Object(COLUMNS)).properties,
  ...readOnly(["active_keys"]),
});
const params = Type.Object({ tier: Type.String() });
const ShownTier = Type.Object({ tier: Type.String(), ...COLUMNS, active_keys: Type.Integer() });
type ShownTier = Type.Static<typeof ShownTier>;

/** A tier's price is known at Stripe as `tickwell_<tier>`, and these belong to other goods. */
const RESERVED = ["lrs_addon", "donation", "donation_monthly"];

export const tierRoutes: Plugin<AdminDependencies> = async (app, dependencies) => {
  const { db } = dependencies;

  const listing = { ...CUSTOMERS, summary: "List the tiers", response: { 200: listOf(ShownTier) } };
  app.get("/tiers", { schema: listing }, async () => ({ data: await selectTiers(db).execute() }));

  const one = (summary: string) => ({ ...CUSTOMERS, summary, response: { 200: ShownTier } });
  app.get("/tiers/:tier", { schema: { ...one("Show a tier"), params } }, ({ params }) => getTier(db, params.tier));

  app.post("/tiers/save", { schema: { ...one("Add or change a tier"), body: Saving } }, (request) =>
    auditedChange(dependencies, request, "keys", async (edit) => {
      const { body } = request;
      await lock(edit.tx, "rate_limit_template");
      const terms: Terms = only(body, COLUMNS);
      const before = await findTier(edit.tx, body.tier);
      check({ ...before, ...terms });
      if (before) await update(edit, before, terms);
      else await create(edit, body.tier.trim().toLowerCase(), terms);
      return getTier(edit.tx, body.tier);
    }),
  );
};

async function getTier(db: Database, typed: string): Promise<ShownTier> {
  const tier = await findTier(db, typed);
  if (!tier) throw new RefusalError("not_found", "No tier has that name. /admin/tiers lists them.");
  return tier;
}

function selectTiers(db: Database) {
  return db
    .selectFrom("rate_limit_template as t")
    .select(["tier", ...(Object.keys(COLUMNS) as (keyof Terms)[])])
    .select(sql<number>`(SELECT count(*) FROM api_keys k WHERE k.tier = t.tier AND NOT k.revoked)`.as("active_keys"))
    .orderBy("display_order")
    .orderBy("tier");
}

function findTier(db: Database, typed: string): Promise<ShownTier | undefined> {
  return selectTiers(db).where(sql`lower(tier)`, "=", typed.trim().toLowerCase()).executeTakeFirst();
}

function check({ display_name = "", push_interval_seconds = null, push_max_assets = null }: Terms): void {
  if (/\p{Cc}/u.test(display_name)) throw invalid("display_name must be one line.");
  if ((push_interval_seconds === null) !== (push_max_assets === null)) {
    throw invalid("Set both push_interval_seconds and push_max_assets, or make both null.");
  }
}

async function create({ tx, record }: Edit, tier: string, terms: Terms): Promise<void> {
  if (!/^[a-z][a-z0-9_]{0,39}$/.test(tier)) {
    throw invalid("A tier's name is a letter, and then up to 39 letters, digits or underscores.");
  }
  if (RESERVED.includes(tier)) throw invalid(`Billing uses the name ${tier} for something else. Choose another.`);
  const { rate_limit_qps, query_limit } = terms;
  // Or a mistyped name would quietly make a tier without limits.
  if (rate_limit_qps === undefined || query_limit === undefined) {
    throw invalid(`There is no tier ${tier} yet. To create it, give rate_limit_qps and query_limit (null for none).`);
  }
  const row = await tx
    .insertInto("rate_limit_template")
    .values({ description: "", burst_limit: 0, min_wait_seconds: 0, ...terms, rate_limit_qps, tier })
    .returningAll()
    .executeTakeFirstOrThrow();
  await record("tier.created", { tier, ...only(row, COLUMNS) });
}

async function update({ tx, record }: Edit, before: Tier, terms: Terms): Promise<void> {
  const changes = differences(before, terms);
  // Any update makes every node read all of the tier's keys again.
  if (!changes) return;
  await tx.updateTable("rate_limit_template").set(terms).where("tier", "=", before.tier).execute();
  await record("tier.changed", { tier: before.tier, changes });
}
