import { Copy, Send } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { capitalised } from "../analysis/values.tsx";
import { api } from "../api/client.ts";
import { useApi } from "../api/queries.ts";
import { Badge } from "../ui/badge.tsx";
import { Button } from "../ui/button.tsx";
import { copyTextOf } from "../ui/copy-block.tsx";
import { Notice } from "../ui/notice.tsx";
import { Facts } from "../ui/stat.tsx";
import { Table } from "../ui/table.tsx";
import { toast } from "../ui/toast.tsx";
import { TONES } from "../ui/tones.tsx";
import { useAction } from "../ui/use-action.ts";
import { type Analysis, DIRECTIONS, formatLevel, SETTINGS } from "./analysis.tsx";
import { PlanChart } from "./plan-chart.tsx";

const POSITIONS = { scalp: "Scalp", swing: "Swing", no_trade: "No trade" };

interface Props {
  analysis: Analysis;
  onNoChannel: () => void;
}

export function Result({ analysis, onNoChannel }: Props): ReactNode {
  const { direction, confidence, withheld, summary, explanation, factors, models, simulated } = analysis;
  const { label, tone } = DIRECTIONS[direction];
  return (
    <div className="space-y-5">
      <div className="flex flex-wrap items-center gap-x-5 gap-y-3">
        <p className={`rounded-xl px-4 py-2 text-2xl font-semibold tracking-tight ${TONES[tone]}`}>
          {withheld ? "No signal" : label}
        </p>
        {!withheld && (
          <div className="w-40 text-sm">
            Confidence <b className="tabular-nums">{confidence}%</b>
            <div className="mt-1.5 h-1.5 overflow-hidden rounded-full bg-line">
              <div className="h-full bg-ink" style={{ width: `${confidence}%` }} />
            </div>
          </div>
        )}
        {simulated && <Badge tone="warning">Simulated</Badge>}
        <Actions analysis={analysis} onNoChannel={onNoChannel} />
      </div>
      <p className="text-pretty">{summary}</p>
      <div className="grid gap-5 md:grid-cols-[1fr_17rem]">
        <PlanChart analysis={analysis} />
        <Facts facts={factsOf(analysis)} />
      </div>
      <div className="grid items-start gap-5 md:grid-cols-[1fr_17rem]">
        <ul aria-label="Reasons" className="list-disc space-y-1.5 pl-5 text-sm">
          {explanation.split("\n").map((reason) => (
            <li key={reason}>{reason}</li>
          ))}
        </ul>
        {factors.length > 0 && (
          <div className="min-w-0 px-4 sm:px-5">
            <Table
              label="Factors"
              stack={false}
              rows={factors}
              rowKey={({ name }) => name}
              columns={[
                { header: "Factor", cell: ({ name }) => capitalised(name) },
                { header: "Score", numeric: true, cell: ({ score }) => score.toFixed(2) },
                { header: "Weight", numeric: true, cell: ({ weight }) => weight },
              ]}
            />
          </div>
        )}
      </div>
      {models
        .filter(({ score }) => score === null)
        .map(({ name, text, failure }) => (
          <Notice key={name} tone={failure ? "warning" : "neutral"}>
            {failure ? `The model ${name} added nothing: ${failure}.` : `In the words of the model ${name}: ${text}`}
          </Notice>
        ))}
    </div>
  );
}

function factsOf(analysis: Analysis): Record<string, ReactNode> {
  const { price, quote, entry_zone: zone, stop_loss, take_profit_levels, timeframe, higher_timeframe } = analysis;
  const bias = (value: string | null): string => (value ? capitalised(value) : "–");
  return {
    Price: `${formatLevel(price)} ${quote ?? ""}`,
    ...(zone &&
      stop_loss !== null && {
        Entry: `${formatLevel(zone.low)} to ${formatLevel(zone.high)}`,
        Stop: formatLevel(stop_loss),
      }),
    ...Object.fromEntries(take_profit_levels.map((target, index) => [`Target at 1:${index + 2}`, formatLevel(target)])),
    Position: POSITIONS[analysis.position_type],
    [timeframe ? `Bias on ${timeframe}` : "Bias"]: bias(analysis.ltf_bias),
    [higher_timeframe ? `Bias on ${higher_timeframe}` : "Higher timeframe"]: bias(analysis.htf_bias),
  };
}

function Actions({ analysis: { id, text }, onNoChannel }: Props): ReactNode {
  const source = useRef<HTMLPreElement>(null);
  const hasChannel = Boolean(useApi(SETTINGS).data?.channel_id);
  const send = useAction(() => api.call("POST /api/v1/analyze/history/{id}/send", { path: { id }, body: {} }), {
    success: "It is on its way to your channel.",
  });
  async function copy(): Promise<void> {
    if (source.current && (await copyTextOf(source.current))) toast("Copied to the clipboard.");
    else toast("The browser would not copy it.", "danger");
  }
  return (
    <div className="relative flex flex-wrap gap-2 sm:ml-auto">
      <pre ref={source} aria-hidden className="absolute size-px overflow-hidden opacity-0">
        {text}
      </pre>
      <Button variant="secondary" size="small" icon={Copy} onClick={copy}>
        Copy as text
      </Button>
      <Button
        variant="secondary"
        size="small"
        icon={Send}
        busy={send.busy}
        onClick={() => (hasChannel ? send.run() : onNoChannel())}
      >
        Send to channel
      </Button>
    </div>
  );
}
