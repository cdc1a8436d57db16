import { messageOf, OperatorError, Refusal } from "@tickwell/core/errors";

/** Stripe's messages quote what they were sent, and a checkout's id is as good as a key. */
const SECRETS = /\b(cs|sk|rk|whsec)_[\w*]+/g;

export const STRIPE_DOWN = new Refusal("unavailable", "Stripe did not answer as it should. Try again shortly.", 5);

/** A call to Stripe that failed. Safe to log. */
export class StripeFailure extends OperatorError {
  /** Undefined when Stripe gave no answer. */
  readonly httpStatus: number | undefined;
  /** The parameter that Stripe refused, if it named one. */
  readonly param: string | undefined;

  constructor(cause: unknown) {
    super(`A call to Stripe failed: ${messageOf(cause).replaceAll(SECRETS, "$1_…")}`);
    const { statusCode, param } = (cause ?? {}) as { statusCode?: number; param?: string };
    this.httpStatus = statusCode;
    this.param = param;
  }
}

/** Whether Stripe refused the `customer` of a call, as it does one that was deleted or is another account's. */
export function isUnknownCustomer(error: unknown): boolean {
  return error instanceof StripeFailure && error.param === "customer";
}
