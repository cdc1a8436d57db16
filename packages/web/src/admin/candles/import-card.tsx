import type { Answer, Query } from "@tickwell/client";
import { Upload } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Link } from "wouter";
import { INTERVALS } from "../../analysis/interval.tsx";
import { patientApi } from "../../api/client.ts";
import { formatNumber } from "../../format/numbers.ts";
import { formatDate } from "../../format/times.ts";
import { Button } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { Input, Options, Select } from "../../ui/field.tsx";
import { Notice } from "../../ui/notice.tsx";
import { useAction } from "../../ui/use-action.ts";

const IMPORT = "POST /api/v1/ohlcv/{symbol}/import";

/** For what a file may leave in doubt. */
const HINTS: Record<keyof Query<typeof IMPORT>, [label: string, options: Record<string, string>]> = {
  date_order: ["Dates", { dmy: "Day first", mdy: "Month first" }],
  decimal: ["Decimal mark", { point: "Point", comma: "Comma" }],
  volume: ["Volume", { base: "In the asset", quote: "In dollars" }],
  interval: ["Interval", Object.fromEntries(INTERVALS.map((each) => [each, each]))],
};

interface Chosen {
  file: File;
  symbol: string;
  outcome?: Answer<typeof IMPORT> | Error;
}

export function ImportCard(): ReactNode {
  const [chosen, setChosen] = useState<Chosen[]>([]);
  const [hints, setHints] = useState<Record<string, string>>({});
  const update = (file: File, part: Partial<Chosen>) =>
    setChosen((all) => all.map((each) => (each.file === file ? { ...each, ...part } : each)));
  const waiting = chosen.filter(({ outcome }) => !outcome || outcome instanceof Error);

  const { run, busy } = useAction(
    async () => {
      for (const { file } of waiting) update(file, { outcome: undefined });
      for (const { file, symbol } of waiting) {
        const outcome = await patientApi
          .call(IMPORT, { path: { symbol }, query: hints, body: file })
          .catch((error: Error) => error);
        update(file, { outcome });
      }
    },
    {
      confirm: {
        title: "Import these candles?",
        text: "They replace any that are stored for the same times and, on a simulated market, all of the asset's simulated ones. This cannot be undone.",
        action: "Import candles",
      },
      refresh: ["GET /api/v1/tickers"],
    },
  );

  return (
    <Card
      title="Import candles"
      lead="CSV files as they are downloaded from an exchange, TradingView, Yahoo, CoinMarketCap or Investing.com. Each is stored whole or not at all. On a simulated market, it replaces the asset's history."
    >
      <form
        className="space-y-4"
        onSubmit={(event) => {
          event.preventDefault();
          run();
        }}
      >
        <Input
          label="Files"
          type="file"
          multiple
          required
          accept=".csv,.tsv,.txt"
          disabled={busy}
          onChange={({ target }) =>
            setChosen([...(target.files ?? [])].map((file) => ({ file, symbol: symbolIn(file.name) })))
          }
        />
        {chosen.length > 0 && (
          <ul aria-label="Chosen files" className="divide-y">
            {chosen.map(({ file, symbol, outcome }) => (
              <li key={file.name} className="space-y-2 py-3">
                <div className="flex items-center justify-between gap-4">
                  <span className="min-w-0 text-sm wrap-anywhere">{file.name}</span>
                  <Input
                    label={`Asset of ${file.name}`}
                    hideLabel
                    code
                    required
                    placeholder="BTC"
                    className="w-32 shrink-0"
                    value={symbol}
                    onChange={({ target }) => update(file, { symbol: target.value, outcome: undefined })}
                  />
                </div>
                {outcome && <Outcome outcome={outcome} />}
              </li>
            ))}
          </ul>
        )}
        <div className="grid grid-cols-2 gap-3 md:grid-cols-4">
          {Object.entries(HINTS).map(([name, [label, options]]) => (
            <Select
              key={name}
              label={label}
              value={hints[name] ?? ""}
              onChange={({ target }) => setHints({ ...hints, [name]: target.value })}
            >
              <option value="">Detect</option>
              <Options of={options} />
            </Select>
          ))}
        </div>
        <Button type="submit" icon={Upload} busy={busy}>
          {busy ? `Importing ${chosen.filter(({ outcome }) => outcome).length + 1} of ${chosen.length}` : "Import"}
        </Button>
      </form>
    </Card>
  );
}

function Outcome({ outcome }: Required<Pick<Chosen, "outcome">>): ReactNode {
  if (outcome instanceof Error) return <Notice tone="danger">{outcome.message}</Notice>;
  const { symbol, imported, interval, from, to, warnings } = outcome;
  return (
    <Notice tone="good">
      <Link className="font-medium underline" to={`/ticker/${symbol}?interval=${interval}`}>
        {symbol}
      </Link>
      : imported {formatNumber(imported)} {interval} candles, from {formatDate(from)} to {formatDate(to)}.{" "}
      {warnings.join(" ")}
    </Notice>
  );
}

function symbolIn(fileName: string): string {
  return /(?:^|[^a-z0-9])([a-z0-9]+?)[-_]?usdt?(?![a-z])/i.exec(fileName)?.[1]?.toUpperCase() ?? "";
}
