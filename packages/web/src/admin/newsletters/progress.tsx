import { Pause, Play } from "lucide-react";
import type { ReactNode } from "react";
import { api } from "../../api/client.ts";
import { usePages } from "../../api/queries.ts";
import { formatNumber } from "../../format/numbers.ts";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { Loaded, LoadMore } from "../../ui/loaded.tsx";
import { Notice } from "../../ui/notice.tsx";
import { Stat, Stats } from "../../ui/stat.tsx";
import { Table } from "../../ui/table.tsx";
import { useAction } from "../../ui/use-action.ts";
import { Status } from "../mail/parts.tsx";
import { type Newsletter, ROUTE } from "./newsletter.ts";

export function Progress({ newsletter }: { newsletter: Newsletter }): ReactNode {
  const { id, status, recipients, sent_count, failed_count, skipped_count, held_up_by } = newsletter;
  const waiting = recipients - sent_count - failed_count - skipped_count;
  const isPaused = status === "paused";
  const toggle = useAction(
    () => api.call(`POST /admin/newsletters/{id}/${isPaused ? "resume" : "pause"}`, { path: { id } }),
    { refresh: [ROUTE] },
  );
  return (
    <>
      <Stats>
        <Stat label="Sent" value={formatNumber(sent_count)} hint={`of ${formatNumber(recipients)}`} />
        <Stat label="Waiting" value={formatNumber(waiting)} />
        <Stat label="Failed" value={formatNumber(failed_count)} />
        <Stat label="Skipped" value={formatNumber(skipped_count)} hint="Bounced, complained or left" />
      </Stats>
      {status !== "sent" && (
        <Notice
          tone={isPaused || held_up_by ? "warning" : "neutral"}
          action={
            <Button
              variant="secondary"
              size="small"
              icon={isPaused ? Play : Pause}
              busy={toggle.busy}
              onClick={() => toggle.run()}
            >
              {isPaused ? "Resume" : "Pause"}
            </Button>
          }
        >
          {isPaused
            ? "Paused. It will go on from where it stopped."
            : (held_up_by ?? "It is being sent, as fast as SES allows. You can leave this page.")}
        </Notice>
      )}
      {(failed_count + skipped_count > 0 || held_up_by) && <Undelivered key={status} id={id} />}
    </>
  );
}

function Undelivered({ id }: { id: string }): ReactNode {
  const rows = usePages("GET /admin/newsletters/{id}/undelivered", {
    path: { id },
    query: { limit: "10" },
    refetchInterval: 10_000,
  });
  if (rows.data?.length === 0) return null;
  return (
    <Card title="Not reached">
      <Loaded query={rows}>
        {(data) => (
          <Table
            label="Not reached"
            rows={data}
            firstRows={25}
            rowKey={({ email }) => email}
            columns={[
              { header: "Address", cell: ({ email }) => <span className="wrap-anywhere">{email}</span> },
              { header: "Status", cell: ({ status }) => <Status is={status} /> },
              { header: "Why", cell: ({ last_error }) => last_error },
            ]}
          />
        )}
      </Loaded>
      <LoadMore query={rows} />
    </Card>
  );
}
