import { Mail } from "lucide-react";
import type { ReactNode } from "react";
import { Link, useParams } from "wouter";
import { api } from "../../api/client.ts";
import { useApi, usePages } from "../../api/queries.ts";
import { Card } from "../../ui/card.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { Loaded, LoadMore } from "../../ui/loaded.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { Table } from "../../ui/table.tsx";
import { Ago } from "../../ui/time.tsx";
import { DraftPage, pathOfDraft } from "./draft-page.tsx";
import { PathTabs, Status } from "./parts.tsx";
import { MailTemplates, Senders } from "./shelves.tsx";
import { StartButton } from "./start-button.tsx";
import { Wording } from "./wording.tsx";

export function MailPage(): ReactNode {
  const [tab = "", id] = (useParams()["*"] ?? "").split("/");
  const templates = useApi("GET /admin/email-templates").data?.data;
  if (tab === "drafts" && id) return <DraftPage key={id} id={id} />;
  const add = async (template_id: string | null): Promise<string> =>
    pathOfDraft(await api.call("POST /admin/email-drafts", { body: { template_id } }));
  return (
    <>
      <PageHeader
        title="Mail"
        lead="Write to customers, and change the wording of the mail that Tickwell sends by itself."
        actions={<StartButton label="New mail" templates={templates} add={add} />}
      />
      <PathTabs
        base="/admin/mail"
        at={tab}
        tabs={{ Drafts: <Drafts />, Templates: <MailTemplates />, Senders: <Senders />, Wording: <Wording /> }}
      />
    </>
  );
}

function Drafts(): ReactNode {
  const drafts = usePages("GET /admin/email-drafts");
  return (
    <Card>
      <Loaded query={drafts}>
        {(rows) => (
          <Table
            label="Drafts"
            rows={rows}
            rowKey={({ id }) => id}
            empty={
              <EmptyState icon={Mail} title="No mail yet">
                Drafts, and the mail that you have sent from here, will be listed.
              </EmptyState>
            }
            columns={[
              {
                header: "Subject",
                cell: (draft) => (
                  <Link to={pathOfDraft(draft)} className="link">
                    {draft.subject || "No subject"}
                  </Link>
                ),
              },
              {
                header: "To",
                cell: ({ recipients }) => <span className="line-clamp-2 wrap-anywhere">{recipients || "–"}</span>,
              },
              { header: "Status", cell: ({ status }) => <Status is={status} /> },
              { header: "When", cell: ({ updated_at }) => <Ago time={updated_at} /> },
            ]}
          />
        )}
      </Loaded>
      <LoadMore query={drafts} />
    </Card>
  );
}
