import { type ReactNode, useState } from "react";
import { api } from "../api/client.ts";
import { useApi } from "../api/queries.ts";
import { formatDateTime } from "../format/times.ts";
import { Button } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { Dialog, DialogButtons } from "../ui/dialog.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { Table } from "../ui/table.tsx";
import { Ago } from "../ui/time.tsx";
import { useAction } from "../ui/use-action.ts";
import { type Analysis, Direction, HISTORY, nameOf } from "./analysis.tsx";
import { Result } from "./result.tsx";

type Row = Omit<Analysis, "candles">;
type Props = { onNoChannel: () => void };

export function History({ onNoChannel }: Props): ReactNode {
  const history = useApi(HISTORY);
  const [opened, setOpened] = useState<Row>();
  return (
    <Card title="History" lead="Your last 20 analyses.">
      <Loaded query={history}>
        {({ data }) => (
          <Table
            label="History"
            rows={data}
            rowKey={({ id }) => id}
            empty={<p className="text-sm text-muted">None yet.</p>}
            columns={[
              { header: "Pair", cell: nameOf },
              { header: "When", cell: ({ created_at }) => <Ago time={created_at} /> },
              { header: "From", wideOnly: true, cell: ({ mode }) => (mode === "market" ? "Market" : "Screenshot") },
              { header: "Direction", cell: (row) => <Direction {...row} /> },
              {
                header: "Confidence",
                numeric: true,
                cell: ({ confidence, withheld }) => (withheld ? "–" : `${confidence}%`),
              },
            ]}
            actions={(row) => (
              <Button
                variant="secondary"
                size="small"
                aria-label={`Open ${nameOf(row)}`}
                onClick={() => setOpened(row)}
              >
                Open
              </Button>
            )}
          />
        )}
      </Loaded>
      {opened && <Past row={opened} onClose={() => setOpened(undefined)} onNoChannel={onNoChannel} />}
    </Card>
  );
}

function Past({ row, onClose, onNoChannel }: Props & { row: Row; onClose: () => void }): ReactNode {
  const path = { id: row.id };
  const analysis = useApi("GET /api/v1/analyze/history/{id}", { path });
  const remove = useAction(() => api.call("DELETE /api/v1/analyze/history/{id}", { path }), {
    confirm: { title: "Remove this analysis?", text: "It cannot be brought back.", action: "Remove analysis" },
    refresh: [HISTORY],
    onSuccess: onClose,
  });
  return (
    <Dialog wide title={nameOf(row)} lead={formatDateTime(row.created_at)} onClose={onClose}>
      <Loaded query={analysis}>{(data) => <Result analysis={data} onNoChannel={onNoChannel} />}</Loaded>
      <DialogButtons>
        <Button variant="secondary" busy={remove.busy} onClick={() => remove.run()}>
          Remove
        </Button>
      </DialogButtons>
    </Dialog>
  );
}
