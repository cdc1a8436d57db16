import { LifeBuoy, MailCheck } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link } from "wouter";
import { api } from "../api/client.ts";
import { usePages } from "../api/queries.ts";
import { useUser } from "../api/session.ts";
import { Card } from "../ui/card.tsx";
import { EmptyState } from "../ui/empty-state.tsx";
import { type Fields, Form } from "../ui/form.tsx";
import { Loaded, LoadMore } from "../ui/loaded.tsx";
import { MessagePage } from "../ui/message-page.tsx";
import { PageHeader } from "../ui/page-header.tsx";
import { OpeningFields, openingOf } from "./ticket.tsx";
import { NewTicketButton, TicketTable } from "./ticket-list.tsx";

export function SupportPage(): ReactNode {
  return useUser() ? <OwnTickets /> : <GuestForm />;
}

function GuestForm(): ReactNode {
  const [sent, setSent] = useState<{ number: string; email: string }>();
  async function open(field: Fields): Promise<void> {
    const email = field("email");
    const { ticket_number } = await api.call("POST /support/tickets", { body: { email, ...openingOf(field) } });
    setSent({ number: ticket_number, email });
  }
  if (sent) {
    const lead = `We have mailed ${sent.email} a link to it, and will reply there.`;
    return <MessagePage icon={MailCheck} tone="good" title={`Ticket ${sent.number} is open`} lead={lead} />;
  }
  const lead = (
    <>
      Tell us what happened, and never include a key or a password. If you have an account,{" "}
      <Link to="/login?next=/support" className="link">
        log in
      </Link>{" "}
      to see your tickets.
    </>
  );
  return (
    <MessagePage icon={LifeBuoy} tone="good" title="Support" lead={lead}>
      <Form action={open} submit="Open ticket">
        <OpeningFields asksEmail />
      </Form>
    </MessagePage>
  );
}

function OwnTickets(): ReactNode {
  const tickets = usePages("GET /api/v1/account/tickets");
  return (
    <>
      <PageHeader
        title="Support"
        lead="Your tickets. Each reply is also mailed to you."
        actions={
          <NewTicketButton
            folder="/support"
            lead="Never include a key or a password."
            open={(field) => api.call("POST /api/v1/account/tickets", { body: openingOf(field) })}
          />
        }
      />
      <Card>
        <Loaded query={tickets}>
          {(rows) => (
            <TicketTable
              folder="/support"
              rows={rows}
              empty={
                <EmptyState icon={LifeBuoy} title="No tickets">
                  Open one if something is wrong or unclear.
                </EmptyState>
              }
            />
          )}
        </Loaded>
        <LoadMore query={tickets} />
      </Card>
    </>
  );
}
