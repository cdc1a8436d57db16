import type { Answer } from "@tickwell/client";
import { RotateCcw } from "lucide-react";
import type { ReactNode } from "react";
import { api } from "../api/client.ts";
import { useApi } from "../api/queries.ts";
import { formatDateTime } from "../format/times.ts";
import { Button } from "../ui/button.tsx";
import { Dialog, DialogButtons } from "../ui/dialog.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { Facts } from "../ui/stat.tsx";
import { type Column, Table } from "../ui/table.tsx";
import { Ago } from "../ui/time.tsx";
import { useAction } from "../ui/use-action.ts";
import { OUTCOME_COLUMNS } from "../webhooks/attempt.tsx";
import { ALERTS, type Alert, formatExactly, lineOf } from "./alert.tsx";

const ATTEMPTS = "GET /api/v1/alerts/{id}/deliveries";

const COLUMNS: Column<Answer<typeof ATTEMPTS>["data"][number]>[] = [
  { header: "Attempt", cell: ({ attempt }) => `#${attempt}` },
  { header: "When", cell: ({ started_at }) => <Ago time={started_at} /> },
  ...OUTCOME_COLUMNS,
];

/** Of an alert that has fired. */
export function AttemptsDialog({
  keyId,
  alert,
  onClose,
}: {
  keyId: string;
  alert: Alert;
  onClose: () => void;
}): ReactNode {
  const path = { id: alert.id };
  const query = useApi(ATTEMPTS, { keyId, path, refetchInterval: 1000 });
  const replay = useAction(() => api.withKeyId(keyId).call("POST /api/v1/alerts/{id}/replay", { path }), {
    confirm: {
      title: "Send this event again?",
      text: "It has the same webhook-id and body, so a receiver that drops repeats will drop it.",
      action: "Send again",
      harmless: true,
    },
    success: "The event is on its way again",
    refresh: [ALERTS, ATTEMPTS],
  });
  const facts = {
    Fired: formatDateTime(alert.triggered_at ?? 0),
    "At a price of": formatExactly(alert.triggered_price ?? 0),
    "Sent to": alert.webhook_url,
    "webhook-id": <code>{alert.webhook_id}</code>,
  };
  return (
    <Dialog wide title={lineOf(alert)} onClose={onClose}>
      <Facts facts={facts} />
      <Loaded query={query}>
        {({ data, next_attempt_at }) => (
          <>
            {data.length > 0 && (
              <Table label="Attempts" columns={COLUMNS} rows={data.toReversed()} rowKey={({ attempt }) => attempt} />
            )}
            {next_attempt_at ? (
              <p className="text-sm text-muted">
                Until it is delivered, the next attempt is due <Ago time={next_attempt_at} />.
              </p>
            ) : (
              <DialogButtons>
                <Button variant="secondary" icon={RotateCcw} busy={replay.busy} onClick={() => replay.run()}>
                  Replay
                </Button>
              </DialogButtons>
            )}
          </>
        )}
      </Loaded>
    </Dialog>
  );
}
