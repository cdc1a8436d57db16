import type { Answer } from "@tickwell/client";
import type { ReactNode } from "react";
import { formatDate } from "../format/times.ts";

export type Report = Answer<"POST /api/v1/backtest">;

/** The dashes tell the lines apart without their colours. */
export const LINES = [
  { key: "strategy", name: "Signals", colour: "text-accent", dashes: "none" },
  { key: "random_entries", name: "Random entries", colour: "text-warning", dashes: "6 4" },
  { key: "buy_and_hold", name: "Buy and hold", colour: "text-info", dashes: "2 3" },
] as const;

const TICKS = [0, 0.25, 0.5, 0.75, 1];

export function EquityChart({ curve }: { curve: Report["equity_curve"] }): ReactNode {
  const values = curve.flatMap((point) => LINES.map(({ key }) => point[key]));
  const high = Math.ceil(Math.max(...values));
  // A multiple of four, so that each tick is a whole number.
  const range = 4 * Math.ceil((high - Math.min(...values)) / 4 || 1);
  const stroke = { fill: "none", stroke: "currentColor", strokeWidth: 1.5, vectorEffect: "non-scaling-stroke" };
  return (
    <div role="img" aria-label="Equity over time, from 100" className="space-y-3 pt-2 text-xs text-muted tabular-nums">
      <div className="relative h-56">
        <div className="absolute inset-0 flex flex-col justify-between">
          {TICKS.map((share) => (
            <div key={share} className="flex h-0 items-center gap-2">
              <span className="w-7 text-right">{high - share * range}</span>
              <span className="flex-1 border-t" />
            </div>
          ))}
        </div>
        <div className="absolute inset-0 left-9">
          <svg
            aria-hidden
            viewBox={`0 0 ${curve.length - 1} ${range}`}
            preserveAspectRatio="none"
            className="size-full overflow-visible"
          >
            {LINES.toReversed().map(({ key, colour, dashes }) => (
              <polyline
                key={key}
                {...stroke}
                className={colour}
                strokeDasharray={dashes}
                points={curve.map((point, place) => `${place},${high - point[key]}`).join(" ")}
              />
            ))}
          </svg>
        </div>
      </div>
      <div className="ml-9 flex justify-between">
        {[curve[0], curve.at(-1)].map((point) => point && <span key={point.time}>{formatDate(point.time)}</span>)}
      </div>
      <div className="flex flex-wrap gap-x-4 gap-y-1">
        {LINES.map(({ name, colour, dashes }) => (
          <span key={name} className="flex items-center gap-1.5">
            <svg aria-hidden className={`h-2 w-6 ${colour}`}>
              <path d="M0 4h24" {...stroke} strokeDasharray={dashes} />
            </svg>
            {name}
          </span>
        ))}
      </div>
    </div>
  );
}
