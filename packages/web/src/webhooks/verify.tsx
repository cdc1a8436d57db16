import type { ReactNode } from "react";
import { api } from "../api/client.ts";
import { Button } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { Input } from "../ui/field.tsx";
import { Form } from "../ui/form.tsx";
import { Notice } from "../ui/notice.tsx";
import { useAction } from "../ui/use-action.ts";
import { addressOf, EVERYTHING, PROTOCOLS, type PushProps } from "./pushes.ts";

export function Verify({ keyId, pushes }: PushProps): ReactNode {
  const client = api.withKeyId(keyId);
  const { delivery_method, https_url, udp_host, udp_port, last_attempt: last } = pushes;
  const waiting = pushes.endpoints.filter(({ status }) => status === "pending_verification");
  const resend = useAction(
    () => client.call("POST /webhook/configure", { body: { delivery_method, https_url, udp_host, udp_port } }),
    {
      success: "A new token is on its way",
      refresh: EVERYTHING,
    },
  );
  if (waiting.length === 0) return null;

  return (
    <Card
      title="Verify your endpoint"
      lead={
        <span className="wrap-anywhere">
          A webhook.verification event went to{" "}
          {waiting.map(({ protocol }) => addressOf(pushes, protocol)).join(" and another to ")}. Paste its data.token
          within a day, and pushes begin.
        </span>
      }
      actions={
        <Button variant="secondary" size="small" busy={resend.busy} onClick={() => resend.run()}>
          Send a new token
        </Button>
      }
    >
      {last?.event_type === "webhook.verification" && last.status === "failed" && (
        <Notice tone="warning">
          The token may not have arrived. {last.error_message} Check your receiver, and send a new one.
        </Notice>
      )}
      <Form
        key={waiting.length}
        submit="Verify"
        action={(field) => client.call("POST /webhook/verify", { body: { token: tokenIn(field("token")) } })}
        success={({ verified }) => `The ${PROTOCOLS[verified]} endpoint is verified`}
        refresh={EVERYTHING}
      >
        <Input label="Verification token" name="token" code required />
      </Form>
    </Card>
  );
}

/** People paste it from a log: in quotes, or with the whole event around it. */
function tokenIn(pasted: string): string {
  return /\b[0-9a-f]{64}\b/.exec(pasted)?.[0] ?? pasted.slice(0, 200);
}
