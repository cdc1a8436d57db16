import { useMutation } from "@tanstack/react-query";
import { KeyRound, Unlink } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { isRefusal, post } from "../api/request.ts";
import { keyToken } from "../shell/url-secrets.ts";
import { Button, ButtonLink } from "../ui/button.tsx";
import { MessagePage } from "../ui/message-page.tsx";
import { Notice } from "../ui/notice.tsx";
import { NewKey } from "./new-key.tsx";

/** Where the receipt mail's link leads. Mail scanners open links, so nothing happens before a click. */
export function ReissuePage(): ReactNode {
  // Two quick clicks can both land before the button turns busy, and the second's refusal would hide the first's key.
  const asked = useRef(false);
  const { data, error, isPending, mutate } = useMutation({
    mutationFn: () => post<{ api_key: string }>("/billing/reissue", { token: keyToken.value }),
    onSuccess: keyToken.forget,
    onError: () => {
      asked.current = false;
    },
  });

  function issue(): void {
    if (!asked.current) mutate();
    asked.current = true;
  }

  if (data) {
    return (
      <MessagePage icon={KeyRound} tone="good" title="Here is your key" lead="It is ready to use.">
        <NewKey apiKey={data.api_key}>It is shown only this once, and is never mailed.</NewKey>
      </MessagePage>
    );
  }
  if (isRefusal(error)) return <DeadEnd title="This link does not work" lead={error.message} />;
  if (keyToken.value === null) {
    return (
      <DeadEnd
        title="No key to issue"
        lead="This page needs the whole link from your receipt mail. The link works once, and a key that it issued cannot be shown again."
      />
    );
  }
  return (
    <MessagePage
      icon={KeyRound}
      tone="good"
      title="Get your API key"
      lead="This issues a fresh key for your purchase, in place of the one made at checkout. The link works once and the key is shown once, so have somewhere ready to keep it."
    >
      {error && <Notice tone="danger">{error.message}</Notice>}
      <Button busy={isPending} onClick={issue} className="max-sm:w-full">
        Issue my key
      </Button>
    </MessagePage>
  );
}

function DeadEnd({ title, lead }: { title: string; lead: string }): ReactNode {
  return (
    <MessagePage icon={Unlink} tone="warning" title={title} lead={lead}>
      <ButtonLink href="/app/" variant="secondary">
        See the plans
      </ButtonLink>
    </MessagePage>
  );
}
