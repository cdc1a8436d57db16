// Prices tick every second, and the values beside them hardly ever. They are fetched apart, and only these cells redraw.
import { createContext, type ReactNode, use, useMemo } from "react";
import { formatTick } from "../market/figures.ts";
import { soundPrice } from "../market/rows.ts";
import { useSnapshot } from "../market/use-market.ts";

const Prices = createContext(new Map<string, number | null>());

export function LivePrices({ children }: { children: ReactNode }): ReactNode {
  const { data, isError } = useSnapshot();
  const prices = useMemo(
    () => new Map(isError ? [] : data?.data.map((row) => [row.asset, soundPrice(row)])),
    [data, isError],
  );
  return <Prices value={prices}>{children}</Prices>;
}

/** A dash if there is no sound price just now. It belongs inside `LivePrices`. */
export function LivePrice({ symbol }: { symbol: string }): ReactNode {
  const price = use(Prices).get(symbol);
  return <span data-testid="live-price">{price ? formatTick(price) : "–"}</span>;
}
