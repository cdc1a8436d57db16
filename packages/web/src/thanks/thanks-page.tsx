import { CircleAlert, Clock, LoaderCircle, ReceiptText } from "lucide-react";
import type { ReactNode } from "react";
import { checkoutId } from "../shell/url-secrets.ts";
import { Button, ButtonLink } from "../ui/button.tsx";
import { MessagePage } from "../ui/message-page.tsx";
import { Purchase } from "./purchase.tsx";
import { useReceipt } from "./use-receipt.ts";

const REFUSAL_TITLES: Record<number, string> = {
  402: "The payment did not go through",
  404: "We cannot find this checkout",
};

export function ThanksPage(): ReactNode {
  if (checkoutId.value !== null) return <Checkout id={checkoutId.value} />;
  return (
    <MessagePage
      icon={ReceiptText}
      title="No purchase to show"
      lead="A purchase shows only in the tab where it was made. If you bought a plan, the receipt mail has a link to your key."
    >
      <BackToPlans />
    </MessagePage>
  );
}

function Checkout({ id }: { id: string }): ReactNode {
  const state = useReceipt(id);
  switch (state.status) {
    case "paid":
      return <Purchase receipt={state.receipt} />;
    case "loading":
      return (
        <MessagePage icon={Clock} title="Confirming your purchase" lead="This usually takes a moment.">
          <Checking />
        </MessagePage>
      );
    case "pending":
      return (
        <MessagePage
          icon={Clock}
          tone="warning"
          title="Waiting for your payment"
          lead="A bank payment can take days to arrive, and you need not wait here. Once it has, we mail your receipt. If you bought a new key, that mail has a link to it."
        >
          <Checking checkAgain={state.checkAgain} />
        </MessagePage>
      );
    case "unreachable":
      return (
        <MessagePage
          icon={Clock}
          title="Still confirming your purchase"
          lead="We cannot get an answer just now. That does not affect your payment, so do not pay again. If you bought a new key, the receipt mail will have a link to it."
        >
          <Checking checkAgain={state.checkAgain} />
        </MessagePage>
      );
    case "refused":
      return (
        <MessagePage
          icon={CircleAlert}
          tone="danger"
          title={REFUSAL_TITLES[state.refusal.status] ?? "This checkout could not be completed"}
          lead={state.refusal.message}
        >
          <BackToPlans />
        </MessagePage>
      );
  }
}

function Checking({ checkAgain }: { checkAgain?: () => void }): ReactNode {
  if (checkAgain) return <Button onClick={checkAgain}>Check again</Button>;
  return (
    <p className="flex items-center gap-2.5 border-t pt-5 text-sm text-muted">
      <LoaderCircle className="size-4 shrink-0 text-accent motion-safe:animate-spin" />
      This page updates by itself.
    </p>
  );
}

function BackToPlans(): ReactNode {
  return (
    <ButtonLink href="/app/#plans" variant="secondary">
      See the plans
    </ButtonLink>
  );
}
