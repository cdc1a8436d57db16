import { useQuery } from "@tanstack/react-query";
import type { Answer, TickwellError } from "@tickwell/client";
import { api, isRefusal } from "../api/client.ts";
import { waitAskedBy } from "../api/queries.ts";

const FIRST_WAIT_MS = 1000;
const LONGEST_WAIT_MS = 60_000;
/** About half an hour of asking. After that, only the buyer's click asks again. */
const MAX_RETRIES = 40;

class PaymentPending extends Error {}

export type Receipt = Exclude<Answer<"POST /billing/receipt">, { success: false }>;

export type ReceiptState =
  | { status: "loading" }
  | { status: "paid"; receipt: Receipt }
  | { status: "refused"; refusal: TickwellError }
  /** `checkAgain` is there once the page has stopped asking by itself. */
  | { status: "pending" | "unreachable"; checkAgain?: () => void };

/** Asks, less and less often, until the checkout is either paid or refused. */
export function useReceipt(checkoutId: string): ReceiptState {
  const { data, failureReason, isFetching, refetch } = useQuery({
    queryKey: ["receipt", checkoutId],
    async queryFn() {
      const answer = await api.call("POST /billing/receipt", { body: { session_id: checkoutId } });
      if (!answer.success) throw new PaymentPending();
      return answer;
    },
    retry: (failures, error) => failures < MAX_RETRIES && !isRefusal(error),
    retryDelay: (failures, error) =>
      Math.min(LONGEST_WAIT_MS, Math.max(waitAskedBy(error), FIRST_WAIT_MS * 1.5 ** failures)),
    // A later answer may no longer have the key, and must not take it off the screen.
    staleTime: Number.POSITIVE_INFINITY,
    refetchOnWindowFocus: false,
  });

  if (data) return { status: "paid", receipt: data };
  if (!failureReason) return { status: "loading" };
  if (isRefusal(failureReason)) return { status: "refused", refusal: failureReason };
  return {
    status: failureReason instanceof PaymentPending ? "pending" : "unreachable",
    checkAgain: isFetching ? undefined : () => void refetch(),
  };
}
