import type { ReactNode } from "react";
import { Link } from "wouter";
import { useApi } from "../../api/queries.ts";
import { formatCount, formatNumber, formatPercent } from "../../format/numbers.ts";
import { ButtonLink } from "../../ui/button.tsx";
import { Card } from "../../ui/card.tsx";
import { Loaded } from "../../ui/loaded.tsx";
import { Facts } from "../../ui/stat.tsx";
import { Ago } from "../../ui/time.tsx";
import { useFeeds } from "../feeds/queries.ts";
import { formatBytes, State } from "../parts.tsx";
import type { Cluster } from "./overview-page.tsx";

/** Undefined while the cluster's figures are not known. What a panel reads for itself is shown all the same. */
type Props = { cluster: Cluster | undefined };

const UNKNOWN = "–";
const useStored = () => useApi("GET /admin/database-stats", { refetchInterval: 30_000 });
const sumOf = (counts: Record<string, number>): number => Object.values(counts).reduce((sum, count) => sum + count, 0);

/** A count that should be zero, and leads to its page when it is not. */
function Trouble({ count, to }: { count: number; to: string }): ReactNode {
  if (count === 0) return "0";
  return (
    <Link to={to} className="link text-danger!">
      {formatNumber(count)}
    </Link>
  );
}

export function Stores({ cluster }: Props): ReactNode {
  const bytes = useStored().data?.database_bytes;
  const worst = (store: "postgres" | "valkey"): ReactNode => {
    const seen = cluster?.nodes.map(({ health }) => health[store]) ?? [];
    return <State is={["down", "up", "not_configured"].find((state) => seen.includes(state)) ?? "unknown"} />;
  };
  const totals = cluster?.totals;
  return (
    <Card title="Stores">
      <Facts
        facts={{
          Postgres: worst("postgres"),
          Valkey: worst("valkey"),
          "Pool in use": totals
            ? `${totals.db_in_use_conns} of ${totals.db_open_conns}${totals.db_wait_count > 0 ? `, ${totals.db_wait_count} waiting` : ""}`
            : UNKNOWN,
          "Database size": bytes === undefined ? UNKNOWN : formatBytes(bytes),
        }}
      />
    </Card>
  );
}

export function UsageQueue({ cluster }: Props): ReactNode {
  const queue = useApi("GET /admin/queue-stats", { refetchInterval: 10_000 });
  return (
    <Card title="Usage queue">
      <Loaded query={queue}>
        {({ status, depth }) => (
          <Facts
            facts={{
              Queue: <State is={status} />,
              "In the spools": cluster ? formatBytes(cluster.totals.spool_bytes) : UNKNOWN,
              Messages: depth ? formatNumber(depth.messages) : UNKNOWN,
              "Dead letters":
                typeof depth?.dead_letters === "number" ? (
                  <Trouble count={depth.dead_letters} to="/admin/upkeep" />
                ) : (
                  UNKNOWN
                ),
            }}
          />
        )}
      </Loaded>
    </Card>
  );
}

export function Governor({ cluster }: Props): ReactNode {
  const mode = useApi("GET /admin/system-mode", { refetchInterval: 30_000 });
  const shedding = cluster?.nodes.filter((node) => node.shed_share > 0).length;
  return (
    <Card title="Governor">
      <Loaded query={mode}>
        {({ mode, parameters }) => (
          <Facts
            facts={{
              State: (
                <State
                  is={shedding ? "shedding" : parameters.governor === false ? "off" : cluster ? "ok" : "unknown"}
                />
              ),
              "Most shed": cluster ? formatPercent(cluster.totals.shed_share, { decimals: 0 }) : UNKNOWN,
              Shedding: shedding === undefined ? UNKNOWN : formatCount(shedding, "node"),
              Profile: (
                <Link to="/admin/parameters?tab=profiles" className="link">
                  {mode ?? "Custom"}
                </Link>
              ),
            }}
          />
        )}
      </Loaded>
    </Card>
  );
}

export function Background(): ReactNode {
  return (
    <Card title="Background">
      <Loaded query={useStored()}>
        {({ failed_jobs_24h, mail, webhook_endpoints }) => (
          <Facts
            facts={{
              "Failed jobs, 24 h": <Trouble count={sumOf(failed_jobs_24h)} to="/admin/jobs" />,
              "Failed mail, 24 h": formatNumber(mail.failed ?? 0),
              "Mail waiting": formatNumber(mail.pending ?? 0),
              "Suspended hooks": formatNumber(webhook_endpoints.suspended ?? 0),
            }}
          />
        )}
      </Loaded>
    </Card>
  );
}

export function FeedTiles(): ReactNode {
  return (
    <Card
      title="Feeds"
      actions={
        <ButtonLink to="/admin/feeds" variant="secondary" size="small">
          Manage feeds
        </ButtonLink>
      }
    >
      <Loaded query={useFeeds()}>
        {({ data }) => (
          <ul className="grid grid-cols-2 gap-2 sm:grid-cols-[repeat(auto-fill,minmax(8rem,1fr))]">
            {data.map(({ exchange_name, display_name, status, last_trade_at }) => (
              <li key={exchange_name}>
                <Link
                  to={`/admin/feeds/${exchange_name}`}
                  className="block space-y-1.5 rounded-xl border p-3 text-sm transition-colors hover:border-line-strong"
                >
                  <div className="truncate font-medium">{display_name}</div>
                  <State is={status} />
                  <div className="text-xs text-muted">
                    <Ago time={last_trade_at} never="No trades" />
                  </div>
                </Link>
              </li>
            ))}
          </ul>
        )}
      </Loaded>
    </Card>
  );
}
