import { type PriceList, readPriceList } from "@tickwell/billing/catalog";
import { followPaymentLink, openPortal, startCheckout } from "@tickwell/billing/checkout";
import { type Billing, type OpenBilling, STRIPE_DOWN, StripeFailure } from "@tickwell/billing/context";
import { type Clock, keptFor } from "@tickwell/core/clock";
import type { ChangeFeed, Database } from "@tickwell/core/db";
import { orThrow } from "@tickwell/core/errors";
import { allowAnyOrigin, answerPreflight, type Plugin, presentedKey } from "@tickwell/core/http";
import { type KeyDirectory, redeemKeyLink } from "@tickwell/core/keys";
import { AddressLimiter } from "@tickwell/core/limits";
import type { Logger } from "@tickwell/core/telemetry";
import { Type } from "typebox";

const PRICE_LIST_MS = 1000;
/** Calls with no key that write to the database, from one address. */
const OPEN_CALLS = { perSecond: 10, burst: 100 };
/** Calls of one key that reach Stripe. */
const STRIPE_CALLS = { perSecond: 1, burst: 30 };

const word = Type.Optional(Type.String({ maxLength: 100 }));
const Order = Type.Object({ type: word, tier: word });
const Visit = Type.Object({
  type: word,
  tier: word,
  locale: Type.Optional(Type.String({ pattern: "^[\\w-]{2,10}$" })),
});
const Reissue = Type.Object({ token: Type.String({ maxLength: 200 }) });

export interface BillingDependencies {
  db: Database;
  changes: ChangeFeed;
  keys: KeyDirectory;
  clock: Clock;
  log: Logger;
  openBilling: OpenBilling;
  publicUrl(): string;
}

/** What a buyer calls before and after paying. The receipt and Stripe's events belong to the receipt Lambda. */
export const billingRoutes: Plugin<BillingDependencies> = async (app, dependencies) => {
  const { db, changes, keys, clock, log, openBilling, publicUrl } = dependencies;
  const visitors = new AddressLimiter(OPEN_CALLS);
  const owners = new AddressLimiter(STRIPE_CALLS);
  app.addHook("onRequest", allowAnyOrigin);
  app.addHook("onRequest", async (_request, reply) => void reply.header("Cache-Control", "no-store"));

  /** A key that is blocked for want of payment is admitted: this is how it pays. */
  async function urlFor(
    secret: string | undefined,
    open: (billing: Billing, keyId: string) => Promise<string>,
  ): Promise<{ url: string }> {
    const { id } = orThrow(await keys.authenticateOwner(secret));
    orThrow(owners.take(id, clock.now()));
    try {
      return { url: await open(await openBilling(), id) };
    } catch (error) {
      if (!(error instanceof StripeFailure)) throw error;
      log.error(error.message);
      return orThrow<never>(STRIPE_DOWN);
    }
  }

  const priceList = keptFor<PriceList>(PRICE_LIST_MS, clock, () => readPriceList(db));
  app.get("/public/tiers", () => priceList());

  app.get("/checkout", { schema: { querystring: Visit } }, async ({ ip, query }, reply) => {
    orThrow(visitors.take(ip, clock.now()));
    const url = new URL(await followPaymentLink(db, query));
    if (query.locale) url.searchParams.set("locale", query.locale);
    return reply.redirect(url.href);
  });

  app.post("/billing/checkout", { schema: { body: Order } }, ({ headers, body }) =>
    urlFor(presentedKey(headers), (billing, keyId) => startCheckout(billing, keyId, body, publicUrl())),
  );

  app.post("/billing/portal", ({ headers }) =>
    urlFor(presentedKey(headers), (billing, keyId) => openPortal(billing, keyId, publicUrl())),
  );

  app.post("/billing/reissue", { schema: { body: Reissue } }, async ({ ip, body }) => {
    orThrow(visitors.take(ip, clock.now()));
    const key = await redeemKeyLink(db, body.token.trim(), clock.now());
    // The key's only showing must not be lost to a failure here.
    await changes.refresh("keys").catch(() => {});
    return key;
  });

  for (const path of ["/public/tiers", "/billing/checkout", "/billing/portal", "/billing/reissue"]) {
    app.options(path, answerPreflight);
  }
};
