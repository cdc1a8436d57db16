import type { UseQueryResult } from "@tanstack/react-query";
import type { Answer } from "@tickwell/client";
import { useApi } from "../api/queries.ts";

export type Catalogue = Answer<"GET /public/tiers">;
export type Tier = Catalogue["data"][number];
export type Price = Answer<"GET /public/prices">["data"][number];

export function useCatalogue(): UseQueryResult<Catalogue> {
  return useApi("GET /public/tiers", { staleTime: 60_000 });
}

export function usePublicPrices(): UseQueryResult<Answer<"GET /public/prices">> {
  // The next refresh is the retry.
  return useApi("GET /public/prices", { refetchInterval: 5000, retry: false });
}

/** A tier's name for people. One that is not on sale, such as `partner`, is named after its id. */
export function usePlanName(): (tier: string) => string {
  const tiers = useCatalogue().data?.data;
  return (id) =>
    tiers?.find(({ tier }) => tier === id)?.display_name ??
    id.replaceAll("_", " ").replace(/^./, (first) => first.toUpperCase());
}
