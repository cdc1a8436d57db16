import type { Clock } from "@tickwell/core/clock";
import type { Settings } from "@tickwell/core/config";
import type { Database } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import type { Logger } from "@tickwell/core/telemetry";
import type { StripeAccount } from "../stripe/account.ts";

export { STRIPE_DOWN, StripeFailure } from "../stripe/failure.ts";

/** What all of billing works with. */
export interface Billing {
  db: Database;
  stripe: StripeAccount;
  clock: Clock;
  log: Logger;
  settings: Settings;
}

/** Refuses with 503 where Stripe is not set up. */
export type OpenBilling = () => Promise<Billing>;

/** Follows the settings as secrets rotate. Stripe's SDK is loaded at first use, so a node that never needs it saves the memory. */
export function billingOf(
  currentSettings: () => Promise<Settings>,
  parts: Pick<Billing, "db" | "clock" | "log">,
): OpenBilling {
  let last: Billing | undefined;
  return async () => {
    const settings = await currentSettings();
    if (last?.settings === settings) return last;
    const secretKey = secretOf(settings, "STRIPE_SECRET_KEY");
    const { StripeAccount } = await import("../stripe/account.ts");
    last = { ...parts, settings, stripe: new StripeAccount(secretKey, settings.STRIPE_API_URL) };
    return last;
  };
}

export function secretOf(
  settings: Settings,
  name: "STRIPE_SECRET_KEY" | "STRIPE_WEBHOOK_SECRET" | "KEY_ENCRYPTION_SECRET",
): string {
  const secret = settings[name];
  if (secret !== undefined) return secret;
  throw new RefusalError("unavailable", `Billing is not set up on this service. Its operator must set ${name}.`);
}
