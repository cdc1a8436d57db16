// How much the portal offers, and how much one run of a billing job takes on.
import { testShop } from "@tickwell/testing";
import { expect, test, vi } from "vitest";
import { findPortal } from "../../packages/billing/src/checkout/portal.ts";
import { billingJobs, reconcile } from "../../packages/billing/src/jobs/index.ts";
import { sql } from "../../packages/core/src/db/index.ts";
import { ensureUser } from "../../packages/core/src/keys/index.ts";

test("the portal's plans, a reconciliation's failures and a run's cancellations stop at their limits", async () => {
  const shop = await testShop();
  for (const part of [plans, failures, cancellations]) await part(shop);
});

async function plans({ db, billing, setUp }) {
  const offered = async () => {
    const portal = await billing.stripe.call(findPortal);
    const { features } = await billing.stripe.call((sdk) =>
      sdk.billingPortal.configurations.retrieve(portal.id, { expand: ["features.subscription_update.products"] }),
    );
    return features.subscription_update.products.map(({ product }) => product);
  };
  const addPlans = async (from, to) => {
    await sql`
      INSERT INTO rate_limit_template
        (tier, display_name, display_order, price_amount, rate_limit_qps, burst_limit, min_wait_seconds)
      SELECT 'plan_' || n, 'Plan ' || n, 2000 + n, 100, 1, 1, 0 FROM generate_series(${from}::int, ${to}::int) n`.execute(
      db,
    );
    await setUp();
    return offered();
  };
  const ten = await addPlans((await offered()).length + 1, 10);
  expect(ten).toHaveLength(10);
  expect(await addPlans(11, 11)).toEqual(ten);
}

async function addSubscriptions(db, from, to) {
  await sql`
    INSERT INTO purchases (stripe_session_id, stripe_subscription_id, type, user_id, made_key, email, stripe_price_id)
    SELECT 'cs_' || n, 'sub_' || n, 'donation', ${await ensureUser(db, "ada@example.com")}::uuid, false, 'ada@example.com', ''
    FROM generate_series(${from}::int, ${to}::int) n`.execute(db);
}

async function failures({ db, billing }) {
  await addSubscriptions(db, 1, 21);
  const outcomes = [];
  for (const failing of [19, 20]) {
    let calls = 0;
    vi.spyOn(billing.stripe, "subscription").mockImplementation(async () => {
      if (++calls <= failing) throw new Error("Down.");
    });
    outcomes.push([(await reconcile(billing)).problems.length, calls]);
  }
  expect(outcomes).toEqual([
    [19, 21],
    [20, 20],
  ]);
}

async function cancellations({ db, billing, clock }) {
  await addSubscriptions(db, 22, 101);
  await db.updateTable("purchases").set({ status: "active", ending: "without_credit" }).execute();
  const cancel = vi.spyOn(billing.stripe, "cancel").mockResolvedValue();
  const { run } = billingJobs(async () => billing).find(({ name }) => name === "billing_cancellations");
  expect([await run(db, clock.now()), await run(db, clock.now())]).toEqual([100, 1]);
  expect(new Set(cancel.mock.calls.map(([id]) => id)).size).toBe(101);
}
