import { Handshake } from "lucide-react";
import { type ReactNode, useState } from "react";
import { usePages } from "../../api/queries.ts";
import { CONNECTIONS, STATUSES, Status } from "../../partners/progress.tsx";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { Options, Select } from "../../ui/field.tsx";
import { Loaded, LoadMore } from "../../ui/loaded.tsx";
import { PageHeader } from "../../ui/page-header.tsx";
import { Table } from "../../ui/table.tsx";
import { Ago } from "../../ui/time.tsx";
import { Aside } from "../parts.tsx";
import { type Application, ApplicationDialog, PARTNERS } from "./application-dialog.tsx";

export function PartnersPage(): ReactNode {
  const [status, setStatus] = useState<Application["status"] | "">("");
  const [opened, setOpened] = useState<Application>();
  const applications = usePages(PARTNERS, { query: { status: status || undefined, limit: "50" } });
  return (
    <>
      <PageHeader
        title="Partners"
        lead="Approve an application, and then onboard it, which issues a key with no limits and no bill."
      />
      <Card>
        <Select
          label="Status"
          hideLabel
          className="max-w-44"
          value={status}
          onChange={({ target }) => setStatus(target.value as typeof status)}
        >
          <Options of={{ "": "Any status", ...STATUSES }} />
        </Select>
        <Loaded query={applications}>
          {(rows) => (
            <Table
              label="Applications"
              rows={rows}
              rowKey={({ id }) => id}
              empty={
                <EmptyState icon={Handshake} title={status ? "None has that status" : "No applications yet"}>
                  Companies apply on the public Partners page.
                </EmptyState>
              }
              columns={[
                {
                  header: "Company",
                  cell: ({ company_name, contact_email }) => (
                    <>
                      <span className="wrap-anywhere">{company_name}</span>
                      <Aside>{contact_email}</Aside>
                    </>
                  ),
                },
                {
                  header: "Connection",
                  wideOnly: true,
                  cell: (row) => CONNECTIONS[row.connection_type as keyof typeof CONNECTIONS],
                },
                { header: "Status", cell: (row) => <Status status={row.status} /> },
                { header: "Applied", numeric: true, cell: (row) => <Ago time={row.created_at} /> },
              ]}
              actions={(row) => (
                <Button
                  variant="secondary"
                  size="small"
                  aria-label={`Open ${row.company_name}`}
                  onClick={() => setOpened(row)}
                >
                  Open
                </Button>
              )}
            />
          )}
        </Loaded>
        <LoadMore query={applications} />
      </Card>
      {opened && <ApplicationDialog opened={opened} onClose={() => setOpened(undefined)} />}
    </>
  );
}
