import { requireParameters } from "@tickwell/core/config";
import type { Database, PurchaseType, Row } from "@tickwell/core/db";
import type { Price } from "../stripe/objects.ts";

export const ADDON_NAME = "Unlimited reports";
const PREFIX = "tickwell_";

export type Tier = Row<"rate_limit_template">;

/** What a price buys. Only a plan, whose type is "subscription" even when it is paid once, has a tier. */
export interface Good {
  type: PurchaseType;
  tier: string | null;
}

/** A good at today's price. */
export interface Offer extends Good {
  lookupKey: string;
  name: string;
  description: string;
  amount: number;
  currency: string;
  interval: Tier["price_interval"];
}

const EXTRAS: Record<string, PurchaseType> = {
  tickwell_lrs_addon: "lrs-addon",
  tickwell_donation: "donation",
  tickwell_donation_monthly: "donation",
};

export function listTiers(db: Database): Promise<Tier[]> {
  return db.selectFrom("rate_limit_template").selectAll().orderBy("display_order").orderBy("tier").execute();
}

export function getTier(db: Database, tier: string): Promise<Tier> {
  return db.selectFrom("rate_limit_template").selectAll().where("tier", "=", tier).executeTakeFirstOrThrow();
}

export async function listOffers(db: Database): Promise<Offer[]> {
  const parameters = await requireParameters(db, "billing_currency", "lrs_addon_amount", "donation_amount");
  const currency = parameters.billing_currency.toLowerCase();
  const plans = (await listTiers(db)).flatMap(({ tier, display_name, description, ...price }): Offer[] => {
    const { price_amount: amount, price_interval: interval } = price;
    const lookupKey = `${PREFIX}${tier}`;
    if (!amount) return [];
    return [{ type: "subscription", tier, lookupKey, name: display_name, description, amount, currency, interval }];
  });
  const donation = {
    type: "donation",
    tier: null,
    description: "Supports the service. It comes with no key.",
    amount: parameters.donation_amount,
    currency,
  } as const;
  return [
    ...plans,
    {
      type: "lrs-addon",
      tier: null,
      lookupKey: "tickwell_lrs_addon",
      name: ADDON_NAME,
      description: "Lifts the monthly limit on a key's usage reports.",
      amount: parameters.lrs_addon_amount,
      currency,
      interval: "month",
    },
    { ...donation, lookupKey: "tickwell_donation", name: "Donation", interval: "once" },
    { ...donation, lookupKey: "tickwell_donation_monthly", name: "Monthly donation", interval: "month" },
  ];
}

/** The first of these prices that is ours. */
export async function identify(db: Database, prices: Price[]): Promise<(Good & { priceId: string }) | undefined> {
  for (const { id, lookupKey } of prices) {
    const named = lookupKey === null ? undefined : await goodNamed(db, lookupKey);
    if (named) await rememberPrice(db, id, named);
    const good =
      named ??
      (await db
        .selectFrom("stripe_prices")
        .select(["type", "tier"])
        .where("stripe_price_id", "=", id)
        .executeTakeFirst());
    if (good) return { ...good, priceId: id };
  }
  return undefined;
}

/** A new amount takes the lookup key with it, and those who pay the old one must stay on their tier. */
export async function rememberPrice(db: Database, priceId: string, { type, tier }: Good): Promise<void> {
  await db
    .insertInto("stripe_prices")
    .values({ stripe_price_id: priceId, type, tier })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

async function goodNamed(db: Database, lookupKey: string): Promise<Good | undefined> {
  if (!lookupKey.startsWith(PREFIX)) return undefined;
  const extra = EXTRAS[lookupKey];
  if (extra) return { type: extra, tier: null };
  const row = await db
    .selectFrom("rate_limit_template")
    .select("tier")
    .where("tier", "=", lookupKey.slice(PREFIX.length))
    .executeTakeFirst();
  return row && { type: "subscription", tier: row.tier };
}
