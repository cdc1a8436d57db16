import type { ReactNode } from "react";
import { formatNumber, formatPrice } from "../format/numbers.ts";
import { formatDate, formatDateTime } from "../format/times.ts";
import { ByConfidence, Label, Profit, percent, RECORD_COLUMNS, rejectionLabel } from "../signals/parts.tsx";
import { Card } from "../ui/card.tsx";
import { BarList } from "../ui/chart.tsx";
import { Notice } from "../ui/notice.tsx";
import { type Column, Table } from "../ui/table.tsx";
import { EquityChart, LINES, type Report } from "./equity-chart.tsx";

const SHOWN_TRADES = 20;

type Compared = { name: string } & (Report["strategy"] | Report["buy_and_hold"]);

const COMPARISON: Column<Compared>[] = [
  { header: "Approach", cell: ({ name }) => name },
  { header: "Return", numeric: true, cell: ({ return_pct }) => <Profit value={return_pct} /> },
  { header: "Deepest fall", numeric: true, cell: ({ max_drawdown_pct }) => percent(max_drawdown_pct) },
  ...RECORD_COLUMNS.map((column) => ({
    ...column,
    cell: (row: Compared) => ("trades" in row ? column.cell(row) : "–"),
  })),
];

const TRADES: Column<Report["trades"][number]>[] = [
  { header: "Asset", cell: ({ symbol }) => symbol },
  { header: "Result", cell: ({ status }) => <Label of={status} /> },
  { header: "Profit", numeric: true, cell: ({ profit_pct }) => <Profit value={profit_pct} /> },
  { header: "Entry", numeric: true, cell: ({ entry_price }) => formatPrice(entry_price) },
  { header: "Exit", numeric: true, cell: ({ exit_price }) => formatPrice(exit_price) },
  {
    header: "Entered",
    numeric: true,
    cell: ({ generated_at }) => <span className="whitespace-nowrap">{formatDateTime(generated_at)}</span>,
  },
];

export function Result({ report }: { report: Report }): ReactNode {
  const rejections = Object.entries(report.rejections)
    .map(([code, count]) => ({ name: rejectionLabel(code), count }))
    .sort((a, b) => b.count - a.count);
  const leftOut = Object.entries(report.left_out).map(
    ([name, count]) => `${rejectionLabel(name)} (${formatNumber(count)})`,
  );
  return (
    <>
      {report.simulated && (
        <Notice tone="warning">Some of these candles are simulated, so the result means nothing.</Notice>
      )}
      <Card
        title="Result"
        lead={`${formatNumber(report.candles)} candles of ${report.symbols.length} assets, from ${formatDate(report.from)} until ${formatDate(report.until)}. Each trade stakes a tenth of the equity.`}
      >
        <Table
          {...{ label: "Result", stack: false, columns: COMPARISON }}
          rows={LINES.map(({ key, name }) => ({ name, ...report[key] }))}
          rowKey={({ name }) => name}
        />
        <EquityChart curve={report.equity_curve} />
      </Card>
      <Card title="By confidence" lead={leftOut.length > 0 && `Signals that lacked a factor: ${leftOut.join(", ")}.`}>
        <ByConfidence rows={report.by_confidence} />
      </Card>
      <Card title="Rejections" lead={`Trips of the crash guard: ${report.guard_trips.length}.`}>
        <BarList label="Rejections" bars={rejections} />
      </Card>
      {report.trades.length > 0 && (
        <Card title="The last trades">
          <Table
            {...{ label: "The last trades", stack: false, columns: TRADES }}
            rows={report.trades.slice(-SHOWN_TRADES).reverse()}
            rowKey={({ symbol, generated_at }) => symbol + generated_at}
          />
        </Card>
      )}
    </>
  );
}
