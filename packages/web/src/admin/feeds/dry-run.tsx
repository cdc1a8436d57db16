import type { Answer } from "@tickwell/client";
import { Play } from "lucide-react";
import { type ReactNode, useState } from "react";
import { formatDateTime } from "../../format/times.ts";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { Textarea } from "../../ui/field.tsx";
import { Notice } from "../../ui/notice.tsx";
import { Table } from "../../ui/table.tsx";
import { useAction } from "../../ui/use-action.ts";
import { Code } from "../parts.tsx";
import { type Draft, tryDraft } from "./draft.ts";

const SHOWN = 20;

export function DryRun({ saved, draft }: { saved: Draft | undefined; draft: Draft }): ReactNode {
  const [frame, setFrame] = useState("");
  const trial = useAction(async () => ({ draft, frame, verdict: await tryDraft(saved, draft, frame) }), {
    inline: true,
  });
  const { result } = trial;
  return (
    <Card
      title="Dry run"
      lead="Reads one frame with the row and the map as they stand here. Nothing is stored, and no exchange is contacted."
    >
      <Textarea
        code
        label="A frame from the exchange"
        value={frame}
        onChange={(event) => setFrame(event.target.value)}
      />
      <div className="flex flex-wrap items-center gap-3">
        <Button variant="secondary" icon={Play} busy={trial.busy} onClick={() => trial.run()}>
          Try the frame
        </Button>
        {result && (result.draft !== draft || result.frame !== frame) && (
          <span className="text-sm text-muted">Something has changed since this result.</span>
        )}
      </div>
      {trial.error && <Notice tone="danger">{trial.error.message}</Notice>}
      {result && <Verdict {...result.verdict} />}
    </Card>
  );
}

function Verdict({
  detail,
  trades,
  skipped,
  subscribe_message,
}: Answer<"POST /admin/exchange-feeds/dry-run">): ReactNode {
  return (
    <>
      <Notice tone={trades.length > 0 && skipped.length === 0 ? "good" : "warning"}>
        {detail} {Math.max(trades.length, skipped.length) > SHOWN && `The first ${SHOWN} are shown.`}
      </Notice>
      {trades.length > 0 && (
        <Table
          label="Trades that were read"
          rows={trades.slice(0, SHOWN)}
          rowKey={({ index }) => index}
          columns={[
            { header: "Asset", cell: ({ asset }) => asset },
            { header: "Symbol", cell: (trade) => <Code>{trade.exchange_symbol}</Code> },
            {
              header: "Price",
              numeric: true,
              cell: (trade) =>
                `${trade.quote_price.toLocaleString("en-US", { maximumSignificantDigits: 17 })} ${trade.quote}`,
            },
            { header: "Time", cell: (trade) => formatDateTime(trade.timestamp) },
            { header: "Id", cell: (trade) => <Code>{trade.trade_id ?? "–"}</Code> },
          ]}
        />
      )}
      {skipped.length > 0 && (
        <ul aria-label="Trades that were skipped" className="space-y-1.5 text-sm wrap-anywhere">
          {skipped.slice(0, SHOWN).map(({ index, detail }) => (
            <li key={index}>
              <span className="font-medium text-warning">Trade {index + 1} was skipped:</span> {detail}
            </li>
          ))}
        </ul>
      )}
      <p className="text-sm text-muted">
        It would subscribe with <Code>{subscribe_message}</Code>
      </p>
    </>
  );
}
