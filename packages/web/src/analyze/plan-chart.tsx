import type { ReactNode } from "react";
import type { Analysis } from "./analysis.tsx";

/** The newest candles against the plan's levels. The figures stand beside it. */
export function PlanChart({ analysis }: { analysis: Analysis }): ReactNode {
  const { candles, entry_zone: zone, stop_loss: stop, take_profit_levels: targets } = analysis;
  const prices = [...candles.flatMap(({ high, low }) => [high, low]), ...targets, ...(stop === null ? [] : [stop])];
  const [lowest, highest] = [Math.min(...prices), Math.max(...prices)];
  const y = (price: number): number => 5 + (90 * (highest - price)) / (highest - lowest || 1);
  // The right sixth is for the levels' names.
  const step = 84 / Math.max(candles.length, 20);
  const levels = [
    ...targets.map((price, index) => ({ price, name: `1:${index + 2}`, colour: "text-accent" })),
    ...(zone ? [{ price: (zone.low + zone.high) / 2, name: "Entry", colour: "text-info" }] : []),
    ...(stop === null ? [] : [{ price: stop, name: "Stop", colour: "text-danger" }]),
  ];
  return (
    <svg
      role="img"
      aria-label="The newest candles, with the entry, the stop and the targets"
      className="h-64 w-full rounded-lg bg-sunken"
      fill="currentColor"
    >
      {zone && (
        <rect
          width="86%"
          y={`${y(zone.high)}%`}
          height={`${y(zone.low) - y(zone.high)}%`}
          className="text-info"
          opacity={0.2}
        />
      )}
      {candles.map(({ open, high, low, close }, bar) => {
        const x = 1 + (bar + 0.5) * step;
        const [top, bottom] = [y(Math.max(open, close)), y(Math.min(open, close))];
        return (
          <g key={x} className={close >= open ? "text-accent" : "text-danger"}>
            <line x1={`${x}%`} x2={`${x}%`} y1={`${y(high)}%`} y2={`${y(low)}%`} stroke="currentColor" />
            <rect
              x={`${x - step * 0.35}%`}
              width={`${step * 0.7}%`}
              y={`${top}%`}
              height={`${Math.max(bottom - top, 0.4)}%`}
            />
          </g>
        );
      })}
      {levels.map(({ price, name, colour }) => (
        <g key={name} className={colour}>
          <line x1="0" x2="86%" y1={`${y(price)}%`} y2={`${y(price)}%`} stroke="currentColor" strokeDasharray="4 4" />
          <text x="87%" y={`${y(price)}%`} dominantBaseline="central" className="text-xs font-medium">
            {name}
          </text>
        </g>
      ))}
    </svg>
  );
}
