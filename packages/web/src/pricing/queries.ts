import { queryOptions } from "@tanstack/react-query";
import { get } from "../api/request.ts";
import type { Catalogue, Price } from "../api/types.ts";

export const catalogueQuery = queryOptions({
  queryKey: ["tiers"],
  queryFn: () => get<Catalogue>("/public/tiers"),
  staleTime: 60_000,
});

export const pricesQuery = queryOptions({
  queryKey: ["prices"],
  queryFn: async () => (await get<{ data: Price[] }>("/public/prices")).data,
  refetchInterval: 5000,
  // The next refresh is the retry.
  retry: false,
});
