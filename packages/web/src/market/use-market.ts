import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import type { Answer } from "@tickwell/client";
import { useMemo } from "react";
import { api } from "../api/client.ts";
import { useApi } from "../api/queries.ts";
import { formatDuration } from "../format/times.ts";
import type { Histories } from "./rows.ts";

/** An answer that takes longer is not live. */
export const PATIENCE_MS = 5000;
const SPARKLINES_MS = 15_000;

export type Snapshot = Answer<"GET /api/v1/market">;

/** Even a slow snapshot is asked for this often, so that a new one, or an outage, is soon seen. */
export function pollMs(snapshot: Pick<Snapshot, "refresh_seconds"> | undefined): number {
  return Math.min(snapshot?.refresh_seconds ?? 1, 5) * 1000;
}

/** Asks again and again, but not in a hidden tab. A failure shows at once, and the next turn is its retry. */
export function useLive<Data extends Pick<Snapshot, "refresh_seconds">>(
  queryKey: string[],
  ask: (signal: AbortSignal) => Promise<Data>,
): UseQueryResult<Data> {
  return useQuery({
    queryKey,
    async queryFn({ signal }) {
      const late = AbortSignal.timeout(PATIENCE_MS);
      return await ask(AbortSignal.any([signal, late])).catch((error: unknown) => {
        throw late.aborted ? new Error("Tickwell is not answering.") : error;
      });
    },
    refetchInterval: ({ state }) => pollMs(state.data),
    refetchOnWindowFocus: "always",
    retry: false,
    structuralSharing: false,
    // Coming back to the page must not show old prices first.
    gcTime: 0,
  });
}

export function useSnapshot(): UseQueryResult<Snapshot> {
  return useLive(["GET /api/v1/market"], (signal) => api.call("GET /api/v1/market", { signal }));
}

/** Without them, the table still has its prices. */
export function useHistories(): { histories: Histories; span: string } {
  const { data, isError } = useApi("GET /api/v1/market/sparklines", { refetchInterval: SPARKLINES_MS });
  return useMemo(() => {
    if (!data?.times[0] || isError) return { histories: new Map(), span: "Trend" };
    const seconds = (Date.parse(data.times.at(-1) ?? "") - Date.parse(data.times[0])) / 1000;
    return {
      histories: new Map(data.data.map(({ asset, prices }) => [asset, prices])),
      span: `Last ${formatDuration(Math.max(1, Math.round(seconds / 60)) * 60)}`,
    };
  }, [data, isError]);
}
