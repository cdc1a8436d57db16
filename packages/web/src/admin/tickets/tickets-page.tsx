import { Inbox, Plus } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useLocation, useRoute } from "wouter";
import { api } from "../../api/client.ts";
import { usePages } from "../../api/queries.ts";
import { OpeningFields, openingOf, PRIORITIES, STATUSES, ticketColumns } from "../../support/ticket.tsx";
import { Badge } from "../../ui/badge.tsx";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { Input, Options, Select } from "../../ui/field.tsx";
import { FormDialog } from "../../ui/form.tsx";
import { Loaded, LoadMore } from "../../ui/loaded.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { Table } from "../../ui/table.tsx";
import { useSettled } from "../parts.tsx";
import { TicketPage } from "./ticket-page.tsx";

const COLUMNS = ticketColumns("/admin/tickets", [
  { header: "From", cell: ({ email }) => <span className="wrap-anywhere">{email}</span> },
  {
    header: "Priority",
    cell: ({ priority }) => (
      <Badge tone={priority === "urgent" ? "danger" : priority === "high" ? "warning" : "neutral"}>
        {PRIORITIES[priority]}
      </Badge>
    ),
  },
]);

export function TicketsPage(): ReactNode {
  const [, one] = useRoute("/admin/tickets/:number");
  return one ? <TicketPage number={one.number} /> : <TicketList />;
}

function TicketList(): ReactNode {
  const [typed, setTyped] = useState("");
  const [status, setStatus] = useState("");
  const [isOpening, setOpening] = useState(false);
  const [, go] = useLocation();
  const search = useSettled(typed);
  const tickets = usePages("GET /admin/tickets", { query: { search, status, limit: "50" }, refetchInterval: 30_000 });
  return (
    <>
      <PageHeader
        title="Tickets"
        lead="An open ticket waits for you. One in progress has had your reply."
        actions={
          <Button icon={Plus} onClick={() => setOpening(true)}>
            New ticket
          </Button>
        }
      />
      <Card>
        <div className="grid gap-3 sm:grid-cols-[minmax(0,24rem)_10rem]">
          <Input
            label="Search tickets"
            hideLabel
            type="search"
            maxLength={300}
            placeholder="Search by number, email or subject"
            value={typed}
            onChange={({ target }) => setTyped(target.value)}
          />
          <Select label="Status" hideLabel value={status} onChange={({ target }) => setStatus(target.value)}>
            <Options of={{ "": "Any status", ...STATUSES }} />
          </Select>
        </div>
        <Loaded query={tickets}>
          {(rows) => (
            <Table
              label="Tickets"
              rows={rows}
              rowKey={({ ticket_number }) => ticket_number}
              columns={COLUMNS}
              empty={
                <EmptyState icon={Inbox} title={search || status ? "No ticket matches" : "No tickets yet"}>
                  Customers open them on the Support page.
                </EmptyState>
              }
            />
          )}
        </Loaded>
        <LoadMore query={tickets} />
      </Card>
      {isOpening && (
        <FormDialog
          wide
          title="New ticket"
          lead="Your message is mailed to the customer, with a link to reply."
          submit="Open ticket"
          action={(field) => api.call("POST /admin/tickets", { body: { email: field("email"), ...openingOf(field) } })}
          onSuccess={({ ticket_number }) => go(`/admin/tickets/${ticket_number}`)}
          onClose={() => setOpening(false)}
        >
          <OpeningFields asksEmail />
        </FormDialog>
      )}
    </>
  );
}
