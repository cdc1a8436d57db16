import type { Notice } from "../lifecycle/notices.ts";
import { Fields, required } from "../stripe/fields.ts";
import { readCharge, readDispute, readInvoice, readSubscription } from "../stripe/objects.ts";

type News = Notice | { kind: "checkout"; id: string };
type Reader = (object: unknown, atMs: number) => News | undefined;

export interface StripeEvent {
  id: string;
  type: string;
  /** Undefined for an event that we do not follow. */
  news: News | undefined;
}

const checkout: Reader = (object) => ({ kind: "checkout", id: required(new Fields(object).text("id"), "id") });
const dispute: Reader = (object) => ({ kind: "dispute", copy: readDispute(object) });
const invoice: Reader = (object) => ({ kind: "invoice", copy: readInvoice(object), failure: undefined });

const subscription: Reader = (object, atMs) => {
  const { id, status, latestInvoiceId: invoiceId } = readSubscription(object);
  return { kind: "subscription", id, failure: status === "past_due" ? { invoiceId, atMs } : undefined };
};

const READERS = {
  "checkout.session.completed": checkout,
  "checkout.session.async_payment_succeeded": checkout,
  "checkout.session.async_payment_failed": checkout,
  "customer.subscription.updated": subscription,
  "customer.subscription.deleted": subscription,
  "customer.subscription.paused": subscription,
  "customer.subscription.resumed": subscription,
  "invoice.paid": invoice,
  "invoice.payment_failed": (object, atMs) => {
    const copy = readInvoice(object);
    return { kind: "invoice", copy, failure: { invoiceId: copy.id, atMs } };
  },
  "charge.refunded": (object) => {
    const copy = readCharge(object);
    return { kind: "charge", id: copy.id, copy };
  },
  "refund.failed": (object) => {
    // A refund out of a customer's cash balance has no charge, and is none of ours.
    const id = new Fields(object).id("charge");
    return id === null ? undefined : { kind: "charge", id, copy: undefined };
  },
  "charge.dispute.created": dispute,
  "charge.dispute.updated": dispute,
  "charge.dispute.closed": dispute,
} satisfies Record<string, Reader>;

export const EVENT_TYPES = Object.keys(READERS) as (keyof typeof READERS)[];

export function readEvent(json: unknown, nowMs: number): StripeEvent {
  const fields = new Fields(json);
  const id = required(fields.text("id"), "id");
  const type = required(fields.text("type"), "type");
  const read: Reader | undefined = Object.hasOwn(READERS, type) ? READERS[type as keyof typeof READERS] : undefined;
  const object = (json as { data?: { object?: unknown } }).data?.object;
  return { id, type, news: read?.(object, fields.timeMs("created") ?? nowMs) };
}
