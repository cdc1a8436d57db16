import type { Body } from "@tickwell/client";
import { LANGUAGES } from "@tickwell/core/languages";
import type { ReactNode } from "react";
import { Link } from "wouter";
import { api } from "../../api/client.ts";
import { useApi } from "../../api/queries.ts";
import {
  CATEGORIES,
  PRIORITIES,
  STATUSES,
  Status,
  Thread,
  type Ticket,
  WritingFields,
  writingOf,
} from "../../support/ticket.tsx";
import { Card } from "../../ui/card.tsx";
import { Options, Select, Switch } from "../../ui/field.tsx";
import { type Fields, Form } from "../../ui/form.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { Notice } from "../../ui/notice.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { useAction } from "../../ui/use-action.ts";

const TICKET = "GET /admin/tickets/{number}";
const CHANGE = "PATCH /admin/tickets/{number}";
const CHOICES: Record<keyof Body<typeof CHANGE>, [label: string, options: Record<string, string>]> = {
  status: ["Status", STATUSES],
  priority: ["Priority", PRIORITIES],
  category: ["About", CATEGORIES],
  preferred_lang: ["Language", LANGUAGES],
};

export function TicketPage({ number }: { number: string }): ReactNode {
  const ticket = useApi(TICKET, { path: { number }, refetchInterval: 30_000 });
  return (
    <>
      <PageHeader title={`Ticket ${ticket.data?.ticket_number ?? ""}`} />
      <Loaded query={ticket}>{(data) => <Details ticket={data} />}</Loaded>
    </>
  );
}

function Details({ ticket }: { ticket: Ticket }): ReactNode {
  const { ticket_number, subject, status, name, email, is_proven, replies } = ticket;
  const path = { number: ticket_number };
  const change = useAction((body: Body<typeof CHANGE>) => api.call(CHANGE, { path, body }), { refresh: [TICKET] });
  const reply = (field: Fields): Promise<Ticket> =>
    api.call("POST /admin/tickets/{number}/replies", {
      path,
      body: { ...writingOf(field), status: field("resolve") ? "resolved" : undefined },
    });

  return (
    <div className="grid items-start gap-6 lg:grid-cols-[minmax(0,1fr)_18rem]">
      <Card title={subject} actions={<Status status={status} />}>
        <Thread ticket={ticket} names={{ customer: name ?? email, admin: "Support" }} />
        <Form
          key={replies.filter(({ sender }) => sender === "admin").length}
          action={reply}
          submit="Send reply"
          success="The reply is on its way."
          refresh={[TICKET]}
        >
          <WritingFields label="Your reply" />
          <Switch name="resolve" label="This resolves it" />
        </Form>
      </Card>
      <Card title="Details">
        <Link
          to={`/admin/customers?${new URLSearchParams({ search: email })}`}
          className="link block text-sm wrap-anywhere"
        >
          {email}
        </Link>
        {!is_proven && (
          <Notice tone="warning">Anyone could have typed this address. Its owner has not written here yet.</Notice>
        )}
        {Object.entries(CHOICES).map(([column, [label, options]]) => (
          <Select
            key={column}
            label={label}
            value={ticket[column as keyof typeof CHOICES]}
            onChange={({ target }) => change.run({ [column]: target.value })}
          >
            <Options of={options} />
          </Select>
        ))}
      </Card>
    </div>
  );
}
