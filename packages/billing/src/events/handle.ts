import type { Database } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { type Billing, secretOf } from "../context/index.ts";
import { carryOut, owedEndings } from "../lifecycle/endings.ts";
import { applyNotice, type Notice } from "../lifecycle/notices.ts";
import { settleKey } from "../lifecycle/settle.ts";
import { lockSubject, type Purchase, transact } from "../lifecycle/work.ts";
import { fulfil } from "../purchases/fulfil.ts";
import { UnreadableObject } from "../stripe/fields.ts";
import { readEvent, type StripeEvent } from "./read.ts";
import { subjectOf } from "./subject.ts";

/** Checks and handles what Stripe posted. Any error but a refusal is ours, and Stripe should try again. */
export async function receiveEvent(billing: Billing, body: string, signature: string | undefined): Promise<void> {
  const { stripe, settings, clock } = billing;
  const secret = secretOf(settings, "STRIPE_WEBHOOK_SECRET");
  if (!signature || !stripe.isSigned(body, signature, secret, clock.now())) {
    throw new RefusalError("invalid_request", "The Stripe-Signature header is missing, wrong or too old.");
  }
  await handleEvent(billing, parse(body, clock.now()));
}

/** Safe to repeat, and to run beside any other event. */
export async function handleEvent(billing: Billing, event: StripeEvent): Promise<void> {
  const { news } = event;
  if (!news) return;
  const purchase =
    news.kind === "checkout" ? await handleCheckout(billing, event, news.id) : await handleNotice(billing, event, news);
  if (purchase) await carryOut(billing, event.id, await owedEndings(billing.db, purchase));
}

function parse(body: string, nowMs: number): StripeEvent {
  try {
    return readEvent(JSON.parse(body), nowMs);
  } catch (error) {
    const cause = error instanceof UnreadableObject ? error.message : "It is not JSON.";
    throw new RefusalError("invalid_request", `The body is not an event. ${cause}`);
  }
}

async function handleCheckout(billing: Billing, event: StripeEvent, checkoutId: string): Promise<Purchase | undefined> {
  const outcome = await fulfil(billing, checkoutId, event.id);
  if (outcome === "unknown") {
    // Left unnoted, so that reconciliation fulfils it if the fault turns out to be ours.
    billing.log.warn({ event: event.id }, "Stripe does not have a checkout that it reported; check STRIPE_SECRET_KEY");
    return undefined;
  }
  await note(billing.db, event, billing.clock.now());
  return typeof outcome === "string" ? undefined : outcome;
}

async function handleNotice(billing: Billing, event: StripeEvent, notice: Notice): Promise<Purchase | undefined> {
  const subject = await subjectOf(billing, notice);
  return transact(billing, event.id, async (work) => {
    const purchase = subject === null ? undefined : await lockSubject(work, subject);
    // With no purchase, it is either early or not ours. Only a checkout can tell which, so it waits for one.
    const waiting = subject !== null && !purchase ? notice : null;
    const isNew = await note(work.tx, event, work.nowMs, { subject, waiting });
    if (!purchase || !isNew) return purchase;
    await applyNotice(billing, work, purchase, notice);
    if (purchase.api_key_id) await settleKey(work, purchase.api_key_id);
    return purchase;
  });
}

async function note(
  db: Database,
  { id, type }: StripeEvent,
  nowMs: number,
  about?: { subject: string | null; waiting: Notice | null },
): Promise<boolean> {
  const { numInsertedOrUpdatedRows } = await db
    .insertInto("stripe_events")
    .values({ id, type, received_at: new Date(nowMs), ...about })
    .onConflict((conflict) => conflict.doNothing())
    .executeTakeFirstOrThrow();
  return numInsertedOrUpdatedRows === 1n;
}
