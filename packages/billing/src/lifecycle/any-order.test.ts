import { isDatabaseDown, sql } from "@tickwell/core/db";
import { DAY_MS, SHOP_URL, testShop } from "@tickwell/testing";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { startCheckout } from "../checkout/index.ts";
import { EVENT_TYPES } from "../events/read.ts";
import { claimReceipt } from "../purchases/index.ts";

const TIERS = ["pro", "enterprise", "unlimited"];

const step = fc.oneof(
  { weight: 3, arbitrary: fc.record({ does: fc.constant("bill"), outcome: fc.constantFrom("paid", "failed") }) },
  { weight: 2, arbitrary: fc.record({ does: fc.constant("move"), tier: fc.constantFrom(...TIERS) }) },
  {
    weight: 2,
    arbitrary: fc.record({ does: fc.constant("dispute"), ends: fc.constantFrom(null, "won", "won", "lost") }),
  },
  { weight: 1, arbitrary: fc.record({ does: fc.constant("refund"), amount: fc.integer({ min: 1, max: 300 }) }) },
  { weight: 1, arbitrary: fc.record({ does: fc.constant("cancel"), when: fc.constantFrom("now", "at_period_end") }) },
  { weight: 1, arbitrary: fc.record({ does: fc.constant("status"), status: fc.constantFrom("unpaid", "paused") }) },
);

/** Each event is given a place in the queue, and perhaps a second one, and perhaps a crash on its first try. */
const fate = fc.record({
  place: fc.nat(1000),
  again: fc.option(fc.nat(1000), { freq: 2 }),
  crash: fc.option(fc.record({ atQuery: fc.nat(25), how: fc.constantFrom("throw", "disconnect") }), { freq: 2 }),
});

const scenario = fc.record({
  withAddon: fc.boolean(),
  steps: fc.array(step, { minLength: 2, maxLength: 8 }),
  fates: fc.array(fate, { minLength: 40, maxLength: 40 }),
  atOnce: fc.integer({ min: 1, max: 4 }),
});

/** Plays the history at Stripe, and keeps its own account of what is true. It shares no code with billing. */
function play({ stripe, clock }, checkout, steps) {
  const id = stripe.session(checkout).subscription;
  const truth = { tier: "pro", failedAt: null, revoked: false, disputed: false, returned: 0 };
  const disputed = new Set();
  for (const next of steps) {
    clock.advance(DAY_MS);
    const { status } = stripe.subscription(id);
    const charge = stripe.chargesOf(checkout).findLast((each) => !disputed.has(each.id) && each.amount_refunded === 0);
    if (next.does === "refund" && charge) {
      const amount = Math.min(next.amount, charge.amount);
      stripe.refund(charge.id, amount);
      Object.assign(truth, { revoked: true, returned: truth.returned + amount });
    } else if (next.does === "dispute" && charge) {
      const dispute = stripe.dispute(charge.id);
      disputed.add(charge.id);
      if (next.ends === null) truth.disputed = true;
      else stripe.updateDispute(dispute, next.ends);
      if (next.ends === "lost") Object.assign(truth, { revoked: true, returned: truth.returned + charge.amount });
    } else if (status === "canceled") {
      // Nothing more can happen to it.
    } else if (next.does === "bill" && status !== "paused") {
      stripe[truth.failedAt ? "retry" : "renew"](id, next.outcome);
      truth.failedAt = next.outcome === "paid" ? null : (truth.failedAt ?? new Date(clock.now()));
    } else if (next.does === "move" && status === "active") {
      stripe.changePrice(id, `tickwell_${next.tier}`);
      truth.tier = next.tier;
    } else if (next.does === "cancel") {
      stripe.cancel(id, next.when);
    } else if (next.does === "status" && status === (next.status === "unpaid" ? "past_due" : "active")) {
      stripe.setStatus(id, next.status);
    }
  }
  return truth;
}

/** Billing as a process that dies at its nth query: there and then, or as Postgres sees it. */
function dying({ billing, db }, { atQuery, how }) {
  let queries = 0;
  const plugin = {
    transformQuery({ node }) {
      if (queries++ < atQuery) return node;
      if (how === "throw") throw new Error("crash");
      return sql`SELECT pg_terminate_backend(pg_backend_pid())`.toOperationNode();
    },
    transformResult: async ({ result }) => result,
  };
  return { ...billing, db: db.withPlugin(plugin) };
}

test("a history ends in Stripe's true state, in any order, with duplicates, concurrency and crashes", async () => {
  const shop = await testShop();
  const { db, stripe } = shop;
  const seen = { crashes: 0, statuses: new Set() };

  await fc.assert(
    fc.asyncProperty(scenario, async ({ withAddon, steps, fates, atOnce }) => {
      const lastEarlier = stripe.events.at(-1);
      const checkouts = [await shop.pay("pro")];
      const purchaseOf = (checkout) =>
        db.selectFrom("purchases").selectAll().where("stripe_session_id", "=", checkout).executeTakeFirstOrThrow();
      if (withAddon) {
        await claimReceipt(shop.billing, checkouts[0]);
        const { api_key_id } = await purchaseOf(checkouts[0]);
        const url = await startCheckout(shop.billing, api_key_id, { type: "lrs-addon" }, SHOP_URL);
        checkouts.push(stripe.pay(url, { email: "ada@example.com" }));
        await claimReceipt(shop.billing, checkouts[1]);
      }
      const truth = play(shop, checkouts[0], steps);

      const history = stripe.events.slice(stripe.events.indexOf(lastEarlier) + 1);
      const queue = history
        .filter(({ type }) => EVENT_TYPES.includes(type))
        .flatMap((event, n) => {
          const { place, again, crash } = fates[n % fates.length];
          return [{ event, place, crash }, ...(again === null ? [] : [{ event, place: again, crash: null }])];
        })
        .toSorted((a, b) => a.place - b.place);
      const deliverQueue = async () => {
        for (let next = queue.shift(); next; next = queue.shift()) {
          const { event, crash } = next;
          await shop.send(event, crash ? dying(shop, crash) : shop.billing).catch((error) => {
            if (!crash && !isDatabaseDown(error)) throw error;
            // As Stripe does after a 5xx.
            queue.push({ event, crash: null });
            seen.crashes++;
          });
        }
      };
      await Promise.all(Array.from({ length: atOnce }, deliverQueue));

      const purchases = await Promise.all(checkouts.map(purchaseOf));
      const [plan, addon] = purchases.map((each) => stripe.subscription(each.stripe_subscription_id).status);
      const key = await shop.key(purchases[0].api_key_id);
      const isOver = plan === "canceled";
      expect(key.revoked).toBe(truth.revoked);
      if (truth.revoked) expect([plan, key.subscription_status]).toEqual(["canceled", "refunded"]);
      else {
        expect(key).toMatchObject({
          tier: isOver ? "free" : truth.tier,
          subscription_status: truth.disputed ? "disputed" : plan,
          payment_failed_at: isOver ? null : truth.failedAt,
          lrs_enabled: !isOver && (withAddon || truth.tier === "unlimited"),
        });
      }
      if (withAddon) expect(addon).toBe(isOver ? "canceled" : "active");
      seen.statuses.add(key.subscription_status);

      const ids = purchases.map(({ id }) => id);
      const booked = await db.selectFrom("transactions").select("amount").where("purchase_id", "in", ids).execute();
      const amounts = (rows) => rows.map(({ amount }) => amount).toSorted((a, b) => a - b);
      const charges = checkouts.flatMap((checkout) => stripe.chargesOf(checkout));
      expect(amounts(booked).filter((amount) => amount > 0)).toEqual(amounts(charges));
      expect(amounts(booked).reduce((sum, amount) => sum - Math.min(0, amount), 0)).toBe(truth.returned);
    }),
    { numRuns: 60 },
  );

  // One key and one receipt for each plan, and the runs did reach the cases that matter.
  expect(await shop.rows("api_keys")).toHaveLength(60);
  expect((await shop.mails()).filter((mail) => mail === "SubscriptionReceipt")).toHaveLength(60);
  expect(seen.crashes).toBeGreaterThan(30);
  expect([...seen.statuses]).toEqual(
    expect.arrayContaining(["active", "past_due", "canceled", "disputed", "refunded"]),
  );
}, 180_000);
