import { KeyRound, Unlink } from "lucide-react";
import type { ReactNode } from "react";
import { api, isRefusal } from "../api/client.ts";
import { keyToken } from "../shell/url-secrets.ts";
import { Button, ButtonLink } from "../ui/button.tsx";
import { MessagePage } from "../ui/message-page.tsx";
import { Notice } from "../ui/notice.tsx";
import { useAction } from "../ui/use-action.ts";
import { NewKey } from "./new-key.tsx";

/** Where the receipt mail's link leads. Mail scanners open links, so nothing happens before a click. */
export function ReissuePage(): ReactNode {
  const { run, busy, result, error } = useAction(
    (token: string) => api.call("POST /billing/reissue", { body: { token } }),
    { inline: true, onSuccess: keyToken.forget },
  );
  const token = keyToken.value;

  if (result) {
    return (
      <MessagePage icon={KeyRound} tone="good" title="Here is your key" lead="It is ready to use.">
        <NewKey apiKey={result.api_key}>It is shown only this once, and is never mailed.</NewKey>
      </MessagePage>
    );
  }
  if (isRefusal(error)) return <DeadEnd title="This link does not work" lead={error.message} />;
  if (token === null) {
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
      <Button busy={busy} onClick={() => run(token)} className="max-sm:w-full">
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
