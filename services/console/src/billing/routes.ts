import { type PriceList, readPriceList } from "@tickwell/billing/catalog";
import { followPaymentLink, openPortal, startCheckout } from "@tickwell/billing/checkout";
import { type Billing, type OpenBilling, STRIPE_DOWN, StripeFailure } from "@tickwell/billing/context";
import { type Clock, keptFor } from "@tickwell/core/clock";
import type { ChangeFeed, Database } from "@tickwell/core/db";
import { orThrow } from "@tickwell/core/errors";
import { allowAnyOrigin, answerPreflight, type Plugin, presentedKey } from "@tickwell/core/http";
import { type Credential, type KeyDirectory, redeemKeyLink } from "@tickwell/core/keys";
import { AddressLimiter } from "@tickwell/core/limits";
import type { Logger } from "@tickwell/core/telemetry";
import { OPEN_PORTAL, REISSUE, START_CHECKOUT, TIERS, VISIT_CHECKOUT } from "./schemas.ts";

const PRICE_LIST_MS = 1000;
/** Calls with no key that write to the database, from one address. */
const OPEN_CALLS = { perSecond: 10, burst: 100 };
/** Calls of one key that reach Stripe. */
const STRIPE_CALLS = { perSecond: 1, burst: 30 };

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
    secret: Credential | undefined,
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
  app.get("/public/tiers", { schema: TIERS }, () => priceList());

  app.get("/checkout", { schema: VISIT_CHECKOUT }, async ({ ip, query }, reply) => {
    orThrow(visitors.take(ip, clock.now()));
    const url = new URL(await followPaymentLink(db, query));
    if (query.locale) url.searchParams.set("locale", query.locale);
    return reply.redirect(url.href);
  });

  app.post("/billing/checkout", { schema: START_CHECKOUT }, ({ headers, body }) =>
    urlFor(presentedKey(headers), (billing, keyId) => startCheckout(billing, keyId, body, publicUrl())),
  );

  app.post("/billing/portal", { schema: OPEN_PORTAL }, ({ headers }) =>
    urlFor(presentedKey(headers), (billing, keyId) => openPortal(billing, keyId, publicUrl())),
  );

  app.post("/billing/reissue", { schema: REISSUE }, async ({ ip, body }) => {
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
