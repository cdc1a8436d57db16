import { Pencil, Send } from "lucide-react";
import { type ReactNode, useState } from "react";
import { api } from "../api/client.ts";
import { formatEvery } from "../format/numbers.ts";
import { Badge } from "../ui/badge.tsx";
import { Button } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { Notice } from "../ui/notice.tsx";
import { Ago } from "../ui/time.tsx";
import { toast } from "../ui/toast.tsx";
import { useAction } from "../ui/use-action.ts";
import { addressOf, EVERYTHING, PROTOCOLS, type Pushes, type PushProps } from "./pushes.ts";
import { EditEndpoints } from "./set-up.tsx";

const STATES = {
  active: ["good", "Active"],
  pending_verification: ["warning", "Not verified"],
  suspended: ["danger", "Suspended"],
  off: ["neutral", "Off"],
} as const;

export function Endpoints({ keyId, pushes }: PushProps): ReactNode {
  const client = api.withKeyId(keyId);
  const { endpoints, interval_seconds } = pushes;
  const [isEditing, setEditing] = useState(false);
  const test = useAction(() => client.call("POST /webhook/test"), {
    refresh: EVERYTHING,
    onSuccess({ data }) {
      for (const { protocol, status, error_message } of data) {
        if (status === "failed") toast(`The ${PROTOCOLS[protocol]} test failed. ${error_message}`, "danger");
        else toast(protocol === "udp" ? "The UDP test was sent" : "The HTTPS test was delivered");
      }
    },
  });
  const resume = useAction(() => client.call("POST /webhook/resume"), {
    success: "Pushes resumed",
    refresh: EVERYTHING,
  });
  const switchOff = useAction(() => client.call("DELETE /webhook/configure"), {
    confirm: {
      title: "Switch pushes off?",
      text: "They stop at once. To get them again, you set the endpoints up and verify them anew.",
      action: "Switch off",
    },
    success: "Pushes are off",
    refresh: EVERYTHING,
  });
  const isSuspended = pushes.status === "suspended";
  const troubled = endpoints.find(({ status, failing_since }) => status === "suspended" || failing_since);

  return (
    <Card
      title="Endpoints"
      lead={interval_seconds !== null && `A push is due ${formatEvery(interval_seconds)}.`}
      actions={
        <>
          {interval_seconds !== null && endpoints.some(({ verified_at }) => verified_at) && (
            <Button variant="secondary" size="small" icon={Send} busy={test.busy} onClick={() => test.run()}>
              Send test
            </Button>
          )}
          {interval_seconds !== null && (
            <Button variant="secondary" size="small" icon={Pencil} onClick={() => setEditing(true)}>
              Edit endpoints
            </Button>
          )}
          <Button variant="ghost" size="small" busy={switchOff.busy} onClick={() => switchOff.run()}>
            Switch off
          </Button>
        </>
      }
    >
      {interval_seconds !== null && troubled && (
        <Notice
          tone={isSuspended ? "danger" : "warning"}
          action={
            <Button variant="secondary" size="small" busy={resume.busy} onClick={() => resume.run()}>
              Resume
            </Button>
          }
        >
          {isSuspended ? "Pushes have failed, and are suspended." : "Pushes are failing, so fewer and fewer are sent."}{" "}
          Fix the receiver, send a test, and resume.
        </Notice>
      )}
      <ul className="divide-y">
        {endpoints.map((endpoint) => (
          <li
            key={endpoint.protocol}
            className="flex flex-wrap items-center gap-x-3 gap-y-1.5 py-3 text-sm first:pt-0 last:pb-0"
          >
            <span className="w-12 text-xs font-medium text-muted">{PROTOCOLS[endpoint.protocol]}</span>
            <code className="min-w-0 flex-1 basis-48 wrap-anywhere">{addressOf(pushes, endpoint.protocol)}</code>
            {interval_seconds === null ? <Badge>Stopped</Badge> : <State endpoint={endpoint} />}
          </li>
        ))}
      </ul>
      {isEditing && <EditEndpoints keyId={keyId} pushes={pushes} onClose={() => setEditing(false)} />}
    </Card>
  );
}

function State({ endpoint: { status, failing_since } }: { endpoint: Pushes["endpoints"][number] }): ReactNode {
  const [tone, label] = status === "active" && failing_since ? (["warning", "Failing"] as const) : STATES[status];
  return (
    <>
      {failing_since && (
        <span className="text-xs text-muted">
          First failed <Ago time={failing_since} />
        </span>
      )}
      <Badge tone={tone} dot>
        {label}
      </Badge>
    </>
  );
}
