import type { ScheduledJob } from "@tickwell/core/jobs";
import { dropOldCandles } from "./candles/retention.ts";
import { fetchSupplies } from "./fundamentals/supplies.ts";
import { readNews } from "./sentiment/news.ts";

export function marketJobs(fundamentalsKey: string | undefined): ScheduledJob[] {
  return [
    { name: "candle_retention", cron: "40 0 * * *", run: dropOldCandles },
    { name: "sentiment_feeds", cron: "*/15 * * * *", run: readNews },
    { name: "fundamentals_supply", cron: "50 0 * * *", run: (db, nowMs) => fetchSupplies(db, nowMs, fundamentalsKey) },
  ];
}
