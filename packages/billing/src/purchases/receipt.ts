import type { PurchaseType } from "@tickwell/core/db";
import { messageOf, RefusalError } from "@tickwell/core/errors";
import { getKey, readKeyCopy } from "@tickwell/core/keys";
import { ADDON_NAME, getTier } from "../catalog/goods.ts";
import { type Billing, secretOf } from "../context/index.ts";
import { carryOut, owedEndings } from "../lifecycle/endings.ts";
import type { Purchase } from "../lifecycle/work.ts";
import { fulfil } from "./fulfil.ts";

const ACTOR = "buyer";

export interface Receipt {
  success: true;
  type: PurchaseType;
  tier: string | null;
  plan: string | null;
  transaction_id: string;
  amount: number;
  currency: string;
  recurring: boolean;
  /** Only for a key that this purchase made, and only during its first hour. */
  api_key: string | null;
  key_prefix: string | null;
  new_key: boolean;
}

/** What the thank-you page shows. It fulfils the checkout if Stripe's event has not yet done so. */
export async function claimReceipt(billing: Billing, checkoutId: string): Promise<Receipt | "pending"> {
  const outcome = await fulfil(billing, checkoutId, ACTOR);
  switch (outcome) {
    case "pending":
      return outcome;
    case "unknown":
    case "not_ours":
      throw new RefusalError("not_found", "No checkout of ours has that id. Open the page that Stripe sent you to.");
    case "expired":
      throw new RefusalError("conflict", "This checkout expired before it was paid. Start a new one.");
    case "payment_failed":
      throw new RefusalError("payment_required", "The payment failed, so nothing was bought. Start a new checkout.");
  }
  // The buyer has paid, and must get the key whatever happens to the subscription that this one replaces.
  await carryOut(billing, ACTOR, await owedEndings(billing.db, outcome)).catch((error) =>
    billing.log.warn({ cause: messageOf(error) }, "A subscription could not be cancelled yet"),
  );
  if (outcome.type === "lrs-addon" && !outcome.api_key_id) {
    throw new RefusalError(
      "conflict",
      "No key could take this add-on, so it will not renew. Ask the service's operator for a refund.",
    );
  }
  return describe(billing, outcome);
}

async function describe({ db, settings, clock }: Billing, purchase: Purchase): Promise<Receipt> {
  const { type, api_key_id: keyId, made_key } = purchase;
  const { id, ...payment } = await db
    .selectFrom("transactions")
    .select(["id", "amount", "currency", "recurring", "tier"])
    .where("stripe_session_id", "=", purchase.stripe_session_id)
    .executeTakeFirstOrThrow();
  const key = keyId === null ? undefined : await getKey(db, keyId);
  const secret =
    key && made_key && (await readKeyCopy(db, key.id, secretOf(settings, "KEY_ENCRYPTION_SECRET"), clock.now()));
  return {
    success: true,
    type,
    ...payment,
    tier: payment.tier ?? key?.tier ?? null,
    plan: purchase.tier === null ? (key ? ADDON_NAME : null) : (await getTier(db, purchase.tier)).display_name,
    transaction_id: id,
    api_key: secret || null,
    key_prefix: key?.key_prefix ?? null,
    new_key: made_key,
  };
}
