import { Inbox } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useRoute } from "wouter";
import { api } from "../../api/client.ts";
import { usePages } from "../../api/queries.ts";
import { openingOf, PRIORITIES, STATUSES, type TicketSummary } from "../../support/ticket.tsx";
import { NewTicketButton, TicketTable } from "../../support/ticket-list.tsx";
import { Badge } from "../../ui/badge.tsx";
import { Card } from "../../ui/card.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { Options, Search, Select } from "../../ui/field.tsx";
import { Loaded, LoadMore } from "../../ui/loaded.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import type { Column } from "../../ui/table.tsx";
import { useSettled } from "../parts.tsx";
import { TicketPage } from "./ticket-page.tsx";

const COLUMNS: Column<TicketSummary>[] = [
  { header: "From", freeText: true, cell: ({ email }) => email },
  {
    header: "Priority",
    cell: ({ priority }) => (
      <Badge tone={priority === "urgent" ? "danger" : priority === "high" ? "warning" : "neutral"}>
        {PRIORITIES[priority]}
      </Badge>
    ),
  },
];

export function TicketsPage(): ReactNode {
  const [, one] = useRoute("/admin/tickets/:number");
  return one ? <TicketPage number={one.number} /> : <TicketList />;
}

function TicketList(): ReactNode {
  const [typed, setTyped] = useState("");
  const [status, setStatus] = useState("");
  const search = useSettled(typed);
  const tickets = usePages("GET /admin/tickets", { query: { search, status, limit: "50" }, refetchInterval: 30_000 });
  return (
    <>
      <PageHeader
        title="Tickets"
        lead="An open ticket waits for you. One in progress has had your reply."
        actions={
          <NewTicketButton
            asksEmail
            folder="/admin/tickets"
            lead="Your message is mailed to the customer, with a link to reply."
            open={(field) => api.call("POST /admin/tickets", { body: { email: field("email"), ...openingOf(field) } })}
          />
        }
      />
      <Card>
        <div className="grid gap-3 sm:grid-cols-[minmax(0,24rem)_10rem]">
          <Search label="Search tickets" placeholder="Number, email or subject" value={typed} onChange={setTyped} />
          <Select label="Status" hideLabel value={status} onChange={({ target }) => setStatus(target.value)}>
            <Options of={{ "": "Any status", ...STATUSES }} />
          </Select>
        </div>
        <Loaded query={tickets}>
          {(rows) => (
            <TicketTable
              folder="/admin/tickets"
              rows={rows}
              more={COLUMNS}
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
    </>
  );
}
