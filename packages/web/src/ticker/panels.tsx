import type { UseQueryResult } from "@tanstack/react-query";
import type { Answer } from "@tickwell/client";
import type { ReactNode } from "react";
import { REFRESH_MS, useInterval } from "../analysis/interval.tsx";
import { capitalised, formatValue } from "../analysis/values.tsx";
import { useApi } from "../api/queries.ts";
import { formatPrice } from "../format/numbers.ts";
import { DIMENSIONS, Score, toneOf } from "../scores/score.tsx";
import { Badge } from "../ui/badge.tsx";
import { Card } from "../ui/card.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { Facts } from "../ui/stat.tsx";
import { type Column, Table } from "../ui/table.tsx";
import { Ago } from "../ui/time.tsx";

type Levels = Answer<"GET /api/v1/sr-levels/{symbol}">;

const BARS = { good: "bg-accent", warning: "bg-warning", danger: "bg-danger" };
const MOODS = { bullish: "good", bearish: "danger", neutral: "neutral" } as const;
const STORIES_SHOWN = 6;

const LEVEL_COLUMNS: Column<Levels["levels"][number]>[] = [
  {
    header: "Kind",
    cell: ({ type }) => <Badge tone={type === "support" ? "good" : "danger"}>{capitalised(type)}</Badge>,
  },
  { header: "Price", numeric: true, cell: ({ price_level }) => formatPrice(price_level) },
  { header: "Strength", numeric: true, cell: ({ strength }) => strength },
  { header: "Turns", numeric: true, cell: ({ touches }) => touches },
];

function Absent({ children }: { children: ReactNode }): ReactNode {
  return <p className="text-sm/relaxed text-muted">{children}</p>;
}

export function ScorePanel({ symbol }: { symbol: string }): ReactNode {
  const [interval] = useInterval();
  const query = useApi("GET /api/v1/scores/{symbol}", {
    path: { symbol },
    query: { interval },
    refetchInterval: REFRESH_MS,
  });
  return (
    <Card title="Scores">
      <Loaded query={query}>
        {({ composite_score, dimensions }) => (
          <>
            <p className="text-sm text-muted">
              <span className="mr-2 text-3xl font-semibold tracking-tight text-ink tabular-nums">
                {composite_score?.toFixed(1) ?? "–"}
              </span>
              composite, by your weights
            </p>
            <dl className="space-y-2.5 text-sm">
              {DIMENSIONS.map((name) => {
                const { score, is_stale } = dimensions.find(({ dimension }) => dimension === name) ?? {};
                return (
                  <div key={name} className="flex items-center gap-3">
                    <dt className="w-26 shrink-0 text-muted">{capitalised(name)}</dt>
                    {score === undefined ? (
                      <dd className="text-muted">Missing, so left out</dd>
                    ) : (
                      <dd className="flex flex-1 items-center gap-3 font-medium tabular-nums">
                        <span className="h-1.5 flex-1 rounded-full bg-line">
                          <span
                            className={`block h-full rounded-full ${BARS[toneOf(score)]}`}
                            style={{ width: `${score}%` }}
                          />
                        </span>
                        {is_stale && <Badge tone="warning">Stale</Badge>}
                        <span className="w-7 text-right">{score.toFixed(0)}</span>
                      </dd>
                    )}
                  </div>
                );
              })}
            </dl>
          </>
        )}
      </Loaded>
    </Card>
  );
}

export function LevelsPanel({ query }: { query: UseQueryResult<Levels> }): ReactNode {
  return (
    <Card title="Support and resistance">
      <Loaded query={query}>
        {({ levels }) => (
          <Table
            label="Levels"
            stack={false}
            columns={LEVEL_COLUMNS}
            rows={levels.toReversed()}
            rowKey={({ id }) => id}
            empty={<Absent>Levels need at least 30 candles.</Absent>}
          />
        )}
      </Loaded>
    </Card>
  );
}

export function SentimentPanel({ symbol }: { symbol: string }): ReactNode {
  const query = useApi("GET /api/v1/sentiment/{symbol}", { path: { symbol }, refetchInterval: 4 * REFRESH_MS });
  const score = query.data?.dimension_score;
  return (
    <Card title="Sentiment" actions={typeof score === "number" && <Score score={score} />}>
      <Loaded query={query}>
        {({ scores, lookback_hours }) =>
          scores.length === 0 ? (
            <Absent>
              No story about it has come in for {lookback_hours} hours. An admin can add news feeds, or post one.
            </Absent>
          ) : (
            <ul className="space-y-3 text-sm">
              {scores
                .slice(0, STORIES_SHOWN)
                .map(({ id, text, url, source, classification, confidence, timestamp }) => (
                  <li key={id}>
                    <p className="line-clamp-3 wrap-anywhere">
                      {url ? (
                        <a className="link" href={url} target="_blank" rel="noreferrer">
                          {text}
                        </a>
                      ) : (
                        text
                      )}
                    </p>
                    <p className="mt-1 flex flex-wrap items-center gap-x-2 text-xs wrap-anywhere text-muted">
                      <Badge tone={MOODS[classification]}>
                        {capitalised(classification)}
                        {classification !== "neutral" && `, ${confidence}%`}
                      </Badge>
                      {source} · <Ago time={timestamp} />
                    </p>
                  </li>
                ))}
            </ul>
          )
        }
      </Loaded>
    </Card>
  );
}

export function FundamentalsPanel({ symbol }: { symbol: string }): ReactNode {
  const query = useApi("GET /api/v1/fundamentals/{symbol}", { path: { symbol }, refetchInterval: 4 * REFRESH_MS });
  return (
    <Card title="Fundamentals">
      <Loaded query={query}>
        {(data) => (
          <>
            <Facts
              facts={{
                "Market cap": formatValue(data.market_cap, "dollars"),
                Dominance: formatValue(data.dominance_pct, "percent"),
                "Circulating supply": formatValue(data.circulating_supply, "amount"),
                "Maximum supply": formatValue(data.max_supply, "amount"),
                "Volume over 24 hours": formatValue(data.volume_24h_usd, "dollars"),
                "Change over 24 hours": formatValue(data.change_24h_pct, "percent"),
              }}
            />
            <p className="text-xs text-muted">
              {data.source ? (
                <>
                  The supply is from {data.source}, <Ago time={data.fetched_at} />.
                </>
              ) : (
                "Its supply is not known. An admin can import it, or name a source."
              )}
            </p>
          </>
        )}
      </Loaded>
    </Card>
  );
}
