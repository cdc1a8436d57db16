import type { ReactNode } from "react";
import type { AccountKey } from "../api/current-key.tsx";
import { Badge } from "../ui/badge.tsx";
import type { Tone } from "../ui/tones.tsx";

const STATES: Record<AccountKey["subscription_status"], [Tone, string]> = {
  active: ["good", "Active"],
  // The plan has ended, and the key goes on as a free one.
  canceled: ["good", "Active"],
  past_due: ["warning", "Past due"],
  unpaid: ["danger", "Unpaid"],
  paused: ["warning", "Paused"],
  disputed: ["danger", "Disputed"],
  refunded: ["neutral", "Refunded"],
};

export function KeyStatus({ of: key }: { of: AccountKey }): ReactNode {
  const [tone, text] = key.revoked ? (["neutral", "Revoked"] as const) : STATES[key.subscription_status];
  return (
    <Badge dot tone={tone}>
      {text}
    </Badge>
  );
}
