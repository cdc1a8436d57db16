import { CircleCheck, Heart } from "lucide-react";
import type { ReactNode } from "react";
import { useUser } from "../api/session.ts";
import { formatAmount } from "../format/numbers.ts";
import { NewKey } from "../keys/new-key.tsx";
import { ButtonLink } from "../ui/button.tsx";
import { MessagePage } from "../ui/message-page.tsx";
import { Notice } from "../ui/notice.tsx";
import { Facts } from "../ui/stat.tsx";
import type { Receipt } from "./use-receipt.ts";

export function Purchase({ receipt }: { receipt: Receipt }): ReactNode {
  const { type, api_key, key_prefix, new_key } = receipt;
  const plan = receipt.plan === null ? "your plan" : `the ${receipt.plan} plan`;

  if (type === "donation") {
    return (
      <MessagePage icon={Heart} tone="good" title="Thank you for your donation" lead="It helps keep Tickwell running.">
        <Summary receipt={receipt} item="Donation" />
      </MessagePage>
    );
  }

  const isAddon = type !== "subscription";
  const summary = <Summary receipt={receipt} item={isAddon ? "Unlimited reports" : (receipt.plan ?? "Plan")} />;
  if (api_key !== null) {
    return (
      <MessagePage icon={CircleCheck} tone="good" title="Your key is ready" lead={`Thank you. You are on ${plan}.`}>
        <NewKey apiKey={api_key}>It can be seen here for an hour after your purchase, and is never mailed.</NewKey>
        {summary}
      </MessagePage>
    );
  }
  if (new_key) {
    return (
      <MessagePage icon={CircleCheck} tone="good" title="Your purchase is complete" lead={`You bought ${plan}.`}>
        <Notice>
          Your key can no longer be shown here. If you did not save it, open the link in your receipt mail, which issues
          it afresh. That link works once, for 7 days, and only while the key is unused.
        </Notice>
        {summary}
      </MessagePage>
    );
  }
  return (
    <MessagePage
      icon={CircleCheck}
      tone="good"
      title={isAddon ? "Your add-on is active" : "Your plan is active"}
      lead={
        <>
          Your existing key
          {key_prefix && (
            <>
              {" starting with "}
              <code className="rounded bg-sunken px-1.5 py-0.5 text-sm text-ink">{key_prefix}</code>
            </>
          )}
          {` now has ${isAddon ? "unlimited reports" : plan}. Nothing in your code needs to change.`}
        </>
      }
    >
      {summary}
    </MessagePage>
  );
}

function Summary({ receipt, item }: { receipt: Receipt; item: string }): ReactNode {
  const user = useUser();
  const rows = {
    Item: `${item}, ${receipt.recurring ? "recurring" : "one-time"}`,
    Paid: formatAmount(receipt),
    Reference: receipt.transaction_id,
  };
  return (
    <div className="space-y-6 border-t pt-6">
      <Facts facts={rows} />
      {user && (
        <ButtonLink to="/plan" variant="secondary">
          Back to the dashboard
        </ButtonLink>
      )}
    </div>
  );
}
