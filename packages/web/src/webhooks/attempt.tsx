import type { ReactNode } from "react";
import { formatNumber } from "../format/numbers.ts";
import { Badge } from "../ui/badge.tsx";
import type { Column } from "../ui/table.tsx";

const OUTCOMES = {
  delivered: ["good", "Delivered"],
  failed: ["danger", "Failed"],
  sending: ["info", "Sending"],
  interrupted: ["warning", "Interrupted"],
} as const;

/** What a push's log and an alert's have in common. */
interface Attempt {
  status: keyof typeof OUTCOMES;
  protocol?: string;
  status_code: number | null;
  latency_ms: number | null;
  error_message: string | null;
  response_body: string | null;
}

export const OUTCOME_COLUMNS: Column<Attempt>[] = [
  {
    header: "Result",
    cell: ({ status, protocol }) => (
      <Badge tone={OUTCOMES[status][0]} dot>
        {/* UDP has no answer, so nobody knows that it arrived. */}
        {protocol === "udp" && status === "delivered" ? "Sent" : OUTCOMES[status][1]}
      </Badge>
    ),
  },
  { header: "Response", cell: (attempt) => <ResponseOf attempt={attempt} /> },
  {
    header: "Took",
    numeric: true,
    wideOnly: true,
    cell: ({ latency_ms }) => (
      <span className="whitespace-nowrap">{latency_ms === null ? "–" : `${formatNumber(latency_ms)} ms`}</span>
    ),
  },
];

function ResponseOf({ attempt: { status_code, error_message, response_body } }: { attempt: Attempt }): ReactNode {
  return (
    <>
      {error_message ?? status_code ?? "–"}
      {response_body && (
        <samp dir="ltr" className="mt-1 block rounded-md bg-sunken px-2 py-1 text-left text-xs wrap-anywhere text-ink">
          {response_body}
        </samp>
      )}
    </>
  );
}
