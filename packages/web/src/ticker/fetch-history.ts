import { patientApi } from "../api/client.ts";
import { queries } from "../api/queries.ts";
import { formatCount } from "../format/numbers.ts";
import { type Action, useAction } from "../ui/use-action.ts";

export function useFetchHistory(): Action<string, unknown> {
  return useAction((symbol: string) => patientApi.call("POST /api/v1/ingestion/fetch/{symbol}", { path: { symbol } }), {
    success: ({ symbol, stored }) =>
      stored === 0 ? `${symbol} was up to date` : `Stored ${formatCount(stored, "candle")} of ${symbol}`,
    onSuccess: () => void queries.invalidateQueries(),
  });
}
