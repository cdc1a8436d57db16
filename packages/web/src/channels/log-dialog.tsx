import type { Row } from "@tickwell/client";
import { Inbox } from "lucide-react";
import type { ReactNode } from "react";
import { useApi } from "../api/queries.ts";
import { Badge } from "../ui/badge.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { EmptyState } from "../ui/empty-state.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { type Column, Table } from "../ui/table.tsx";
import { Ago } from "../ui/time.tsx";
import type { Channel } from "./channel.ts";

const LOG = "GET /api/v1/channels/{id}/deliveries";

const RESULTS = {
  delivered: ["good", "Delivered"],
  failed: ["danger", "Failed"],
  pending: ["info", "On its way"],
  cancelled: ["warning", "Dropped"],
} as const;

const COLUMNS: Column<Row<typeof LOG>>[] = [
  {
    header: "Message",
    cell: ({ title, status, attempts }) => (
      <span className="wrap-anywhere">
        {title}
        {status !== "delivered" && (
          <span className="block text-xs font-normal text-muted">{attempts.at(-1)?.error_message}</span>
        )}
      </span>
    ),
  },
  {
    header: "Result",
    cell: ({ status }) => (
      <Badge tone={RESULTS[status][0]} dot>
        {RESULTS[status][1]}
      </Badge>
    ),
  },
  { header: "Attempts", numeric: true, cell: ({ attempts }) => attempts.length },
  { header: "When", numeric: true, cell: ({ created_at }) => <Ago time={created_at} /> },
];

export function LogDialog({ channel, onClose }: { channel: Channel; onClose: () => void }): ReactNode {
  const query = useApi(LOG, { path: { id: channel.id }, refetchInterval: 3000 });
  const empty = (
    <EmptyState icon={Inbox} title="Nothing has been sent yet">
      Send a test, or wait for the next signal.
    </EmptyState>
  );
  return (
    <Dialog
      wide
      title={`Sent to ${channel.name}`}
      lead="A signal that can no longer be entered is dropped."
      onClose={onClose}
    >
      <Loaded query={query}>
        {({ data }) => <Table label="Messages" columns={COLUMNS} rows={data} rowKey={({ id }) => id} empty={empty} />}
      </Loaded>
    </Dialog>
  );
}
