import type { Answer } from "@tickwell/client";
import type { ReactNode } from "react";
import { formatNumber, formatPercent } from "../../format/numbers.ts";
import { Card } from "../../ui/card.tsx";

const STEPS = [
  ["saw_pricing", "Saw the pricing page"],
  ["chose_plan", "Chose a plan"],
  ["got_key", "Got a key"],
  ["made_request", "Made a first request"],
] as const;

export function Funnel({ funnel }: Pick<Answer<"GET /admin/page-analytics">, "funnel">): ReactNode {
  return (
    <Card title="From pricing to first request" lead="Visitors, each step out of those who took the one before.">
      <ol aria-label="Funnel" className="grid grid-cols-2 gap-x-4 gap-y-5 lg:grid-cols-4">
        {STEPS.map(([step, label], place) => {
          const before = place > 0 ? funnel[STEPS[place - 1]?.[0] ?? step] : 0;
          return (
            <li key={step} className="flex flex-col justify-end">
              <p className="text-sm text-muted">{label}</p>
              <p className="mt-1 text-xl font-semibold tracking-tight tabular-nums sm:text-2xl">
                {formatNumber(funnel[step])}{" "}
                {before > 0 && (
                  <span className="text-xs font-normal tracking-normal text-muted">
                    {formatPercent(funnel[step] / before, { decimals: 1 })}
                  </span>
                )}
              </p>
              <div className="mt-2 h-2 overflow-hidden rounded-full bg-line">
                <div
                  className={`h-full rounded-full bg-accent ${funnel[step] > 0 ? "min-w-1" : ""}`}
                  style={{ width: `${(100 * funnel[step]) / (funnel.saw_pricing || 1)}%` }}
                />
              </div>
            </li>
          );
        })}
      </ol>
    </Card>
  );
}
