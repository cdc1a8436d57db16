import { Inbox, MailCheck } from "lucide-react";
import type { ReactNode } from "react";
import { api } from "../../api/client.ts";
import { useApi } from "../../api/queries.ts";
import { formatCount } from "../../format/numbers.ts";
import { Badge } from "../../ui/badge.tsx";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { EmptyState } from "../../ui/empty-state.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { Notice } from "../../ui/notice.tsx";
import { Table } from "../../ui/table.tsx";
import { Ago } from "../../ui/time.tsx";
import { useAction } from "../../ui/use-action.ts";
import { Aside, Code, formatBytes } from "../parts.tsx";

const LETTERS = "GET /admin/dead-letters";
const QUEUE = "GET /admin/queue-stats";

export function DeadLetters(): ReactNode {
  return (
    <Card
      title="Dead letters"
      lead="Usage messages that the writer gave up on. Their usage is not billed until they are redriven."
    >
      <Loaded query={useApi(QUEUE)}>
        {({ status }) =>
          status === "not_configured" ? (
            <EmptyState icon={Inbox} title="This console knows no queue">
              If the cluster has one, set USAGE_QUEUE_URL on the console's nodes.
            </EmptyState>
          ) : (
            <Letters />
          )
        }
      </Loaded>
    </Card>
  );
}

function Letters(): ReactNode {
  // Looking at them hides them from every other caller for a moment, so it is not done idly.
  const letters = useApi(LETTERS, { refetchOnWindowFocus: false });
  const redrive = useAction((ids: string[]) => api.call("POST /admin/dead-letters/redrive", { body: { ids } }), {
    success: ({ data }) => `${formatCount(data.length, "letter")} went back to the queue.`,
    refresh: [LETTERS, QUEUE],
  });
  const discard = useAction((id: string) => api.call("POST /admin/dead-letters/discard", { body: { ids: [id] } }), {
    confirm: {
      title: "Discard this letter?",
      text: "It is deleted for good, and any usage in it is never billed.",
      action: "Discard letter",
    },
    success: "The letter was discarded.",
    refresh: [LETTERS, QUEUE],
  });
  return (
    <Loaded query={letters}>
      {({ data, complete }) => {
        const readable = data
          .filter(({ problem }) => problem === null)
          .map(({ id }) => id)
          .slice(0, 500);
        return (
          <>
            {!complete && (
              <Notice tone="warning">There are more than these. “tickwell dead-letters” looks further.</Notice>
            )}
            {readable.length > 1 && (
              <Button variant="secondary" busy={redrive.busy} onClick={() => redrive.run(readable)}>
                Redrive the {readable.length} readable ones
              </Button>
            )}
            <Table
              label="Dead letters"
              rows={data}
              rowKey={({ id }) => id}
              empty={
                <EmptyState icon={MailCheck} title="No dead letters">
                  The writer has given up on nothing.
                </EmptyState>
              }
              columns={[
                { header: "Letter", cell: ({ id }) => <Code>{id}</Code> },
                { header: "Sent", cell: ({ sent_at }) => <Ago time={sent_at} /> },
                { header: "Size", numeric: true, cell: ({ bytes }) => formatBytes(bytes) },
                {
                  header: "Verdict",
                  cell: ({ problem }) => (
                    <>
                      {problem ? <Badge tone="danger">Unreadable</Badge> : <Badge tone="good">Readable</Badge>}
                      {problem && <Aside>{problem}</Aside>}
                    </>
                  ),
                },
              ]}
              actions={({ id }) => (
                <>
                  <Button
                    variant="secondary"
                    size="small"
                    aria-label={`Redrive ${id}`}
                    busy={redrive.input?.includes(id)}
                    onClick={() => redrive.run([id])}
                  >
                    Redrive
                  </Button>
                  <Button
                    variant="ghost"
                    size="small"
                    aria-label={`Discard ${id}`}
                    busy={discard.input === id}
                    onClick={() => discard.run(id)}
                  >
                    Discard
                  </Button>
                </>
              )}
            />
          </>
        );
      }}
    </Loaded>
  );
}
