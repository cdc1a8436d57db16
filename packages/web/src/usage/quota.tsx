import type { Answer } from "@tickwell/client";
import type { ReactNode } from "react";
import { formatCount, formatNumber } from "../format/numbers.ts";
import { formatDate } from "../format/times.ts";
import { ButtonLink } from "../ui/button.tsx";
import { Notice } from "../ui/notice.tsx";
import { Meter } from "../ui/stat.tsx";

/** The share of the quota from which the page warns. The meter turns amber there too. */
const NEARLY = 0.8;

export function Quota({ usage }: { usage: Answer<"GET /usage"> }): ReactNode {
  const { used, remaining, query_limit: limit, rate_limit_qps, burst_limit, resets_at } = usage;
  return (
    <div className="space-y-3">
      <div className="flex flex-wrap items-baseline justify-between gap-x-6 gap-y-1 text-sm text-muted tabular-nums">
        <p>
          <span className="text-3xl font-semibold tracking-tight text-ink">{formatNumber(used)}</span>{" "}
          {limit === null
            ? `${used === 1 ? "request" : "requests"}, with no quota`
            : `of ${formatCount(limit, "request")}`}
        </p>
        {remaining !== null && (
          <p>
            {formatNumber(remaining)} left until {formatDate(resets_at)}
          </p>
        )}
      </div>
      {limit !== null && <Meter label="Quota used" used={used} limit={limit} />}
      <p className="text-xs text-muted">
        Only successful requests count.{" "}
        {rate_limit_qps > 0
          ? `The rate limit is ${formatNumber(rate_limit_qps)} a second, in bursts of ${formatNumber(burst_limit)}.`
          : "There is no rate limit."}
      </p>
      {limit !== null && used >= limit * NEARLY && (
        <Notice
          tone={remaining === 0 ? "danger" : "warning"}
          action={
            <ButtonLink to="/plan" variant="secondary" size="small">
              Change plan
            </ButtonLink>
          }
        >
          {remaining === 0
            ? `The quota is spent, so this key gets no prices until ${formatDate(resets_at)}.`
            : "The quota is nearly spent. Past it, this key gets no prices."}
        </Notice>
      )}
    </div>
  );
}
