import type { UseQueryResult } from "@tanstack/react-query";
import type { Answer } from "@tickwell/client";
import { useApi } from "../../api/queries.ts";

export const FEEDS = "GET /admin/exchange-feeds";
export const MAPPINGS = "GET /admin/exchange-assets";
/** No exchange's name starts with an underscore. */
export const NEW_FEED = "_new";

export type Feed = Answer<typeof FEEDS>["data"][number];
export type Mapping = Omit<Answer<typeof MAPPINGS>["data"][number], "exchange_name">;

export function useFeeds(): UseQueryResult<Answer<typeof FEEDS>> {
  return useApi(FEEDS, { refetchInterval: 2000 });
}
