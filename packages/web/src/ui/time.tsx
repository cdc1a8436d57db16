import { type ReactNode, useEffect, useState } from "react";
import { formatAgo, formatDateTime } from "../format/times.ts";

/** The time, renewed at that interval. */
export function useNow(everyMs = 1000): number {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), everyMs);
    return () => clearInterval(timer);
  }, [everyMs]);
  return now;
}

/** "3 min ago" or "in 2 h", kept current, with the exact time on hover. */
export function Ago({ time, never = "Never" }: { time: string | null | undefined; never?: string }): ReactNode {
  useNow();
  if (!time) return <span className="text-muted">{never}</span>;
  return (
    <time dateTime={time} title={formatDateTime(time)} className="whitespace-nowrap tabular-nums">
      {formatAgo(time, Date.now())}
    </time>
  );
}
