import { MailCheck, MailX } from "lucide-react";
import type { ReactNode } from "react";
import { api, isRefusal } from "../api/client.ts";
import { unsubscribeToken } from "../shell/url-secrets.ts";
import { Button } from "../ui/button.tsx";
import { DeadLink } from "../ui/dead-link.tsx";
import { MessagePage } from "../ui/message-page.tsx";
import { Notice } from "../ui/notice.tsx";
import { useAction } from "../ui/use-action.ts";

/** Mail scanners open links, so nothing happens before a click. */
export function UnsubscribePage(): ReactNode {
  const leave = useAction((token: string) => api.call("POST /newsletter/unsubscribe", { query: { token } }), {
    inline: true,
  });
  const token = unsubscribeToken.value;

  if (leave.result)
    return <MessagePage narrow icon={MailCheck} tone="good" title="You are unsubscribed" lead={leave.result.message} />;
  if (token === null || isRefusal(leave.error)) return <DeadLink error={leave.error} />;
  return (
    <MessagePage
      narrow
      icon={MailX}
      title="Leave the newsletter?"
      lead="Receipts and mail about your account will still reach you."
    >
      {leave.error && <Notice tone="danger">{leave.error.message}</Notice>}
      <Button busy={leave.busy} onClick={() => leave.run(token)} className="w-full">
        Unsubscribe
      </Button>
    </MessagePage>
  );
}
