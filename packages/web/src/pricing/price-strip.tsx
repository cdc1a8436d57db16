import type { ReactNode } from "react";
import { formatPrice } from "../format/numbers.ts";
import { Badge } from "../ui/badge.tsx";
import { Skeleton } from "../ui/skeleton.tsx";
import { type Price, usePublicPrices } from "./queries.ts";

export function PriceStrip(): ReactNode {
  const { data, isError, isFetched } = usePublicPrices();
  const prices = data?.data ?? [];
  const live = prices.length > 0 && !isError;

  return (
    <section aria-labelledby="prices-title" className="card overflow-hidden">
      <div className="flex flex-wrap items-center gap-x-2.5 gap-y-1 border-b px-4 py-3 text-sm sm:px-5">
        <span className={`size-2 rounded-full ${live ? "bg-accent" : "bg-line-strong"}`} />
        <h2 id="prices-title" className="font-semibold">
          Latest prices
        </h2>
        {prices.some((price) => price.simulated) && <Badge tone="warning">simulated</Badge>}
        {prices.length > 0 && <p className="ml-auto text-xs text-muted">{live ? "Every 5 s" : "Reconnecting"}</p>}
      </div>
      {prices.length > 0 ? (
        <ul className="-mr-px -mb-px grid grid-cols-2 md:grid-cols-5">
          {prices.map((price) => (
            // A price that could not be refreshed is no longer known to be fresh.
            <Quote key={price.asset} {...price} stale={price.stale || isError} />
          ))}
        </ul>
      ) : isFetched ? (
        <p className="px-4 py-5 text-sm text-muted sm:px-5">
          Prices are not available just now. They will appear here by themselves.
        </p>
      ) : (
        <Skeleton className="h-86 md:h-34" />
      )}
    </section>
  );
}

function Quote({ asset, price, stale, disputed }: Price): ReactNode {
  return (
    <li className="border-r border-b px-4 py-3 sm:px-5">
      <div className="flex min-h-5 flex-wrap items-center gap-x-2 text-xs font-medium text-muted">
        {asset}
        {stale && <Badge tone="warning">stale</Badge>}
        {disputed && <Badge tone="danger">disputed</Badge>}
      </div>
      <div className={`font-semibold tabular-nums md:max-lg:text-sm/6 ${stale ? "text-muted" : ""}`}>
        {formatPrice(price)}
      </div>
    </li>
  );
}
