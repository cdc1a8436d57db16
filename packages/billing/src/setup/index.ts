import { listOffers } from "../catalog/goods.ts";
import type { Billing } from "../context/index.ts";
import { ensureEndpoint } from "./endpoint.ts";
import { ensureLinks } from "./links.ts";
import { ensurePortal } from "./portal.ts";
import { ensurePrice, type Priced } from "./prices.ts";

export interface Setup {
  changes: string[];
  portalUrl: string | null;
  /** Only on the run that creates the endpoint. */
  webhookSecret: string | undefined;
}

/** Makes the Stripe account match the tiers and parameters in the database. Safe to repeat, also after a failure. */
export async function setUpStripe(
  { db, stripe }: Billing,
  { publicUrl, webhookUrl }: { publicUrl: string; webhookUrl: string | undefined },
): Promise<Setup> {
  const offers = await listOffers(db);
  const changes: string[] = [];
  return stripe.call(async (sdk) => {
    const step = { db, sdk, publicUrl, changed: (what: string) => void changes.push(what) };
    const priced: Priced[] = [];
    for (const offer of offers) priced.push(await ensurePrice(step, offer));
    await ensureLinks(step, priced);
    const portalUrl = await ensurePortal(step, priced);
    // Last, so that no later failure can lose the secret.
    return { changes, portalUrl, webhookSecret: webhookUrl && (await ensureEndpoint(step, webhookUrl)) };
  });
}
