import { LayoutTemplate, Newspaper } from "lucide-react";
import type { ReactNode } from "react";
import { Link, useParams } from "wouter";
import { api } from "../../api/client.ts";
import { useApi, usePages } from "../../api/queries.ts";
import { formatNumber } from "../../format/numbers.ts";
import { Card } from "../../ui/card.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { Input, Textarea } from "../../ui/field.tsx";
import { Loaded, LoadMore } from "../../ui/loaded.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { Table } from "../../ui/table.tsx";
import { Ago } from "../../ui/time.tsx";
import { PathTabs, Status } from "../mail/parts.tsx";
import { Shelf } from "../mail/shelf.tsx";
import { StartButton } from "../mail/start-button.tsx";
import { IssuePage } from "./issue-page.tsx";
import { BODY_HINT, pathOfNewsletter } from "./newsletter.ts";
import { Subscribers } from "./subscribers.tsx";

const TEMPLATES = "GET /admin/newsletter-templates";

export function NewslettersPage(): ReactNode {
  const [tab = "", id] = (useParams()["*"] ?? "").split("/");
  const templates = useApi(TEMPLATES).data?.data;
  if (tab === "issues" && id) return <IssuePage key={id} id={id} />;
  const add = async (template_id: string | null): Promise<string> =>
    pathOfNewsletter(await api.call("POST /admin/newsletters", { body: { template_id } }));
  return (
    <>
      <PageHeader
        title="Newsletters"
        lead="Write an issue in English and translate it. Each subscriber gets their own language."
        actions={<StartButton label="New newsletter" templates={templates} add={add} />}
      />
      <PathTabs
        base="/admin/newsletters"
        at={tab}
        tabs={{ Issues: <Issues />, Subscribers: <Subscribers />, Templates: <Templates /> }}
      />
    </>
  );
}

function Issues(): ReactNode {
  const issues = usePages("GET /admin/newsletters", { refetchInterval: 10_000 });
  return (
    <Card>
      <Loaded query={issues}>
        {(rows) => (
          <Table
            label="Issues"
            rows={rows}
            rowKey={({ id }) => id}
            empty={
              <EmptyState icon={Newspaper} title="No newsletters yet">
                Write the first. Nothing is sent until you say so.
              </EmptyState>
            }
            columns={[
              {
                header: "Subject",
                cell: (issue) => (
                  <Link to={pathOfNewsletter(issue)} className="link">
                    {issue.subject || "No subject"}
                  </Link>
                ),
              },
              { header: "Status", cell: ({ status }) => <Status is={status} /> },
              {
                header: "Sent",
                numeric: true,
                cell: ({ sent_count, recipients }) =>
                  recipients > 0 ? `${formatNumber(sent_count)} of ${formatNumber(recipients)}` : "–",
              },
              {
                header: "Failed",
                numeric: true,
                cell: ({ recipients, failed_count }) => (recipients > 0 ? formatNumber(failed_count) : "–"),
              },
              { header: "When", cell: ({ sent_at, created_at }) => <Ago time={sent_at ?? created_at} /> },
            ]}
          />
        )}
      </Loaded>
      <LoadMore query={issues} />
    </Card>
  );
}

function Templates(): ReactNode {
  return (
    <Shelf
      wide
      noun="template"
      icon={LayoutTemplate}
      lead="Keep a layout, and start each issue from it."
      route={TEMPLATES}
      query={useApi(TEMPLATES)}
      nameOf={({ name }) => name}
      columns={[
        { header: "Name", cell: ({ name }) => name },
        { header: "Subject", cell: ({ subject }) => subject || "–" },
      ]}
      controls={(template) => (
        <>
          <Input required name="name" label="Name" defaultValue={template?.name} />
          <Input name="subject" label="Subject" defaultValue={template?.subject} />
          <Textarea code name="html_body" label="Body" rows={12} hint={BODY_HINT} defaultValue={template?.html_body} />
        </>
      )}
      save={(field, id) => {
        const body = { name: field("name"), subject: field("subject"), html_body: field("html_body") };
        return id
          ? api.call("PUT /admin/newsletter-templates/{id}", { path: { id }, body })
          : api.call("POST /admin/newsletter-templates", { body });
      }}
      remove={(id) => api.call("DELETE /admin/newsletter-templates/{id}", { path: { id } })}
    />
  );
}
