import { type Billing, type OpenBilling, STRIPE_DOWN, StripeFailure } from "@tickwell/billing/context";
import { receiveEvent } from "@tickwell/billing/events";
import { claimReceipt, findByCheckout } from "@tickwell/billing/purchases";
import { orThrow, RefusalError } from "@tickwell/core/errors";
import { AddressLimiter } from "@tickwell/core/limits";
import { refusalFor } from "@tickwell/core/problem";
import type { Logger } from "@tickwell/core/telemetry";
import { type Call, type GatewayEvent, type GatewayResult, json, PREFLIGHT, problem, readCall } from "./gateway.ts";

/** An invoice with many lines is some tens of KiB. */
export const MAX_EVENT_BYTES = 1024 * 1024;
export const TOO_LARGE = `Send a body of at most ${MAX_EVENT_BYTES} bytes.`;
/** Calls that must ask Stripe, from one address. Made-up ids must not use up the account's rate limit. */
const LOOKUPS = { perSecond: 5, burst: 100 };
const CHECKOUT_ID = /^cs_[\w-]{1,250}$/;

export type Handler = (event: GatewayEvent) => Promise<GatewayResult>;

/** Answers `…/receipt` for the thank-you page and `…/webhook` for Stripe. It never throws. */
export function createHandler(open: OpenBilling, log: Logger): Handler {
  const lookups = new AddressLimiter(LOOKUPS);

  async function receipt(billing: Billing, call: Call): Promise<GatewayResult> {
    const checkoutId = checkoutIdIn(call.body);
    if (!(await findByCheckout(billing.db, checkoutId))) orThrow(lookups.take(call.address, billing.clock.now()));
    const answer = await claimReceipt(billing, checkoutId);
    return answer === "pending" ? json(202, { success: false, status: answer }) : json(200, answer);
  }

  async function answer(call: Call): Promise<GatewayResult> {
    if (call.method === "OPTIONS") return PREFLIGHT;
    if (call.method !== "POST" || (call.entry !== "receipt" && call.entry !== "webhook")) {
      throw new RefusalError("not_found", "Send a POST to /billing/receipt or /billing/webhook.");
    }
    if (call.body.length > MAX_EVENT_BYTES) throw new RefusalError("too_large", TOO_LARGE);
    const billing = await open();
    if (call.entry === "receipt") return receipt(billing, call);
    await receiveEvent(billing, call.body.toString(), call.header("stripe-signature"));
    return json(200, { received: true });
  }

  return async (event) => {
    try {
      return await answer(readCall(event));
    } catch (error) {
      if (!(error instanceof RefusalError)) log.error({ err: error }, "A billing call failed");
      return problem(error instanceof StripeFailure ? STRIPE_DOWN : refusalFor(error as Error));
    }
  };
}

function checkoutIdIn(body: Buffer): string {
  let id: unknown;
  try {
    id = JSON.parse(body.toString().trim())?.session_id;
  } catch {
    // The same advice fits.
  }
  if (typeof id !== "string" || id.trim() === "") {
    throw new RefusalError(
      "invalid_request",
      'Send {"session_id":"cs_…"}, with the id that Stripe put in the page\'s URL.',
    );
  }
  if (CHECKOUT_ID.test(id.trim())) return id.trim();
  throw new RefusalError("invalid_request", 'session_id must be the id of a checkout, which starts with "cs_".');
}
