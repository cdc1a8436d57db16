import { onTestFinished } from "vitest";
import { startCheckout } from "../../packages/billing/src/checkout/index.ts";
import { billingOf } from "../../packages/billing/src/context/index.ts";
import { receiveEvent } from "../../packages/billing/src/events/index.ts";
import { claimReceipt } from "../../packages/billing/src/purchases/index.ts";
import { setUpStripe } from "../../packages/billing/src/setup/index.ts";
import type { Clock } from "../../packages/core/src/clock/index.ts";
import { readSettings } from "../../packages/core/src/config/index.ts";
import type { Database, Tables } from "../../packages/core/src/db/index.ts";
import { findKeyBySecret } from "../../packages/core/src/keys/index.ts";
import type { Logger } from "../../packages/core/src/telemetry/index.ts";
import { type StripeStandIn, startStripe } from "../../packages/simulator/src/index.ts";
import { ManualClock } from "./manual-clock.ts";
import { silentLog, testDatabase } from "./stores.ts";

export const SHOP_URL = "https://prices.example.com";
export const DAY_MS = 86_400_000;

type Buyer = Partial<Parameters<StripeStandIn["pay"]>[1]>;

interface Options {
  clock?: Clock;
  log?: Logger;
  /** Runs before Stripe is set up. */
  prepare?(db: Database): Promise<unknown>;
}

/**
 * A database and a Stripe stand-in that is set up for it, on one manual clock. No event is delivered until the test
 * says so.
 */
export async function testShop({ clock = new ManualClock(), log = silentLog, prepare }: Options = {}) {
  const { url, db } = await testDatabase();
  await db.updateTable("exchange_feeds").set({ enabled: false }).execute();
  await prepare?.(db);
  const secrets = { secretKey: "sk_test_shop", webhookSecret: "whsec_shop" };
  const stripe = await startStripe({ ...secrets, clock, deliver: false });
  onTestFinished(() => stripe.close());
  const environment = {
    DATABASE_URL: url,
    PUBLIC_URL: SHOP_URL,
    STRIPE_API_URL: stripe.url,
    STRIPE_SECRET_KEY: secrets.secretKey,
    STRIPE_WEBHOOK_SECRET: secrets.webhookSecret,
    KEY_ENCRYPTION_SECRET: "a secret for the tests",
  };
  const settings = readSettings(environment);
  const open = billingOf(async () => settings, { db, clock, log });
  const billing = await open();
  const setUp = () => setUpStripe(billing, { publicUrl: SHOP_URL, webhookUrl: `${SHOP_URL}/billing/webhook` });
  await setUp();
  const delivered = new Set();

  async function send(event: { id: string }, through = billing) {
    const { body, signature } = stripe.sign(event);
    await receiveEvent(through, body, signature);
    delivered.add(event.id);
  }

  /** Every event that has not been sent, in order, and then those that they cause. */
  async function deliver() {
    for (const event of stripe.events) if (!delivered.has(event.id)) await send(event);
  }

  async function linkOf(tier: string) {
    const links = db.selectFrom("payment_links").select("stripe_url").where("tier", "=", tier);
    return (await links.executeTakeFirstOrThrow()).stripe_url;
  }

  /** Pays at Stripe, which tells nobody. Returns the checkout's id. */
  const pay = async (tier: string, buyer: Buyer = {}) =>
    stripe.pay(await linkOf(tier), { email: "ada@example.com", ...buyer });

  async function claim(checkout: string) {
    const receipt = await claimReceipt(billing, checkout);
    if (receipt === "pending") throw new Error("The checkout has not been paid.");
    await deliver();
    const keyId = receipt.api_key ? (await findKeyBySecret(db, receipt.api_key))?.id : undefined;
    const { subscription } = stripe.session(checkout);
    return { checkout, receipt, keyId, subscription, charge: stripe.chargesOf(checkout)[0]?.id };
  }

  return {
    url,
    db,
    clock,
    stripe,
    environment,
    open,
    billing,
    setUp,
    send,
    deliver,
    linkOf,
    pay,
    /** Loses every event so far. */
    lose: () => stripe.events.forEach(({ id }) => void delivered.add(id)),
    buy: async (tier: string, buyer: Buyer = {}) => claim(await pay(tier, buyer)),
    buyFor: async (keyId: string, order: { type?: string; tier?: string }, buyer: Buyer = {}) =>
      claim(stripe.pay(await startCheckout(billing, keyId, order, SHOP_URL), { email: "ada@example.com", ...buyer })),
    key: (id: string) => db.selectFrom("api_keys").selectAll().where("id", "=", id).executeTakeFirstOrThrow(),
    rows: (table: keyof Tables) => db.selectFrom(table).selectAll().execute(),
    /** As `type amount`, in the order in which they were booked. */
    async money() {
      const rows = await db.selectFrom("transactions").selectAll().orderBy("created_at").execute();
      return rows.map(({ type, amount }) => `${type} ${amount}`);
    },
    async mails() {
      const rows = await db.selectFrom("mail_outbox").selectAll().orderBy("created_at").execute();
      return rows.map(({ template_name, data }) => {
        const { outcome, reason } = data as Record<string, string>;
        return [template_name, outcome ?? reason].join(" ").trim();
      });
    },
    set: (key: string, value: string) => db.insertInto("application_parameters").values({ key, value }).execute(),
  };
}
