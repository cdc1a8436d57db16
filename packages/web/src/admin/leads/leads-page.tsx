import type { Answer } from "@tickwell/client";
import { Contact, Download, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { api, patientApi } from "../../api/client.ts";
import { usePages } from "../../api/queries.ts";
import { Button, ButtonLink } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { Loaded, LoadMore } from "../../ui/loaded.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { save } from "../../ui/save-file.ts";
import { Table } from "../../ui/table.tsx";
import { Ago } from "../../ui/time.tsx";
import { useAction } from "../../ui/use-action.ts";
import { Aside } from "../parts.tsx";

const LEADS = "GET /admin/demo-leads";
const SHORT = 160;

type Lead = Answer<typeof LEADS>["data"][number];

export function LeadsPage(): ReactNode {
  const leads = usePages(LEADS, { query: { limit: "50" } });
  const download = useAction(async () => {
    const response = await patientApi.download("GET /admin/demo-leads/export");
    save(new File([await response.blob()], "demo-leads.csv"));
  });
  const remove = useAction(({ id }: Lead) => api.call("DELETE /admin/demo-leads/{id}", { path: { id } }), {
    confirm: ({ email }) => ({
      title: "Remove this lead?",
      text: `The request from ${email} is deleted for good. To erase the mail about it too, use the Privacy page.`,
      action: "Remove lead",
    }),
    success: "The lead was removed.",
    refresh: [LEADS],
  });

  return (
    <>
      <PageHeader
        title="Leads"
        lead="Those who asked for a demo, the newest first. Nobody has checked that an address is theirs."
        actions={
          <Button
            variant="secondary"
            icon={Download}
            busy={download.busy}
            disabled={!leads.data?.length}
            onClick={() => download.run()}
          >
            Export CSV
          </Button>
        }
      />
      <Card>
        <Loaded query={leads}>
          {(rows) => (
            <Table
              label="Leads"
              rows={rows}
              rowKey={({ id }) => id}
              empty={
                <EmptyState
                  icon={Contact}
                  title="No leads yet"
                  action={
                    <ButtonLink to="/demo" variant="secondary">
                      See the form
                    </ButtonLink>
                  }
                >
                  Each request for a demo will be listed here, and mailed to the staff.
                </EmptyState>
              }
              columns={[
                {
                  header: "Name",
                  freeText: true,
                  cell: ({ name, company }) => (
                    <>
                      <span className="wrap-anywhere">{name}</span>
                      {company && <Aside>{company}</Aside>}
                    </>
                  ),
                },
                { header: "Email", freeText: true, cell: ({ email }) => <MailLink email={email} /> },
                { header: "Use case", freeText: true, cell: ({ use_case }) => <UseCase text={use_case} /> },
                { header: "Asked", cell: ({ created_at }) => <Ago time={created_at} /> },
              ]}
              actions={(lead) => (
                <Button
                  variant="ghost"
                  size="small"
                  icon={Trash2}
                  aria-label={`Remove ${lead.name}`}
                  busy={remove.input?.id === lead.id}
                  onClick={() => remove.run(lead)}
                >
                  Remove
                </Button>
              )}
            />
          )}
        </Loaded>
        <LoadMore query={leads} />
      </Card>
    </>
  );
}

/** Escaped, or a "?" in an address could fill in the mail's other fields. */
function MailLink({ email }: { email: string }): ReactNode {
  return (
    <a
      href={`mailto:${encodeURIComponent(email).replace("%40", "@")}`}
      className="link block wrap-anywhere no-underline sm:min-w-56"
    >
      {email}
    </a>
  );
}

function UseCase({ text }: { text: string | null }): ReactNode {
  const [isOpen, setIsOpen] = useState(false);
  if (text === null) return <span className="text-muted">Not given</span>;
  const isLong = text.length > SHORT || text.split("\n").length > 3;
  return (
    <>
      <p
        className={`text-left xl:min-w-72 whitespace-pre-line wrap-anywhere ${isLong && !isOpen ? "line-clamp-3" : ""}`}
      >
        {text}
      </p>
      {isLong && (
        <button type="button" className="link min-h-6 cursor-pointer text-xs" onClick={() => setIsOpen(!isOpen)}>
          {isOpen ? "Show less" : "Show all"}
        </button>
      )}
    </>
  );
}
