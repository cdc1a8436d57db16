import type { KeyStatus } from "../db/index.ts";
import { Refusal } from "../errors/index.ts";

const DAY_MS = 86_400_000;

export type BlockReason = "past_due" | "unpaid" | "paused" | "disputed";

const PORTAL = 'in the billing portal, which "POST /billing/portal" opens';

export const PAYMENT_REQUIRED: Record<BlockReason, Refusal> = {
  past_due: new Refusal("payment_required", `A payment failed, and the grace period is over. Pay it ${PORTAL}.`),
  unpaid: new Refusal("payment_required", `This key's plan is unpaid. Pay the open invoice ${PORTAL}.`),
  paused: new Refusal("payment_required", `This key's plan is paused. Resume it ${PORTAL}.`),
  disputed: new Refusal("payment_required", "A payment for this key is disputed. Withdraw the dispute at your bank."),
};

export function graceEndsAt(paymentFailedAt: Date, graceDays: number): Date {
  return new Date(paymentFailedAt.getTime() + graceDays * DAY_MS);
}

/** Why something that was bought does not work just now, if it does not. */
export function blockReason(
  status: KeyStatus,
  paymentFailedAt: Date | null,
  graceDays: number,
  nowMs: number,
): BlockReason | undefined {
  if (status === "unpaid" || status === "paused" || status === "disputed") return status;
  if (status !== "past_due" || paymentFailedAt === null) return undefined;
  return nowMs >= graceEndsAt(paymentFailedAt, graceDays).getTime() ? status : undefined;
}
