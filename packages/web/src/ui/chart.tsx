import { type ReactNode, useState } from "react";
import { formatCompact, formatNumber, formatPercent } from "../format/numbers.ts";
import { Button } from "./button.tsx";
import { Table } from "./table.tsx";

const GRID_STEPS = 4;
const FIRST_BARS = 8;

interface ColumnChartProps<Point> {
  /** What it shows, in a sentence, for those who cannot see it. */
  summary: string;
  /** What the points are, such as "Day". */
  axis: string;
  points: readonly Point[];
  name: (point: Point) => string;
  /** Stacked from the bottom. `colour` is a background class. */
  series: { name: string; colour: string; value: (point: Point) => number }[];
}

/** Stacked columns of counts, with a button that shows the same figures as a table. */
export function ColumnChart<Point>(props: ColumnChartProps<Point>): ReactNode {
  const { summary, axis, points, name, series } = props;
  const [asTable, setAsTable] = useState(false);
  const columns = [
    { header: axis, cell: name },
    ...series.map((each) => ({
      header: each.name,
      numeric: true,
      cell: (point: Point) => formatNumber(each.value(point)),
    })),
  ];
  return (
    <div className="space-y-3">
      {asTable ? (
        <Table label={summary} columns={columns} rows={points.toReversed()} rowKey={name} stack={false} />
      ) : (
        <Plot {...props} />
      )}
      <div className="flex flex-wrap items-center gap-x-4 text-xs text-muted">
        {!asTable &&
          series.map((each) => (
            <span key={each.name} className="flex items-center gap-1.5">
              <span className={`size-2 rounded-xs ${each.colour}`} />
              {each.name}
            </span>
          ))}
        <Button variant="ghost" size="small" className="ml-auto" onClick={() => setAsTable(!asTable)}>
          {asTable ? "Show as a chart" : "Show as a table"}
        </Button>
      </div>
    </div>
  );
}

function Plot<Point>({ summary, points, name, series }: ColumnChartProps<Point>): ReactNode {
  const step = roundStep(
    Math.max(...points.map((point) => series.reduce((sum, { value }) => sum + value(point), 0))) / GRID_STEPS,
  );
  const ticks = Array.from({ length: GRID_STEPS + 1 }, (_, n) => step * (GRID_STEPS - n));
  const named = new Set([0, Math.floor((points.length - 1) / 2), points.length - 1]);
  return (
    <div role="img" aria-label={summary} className="pt-2 text-xs text-muted tabular-nums">
      <div className="relative h-48">
        <div className="absolute inset-0 flex flex-col justify-between">
          {ticks.map((tick) => (
            <div key={tick} className="flex h-0 items-center gap-2">
              <span className="w-9 text-right">{formatCompact(tick)}</span>
              <span className="flex-1 border-t" />
            </div>
          ))}
        </div>
        <div className="absolute inset-0 left-11 flex">
          {points.map((point, place) => (
            <div
              key={name(point)}
              className="group relative flex min-w-0 flex-1 flex-col-reverse items-center hover:bg-muted/10"
            >
              {series.map(
                ({ name, colour, value }) =>
                  value(point) > 0 && (
                    <div
                      key={name}
                      className={`min-h-0.5 w-7/10 max-w-14 ${colour}`}
                      style={{ height: `${(100 * value(point)) / (step * GRID_STEPS)}%` }}
                    />
                  ),
              )}
              <div
                className={`pointer-events-none absolute top-0 z-10 hidden space-y-1 rounded-lg border bg-surface p-2.5 whitespace-nowrap shadow-float group-hover:block ${place < points.length / 2 ? "left-full" : "right-full"}`}
              >
                <p className="font-medium text-ink">{name(point)}</p>
                {series.map(({ name, value }) => (
                  <p key={name} className="flex justify-between gap-4">
                    {name} <span className="text-ink">{formatNumber(value(point))}</span>
                  </p>
                ))}
              </div>
            </div>
          ))}
        </div>
      </div>
      <div className="mt-2 ml-11 flex justify-between">
        {points.map((point, place) => named.has(place) && <span key={name(point)}>{name(point)}</span>)}
      </div>
    </div>
  );
}

/** The next whole number that is 1, 2 or 5 times a power of ten. */
function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, least)));
  return power * ([1, 2, 5].find((times) => times * power >= least) ?? 10);
}

/** Parts of a whole, largest first, each with its figure in text. */
export function BarList({
  label,
  bars,
}: {
  label: string;
  bars: readonly { name: string; count: number }[];
}): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const total = bars.reduce((sum, { count }) => sum + count, 0) || 1;
  const most = bars[0]?.count || 1;
  return (
    <div className="space-y-2">
      <ol aria-label={label} className="space-y-1.5 text-sm">
        {bars.slice(0, showsAll ? undefined : FIRST_BARS).map(({ name, count }) => (
          <li key={name} className="relative flex items-center gap-3 px-2.5 py-1.5 tabular-nums">
            <span
              className="absolute inset-y-0 left-0 min-w-1 rounded-md bg-accent-soft"
              style={{ width: `${(100 * count) / most}%` }}
            />
            <span className="relative min-w-0 flex-1 truncate font-medium">{name}</span>
            <span className="relative">{formatNumber(count)}</span>
            <span className="relative w-12 text-right text-xs text-muted">
              {formatPercent(count / total, { decimals: 1 })}
            </span>
          </li>
        ))}
      </ol>
      {bars.length > FIRST_BARS && (
        <Button variant="ghost" size="small" onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? "Show fewer" : `Show all ${formatNumber(bars.length)}`}
        </Button>
      )}
    </div>
  );
}
