import { field, named, orNull, type RouteSchema } from "@tickwell/core/http";
import { Type } from "typebox";

const Receipt = Type.Object({
  success: Type.Literal(true),
  type: field.choice(["subscription", "lrs-addon", "donation"], "What was bought."),
  tier: orNull(field.text("The key's plan.", "pro")),
  plan: orNull(field.text("What was bought, by its name for people.", "Pro")),
  transaction_id: field.text("The payment's id in our books."),
  amount: field.integer("What was paid, in the currency's minor units.", 2900),
  currency: field.text("Its ISO code, in lower case.", "usd"),
  recurring: field.flag("Whether it renews."),
  api_key: orNull(field.text("Only for a key that this purchase made, and only during its first hour.", "tw_…")),
  key_prefix: orNull(field.text("How the key begins.")),
  new_key: field.flag("Whether this purchase made the key."),
});

const Pending = Type.Object(
  { success: Type.Literal(false), status: Type.Literal("pending") },
  { description: "It is not paid yet. Ask again shortly." },
);

/** The receipt Lambda's routes, by path. It reads its own input, since on Lambda there is no Fastify. */
export const RECEIPT_SCHEMAS: Record<string, RouteSchema> = {
  "/billing/receipt": {
    summary: "Get a checkout's receipt",
    description: "It is a 402 if a delayed payment failed, and a 409 for a checkout that expired.",
    tags: ["Billing"],
    access: "open",
    reads: { body: Type.Object({ session_id: field.text("From the URL that Stripe sent the buyer to.", "cs_…") }) },
    errors: ["payment_required", "not_found", "conflict", "rate_limited", "unavailable"],
    response: { 200: named("Receipt", Receipt), 202: Pending },
  },
  "/billing/webhook": {
    summary: "Take an event from Stripe",
    description: "Only Stripe calls this. A bad signature, or one over 5 minutes old, is a 400.",
    tags: ["Billing"],
    access: "open",
    reads: {
      headers: Type.Object({ "Stripe-Signature": field.text("Stripe's signature over the very bytes of the body.") }),
      body: Type.Record(Type.String(), Type.Unknown(), { description: "A Stripe event, of at most 1 MiB." }),
    },
    errors: ["unavailable"],
    response: { 200: Type.Object({ received: Type.Literal(true) }, { description: "Handled, or not ours." }) },
  },
};
