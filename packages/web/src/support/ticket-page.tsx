import type { ReactNode } from "react";
import { useParams } from "wouter";
import { api, isRefusal } from "../api/client.ts";
import { useApi } from "../api/queries.ts";
import { ticketToken } from "../shell/url-secrets.ts";
import { Button, ButtonLink } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { DeadLink } from "../ui/dead-link.tsx";
import { Form } from "../ui/form.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { Notice } from "../ui/notice.tsx";
import { PageHeader } from "../ui/page-header.tsx";
import { useAction } from "../ui/use-action.ts";
import { Status, Thread, type Ticket, WritingFields, writingOf } from "./ticket.tsx";

const [LINKED, OWN] = ["POST /support/ticket", "GET /api/v1/account/tickets/{number}"] as const;
const REFRESH_MS = 30_000;

export function LinkedTicketPage(): ReactNode {
  const token = ticketToken.value ?? "";
  const ticket = useApi(LINKED, { body: { token }, enabled: token !== "", refetchInterval: REFRESH_MS });
  if (token === "" || isRefusal(ticket.error)) {
    return (
      <DeadLink error={ticket.error}>
        <ButtonLink to="/support">Go to support</ButtonLink>
      </DeadLink>
    );
  }
  return (
    <div className="mx-auto w-full max-w-3xl space-y-6 px-4 py-8 sm:px-6">
      <Loaded query={ticket}>
        {(data) => (
          <Conversation
            ticket={data}
            send={(words) => api.call("POST /support/ticket/replies", { body: { token, ...words } })}
            resolve={() => api.call("POST /support/ticket/resolve", { body: { token } })}
          />
        )}
      </Loaded>
    </div>
  );
}

export function OwnTicketPage(): ReactNode {
  const path = { number: useParams<{ number: string }>().number };
  const ticket = useApi(OWN, { path, refetchInterval: REFRESH_MS });
  return (
    <>
      {!ticket.data && (
        <PageHeader
          title="Ticket"
          actions={
            <ButtonLink to="/support" variant="secondary">
              All tickets
            </ButtonLink>
          }
        />
      )}
      <Loaded query={ticket}>
        {(data) => (
          <Conversation
            ticket={data}
            send={(body) => api.call("POST /api/v1/account/tickets/{number}/replies", { path, body })}
            resolve={() => api.call("POST /api/v1/account/tickets/{number}/resolve", { path })}
          />
        )}
      </Loaded>
    </>
  );
}

interface Props {
  ticket: Ticket;
  send: (words: ReturnType<typeof writingOf>) => Promise<Ticket>;
  resolve: () => Promise<Ticket>;
}

function Conversation({ ticket, send, resolve }: Props): ReactNode {
  const { ticket_number, subject, status, replies } = ticket;
  const resolving = useAction(resolve, { refresh: [LINKED, OWN] });
  // A reply of one's own empties the form. One that comes in meanwhile does not.
  const sent = replies.filter(({ sender }) => sender === "customer").length;
  return (
    <>
      <PageHeader
        title={`Ticket ${ticket_number}`}
        actions={
          (status === "open" || status === "in-progress") && (
            <Button variant="secondary" busy={resolving.busy} onClick={() => resolving.run()}>
              Mark as resolved
            </Button>
          )
        }
      />
      <Card title={subject} actions={<Status status={status} />}>
        <Thread ticket={ticket} names={{ customer: "You", admin: "Support" }} />
        {status === "closed" ? (
          <Notice>This ticket is closed. If you need more help, open a new one.</Notice>
        ) : (
          <Form
            key={sent}
            action={(field) => send(writingOf(field))}
            submit={status === "resolved" ? "Reply and reopen" : "Send reply"}
            refresh={[LINKED, OWN]}
          >
            <WritingFields label="Your reply" />
          </Form>
        )}
      </Card>
    </>
  );
}
