import Stripe from "stripe";
import { StripeFailure } from "./failure.ts";
import {
  type Charge,
  type Checkout,
  type Dispute,
  type Invoice,
  readCharge,
  readCheckout,
  readDispute,
  readInvoice,
  readPaidInvoiceId,
  readSubscription,
  type Subscription,
} from "./objects.ts";

/** Two tries of a call fit well inside API Gateway's 29 s. */
const TIMEOUT_MS = 5000;
const SIGNATURE_TOLERANCE_SECONDS = 300;

/** A Stripe account as it is now. Each lookup answers undefined for an object that Stripe does not have. */
export class StripeAccount {
  readonly #sdk: Stripe;

  constructor(secretKey: string, apiUrl: string | undefined) {
    this.#sdk = new Stripe(secretKey, {
      timeout: TIMEOUT_MS,
      maxNetworkRetries: 1,
      telemetry: false,
      ...(apiUrl && addressOf(new URL(apiUrl))),
    });
  }

  /** The one way to the SDK, so that no error escapes with a secret in it. */
  async call<T>(request: (sdk: Stripe) => Promise<T>): Promise<T> {
    try {
      return await request(this.#sdk);
    } catch (error) {
      throw error instanceof Stripe.errors.StripeError ? new StripeFailure(error) : error;
    }
  }

  isSigned(body: string, signature: string, secret: string, nowMs: number): boolean {
    try {
      const { signature: verifier } = this.#sdk.webhooks;
      return verifier?.verifyHeader(body, signature, secret, SIGNATURE_TOLERANCE_SECONDS, undefined, nowMs) === true;
    } catch {
      // The reason can quote part of the secret.
      return false;
    }
  }

  checkout(id: string): Promise<Checkout | undefined> {
    const expand = ["line_items", "invoice", "payment_intent"];
    return this.#find((sdk) => sdk.checkout.sessions.retrieve(id, { expand }), readCheckout);
  }

  subscription(id: string): Promise<Subscription | undefined> {
    return this.#find((sdk) => sdk.subscriptions.retrieve(id), readSubscription);
  }

  invoice(id: string): Promise<Invoice | undefined> {
    return this.#find((sdk) => sdk.invoices.retrieve(id), readInvoice);
  }

  charge(id: string): Promise<Charge | undefined> {
    return this.#find((sdk) => sdk.charges.retrieve(id), readCharge);
  }

  dispute(id: string): Promise<Dispute | undefined> {
    return this.#find((sdk) => sdk.disputes.retrieve(id), readDispute);
  }

  async invoicePaidBy(paymentIntentId: string): Promise<string | null> {
    const payment = { type: "payment_intent", payment_intent: paymentIntentId } as const;
    return (await this.#find((sdk) => sdk.invoicePayments.list({ payment }), readPaidInvoiceId)) ?? null;
  }

  /** Ends it now. Safe to repeat. With `credit`, the unused time goes to the customer's balance. */
  async cancel(id: string, { credit }: { credit: boolean }): Promise<void> {
    try {
      await this.call((sdk) => sdk.subscriptions.cancel(id, credit ? { prorate: true, invoice_now: true } : {}));
    } catch (error) {
      const subscription = await this.subscription(id);
      if (subscription && subscription.status !== "canceled") throw error;
    }
  }

  async #find<T>(request: (sdk: Stripe) => Promise<unknown>, read: (json: unknown) => T): Promise<T | undefined> {
    try {
      return read(await this.call(request));
    } catch (error) {
      if (error instanceof StripeFailure && error.httpStatus === 404) return undefined;
      throw error;
    }
  }
}

function addressOf({ protocol, hostname, port }: URL): Pick<Stripe.StripeConfig, "protocol" | "host" | "port"> {
  const secure = protocol === "https:";
  return {
    protocol: secure ? "https" : "http",
    host: hostname.replaceAll(/[[\]]/g, ""),
    port: port || (secure ? 443 : 80),
  };
}
