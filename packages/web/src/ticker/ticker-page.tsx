import { RefreshCw, SearchX, Star, StarOff } from "lucide-react";
import { type ReactNode, useMemo } from "react";
import { useParams } from "wouter";
import { IntervalPicker, REFRESH_MS, useInterval } from "../analysis/interval.tsx";
import { LivePrice, LivePrices } from "../analysis/live-price.tsx";
import { NoCandles, NotAdvice } from "../analysis/values.tsx";
import { isRefusal } from "../api/client.ts";
import { useApi } from "../api/queries.ts";
import { useUser } from "../api/session.ts";
import { formatDateTime } from "../format/times.ts";
import { WATCHLIST } from "../scores/score.tsx";
import { useUnwatch, useWatch } from "../scores/watchlist-page.tsx";
import { Button, ButtonLink } from "../ui/button.tsx";
import { Card } from "../ui/card.tsx";
import { EmptyState } from "../ui/empty-state.tsx";
import { Loaded } from "../ui/loaded.tsx";
import { Notice } from "../ui/notice.tsx";
import { PageHeader } from "../ui/page-header.tsx";
import { Skeleton } from "../ui/skeleton.tsx";
import { CandleChart } from "./candle-chart.tsx";
import { useFetchHistory } from "./fetch-history.ts";
import { IndicatorPanel } from "./indicator-panel.tsx";
import { FundamentalsPanel, LevelsPanel, ScorePanel, SentimentPanel } from "./panels.tsx";

export function TickerPage(): ReactNode {
  const { symbol: typed = "" } = useParams();
  const [interval] = useInterval();
  const about = { path: { symbol: typed }, query: { interval }, refetchInterval: REFRESH_MS };
  const history = useApi("GET /api/v1/ohlcv/{symbol}", about);
  const levels = useApi("GET /api/v1/sr-levels/{symbol}", about);
  const symbol = history.data?.symbol ?? typed.toUpperCase();
  const ticker = useApi("GET /api/v1/tickers").data?.find((each) => each.symbol === symbol);
  const candles = useMemo(
    () => [...(history.data?.data ?? []), ...(history.data?.forming ? [history.data.forming] : [])],
    [history.data],
  );
  const newest = history.data?.data.at(-1);

  if (isRefusal(history.error)) {
    return (
      <>
        <PageHeader title={symbol} />
        <EmptyState
          icon={SearchX}
          title="There is no such asset"
          action={<ButtonLink to="/screener">Open the screener</ButtonLink>}
        >
          {history.error.message}
        </EmptyState>
      </>
    );
  }
  return (
    <>
      <PageHeader
        title={ticker && ticker.name !== symbol ? `${ticker.name} (${symbol})` : symbol}
        lead={
          ticker?.on_feed && (
            <LivePrices>
              Live at <LivePrice symbol={symbol} />
            </LivePrices>
          )
        }
        actions={<Actions symbol={symbol} />}
      />
      <Card title="Chart" actions={<IntervalPicker />}>
        {levels.data?.stale && newest && (
          <Notice tone="warning">
            The newest candle opened {formatDateTime(newest.time)}, so the levels and scores are of that time.
          </Notice>
        )}
        <Loaded query={history} skeleton={<Skeleton className="h-80 rounded-lg sm:h-104" />}>
          {() =>
            candles.length === 0 ? (
              <NoCandles of={`${symbol} has no`} />
            ) : (
              <>
                <CandleChart
                  key={symbol + interval}
                  candles={candles}
                  levels={levels.data?.levels}
                  hasClock={/[mh]$/.test(interval)}
                />
                <p className="text-xs text-muted">
                  In US dollars and UTC. Green lines are support, and red ones resistance. Drawn with{" "}
                  <a className="link" href="https://www.tradingview.com/" target="_blank" rel="noreferrer">
                    TradingView
                  </a>
                  ’s Lightweight Charts™.
                </p>
              </>
            )
          }
        </Loaded>
      </Card>
      <div className="grid items-start gap-6 md:grid-cols-2">
        <div className="min-w-0 space-y-6">
          <ScorePanel symbol={typed} />
          <IndicatorPanel symbol={typed} />
          <SentimentPanel symbol={typed} />
        </div>
        <div className="min-w-0 space-y-6">
          <LevelsPanel query={levels} />
          <FundamentalsPanel symbol={typed} />
        </div>
      </div>
      <NotAdvice />
    </>
  );
}

function Actions({ symbol }: { symbol: string }): ReactNode {
  const isAdmin = useUser()?.role === "admin";
  const isWatched = useApi(WATCHLIST).data?.some((entry) => entry.symbol === symbol && entry.entry_type === "manual");
  const [watch, unwatch, fetchHistory] = [useWatch(), useUnwatch(), useFetchHistory()];
  const toggle = isWatched ? unwatch : watch;
  return (
    <>
      {isAdmin && (
        <Button variant="secondary" icon={RefreshCw} busy={fetchHistory.busy} onClick={() => fetchHistory.run(symbol)}>
          Fetch history
        </Button>
      )}
      <Button
        variant={isWatched ? "secondary" : "primary"}
        icon={isWatched ? StarOff : Star}
        busy={toggle.busy}
        onClick={() => toggle.run(symbol)}
      >
        {isWatched ? "Stop watching" : "Add to watchlist"}
      </Button>
    </>
  );
}
