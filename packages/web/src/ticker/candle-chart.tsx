import type { Answer } from "@tickwell/client";
import {
  CandlestickSeries,
  createChart,
  HistogramSeries,
  type IChartApi,
  type ISeriesApi,
  LineStyle,
  type UTCTimestamp,
} from "lightweight-charts";
import { type ReactNode, useEffect, useRef, useState } from "react";
import { formatPrice } from "../format/numbers.ts";
import { formatDateTime } from "../format/times.ts";

/** The rest is there to scroll back to. */
const FIRST_SHOWN = 150;

type Candle = Answer<"GET /api/v1/ohlcv/{symbol}">["data"][number];

interface Props {
  /** Not empty. Give the chart a new `key` for another series. */
  candles: Candle[];
  levels: Answer<"GET /api/v1/sr-levels/{symbol}">["levels"] | undefined;
  hasClock: boolean;
}

interface Drawn {
  chart: IChartApi;
  prices: ISeriesApi<"Candlestick">;
  volumes: ISeriesApi<"Histogram">;
}

export function CandleChart({ candles, levels, hasClock }: Props): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const [drawn, setDrawn] = useState<Drawn>();
  const colours = useColours();
  const last = candles.at(-1) as Candle;

  useEffect(() => {
    const chart = createChart(box.current as HTMLElement, {
      autoSize: true,
      // Its logo needs an inline style, which the content security policy forbids. The page gives the credit instead.
      layout: { background: { color: "transparent" }, fontFamily: "Inter, sans-serif", attributionLogo: false },
      localization: { locale: "en-US" },
      timeScale: {
        timeVisible: hasClock,
        borderVisible: false,
        rightOffset: 3,
        barSpacing: Math.max(4, (box.current?.clientWidth ?? 0) / FIRST_SHOWN),
      },
      rightPriceScale: { borderVisible: false, scaleMargins: { top: 0.05, bottom: 0.2 } },
      // Or the page could not be scrolled past it.
      handleScroll: { vertTouchDrag: false },
    });
    const prices = chart.addSeries(CandlestickSeries, { borderVisible: false });
    const volumes = chart.addSeries(HistogramSeries, {
      priceScaleId: "volume",
      priceLineVisible: false,
      lastValueVisible: false,
    });
    volumes.priceScale().applyOptions({ scaleMargins: { top: 0.85, bottom: 0 } });
    setDrawn({ chart, prices, volumes });
    return () => chart.remove();
  }, [hasClock]);

  useEffect(() => {
    const timed = candles.map((candle) => ({ ...candle, time: (Date.parse(candle.time) / 1000) as UTCTimestamp }));
    const precision = Math.min(16, Math.max(2, 4 - Math.floor(Math.log10(timed.at(-1)?.close ?? 1))));
    drawn?.prices.applyOptions({
      priceFormat: {
        type: "custom",
        formatter: new Intl.NumberFormat("en-US", {
          minimumFractionDigits: precision,
          maximumFractionDigits: precision,
        }).format,
        minMove: 1 / 10 ** precision,
        base: 10 ** precision,
      },
    });
    drawn?.prices.setData(timed);
    drawn?.volumes.setData(timed.map(({ time, volume }) => ({ time, value: volume })));
  }, [drawn, candles]);

  useEffect(() => {
    if (!drawn) return;
    const { up, down, line, bar, text } = colours;
    drawn.chart.applyOptions({
      layout: { textColor: text },
      grid: { vertLines: { visible: false }, horzLines: { color: line } },
    });
    drawn.prices.applyOptions({ upColor: up, wickUpColor: up, downColor: down, wickDownColor: down });
    drawn.volumes.applyOptions({ color: bar });
    for (const old of drawn.prices.priceLines()) drawn.prices.removePriceLine(old);
    for (const { price_level: price, type, strength } of levels ?? []) {
      const lineStyle = strength >= 50 ? LineStyle.Dashed : LineStyle.SparseDotted;
      drawn.prices.createPriceLine({
        price,
        lineStyle,
        color: type === "support" ? up : down,
        axisLabelVisible: false,
      });
    }
  }, [drawn, colours, levels]);

  const summary = `${candles.length} candles. The newest opened ${formatDateTime(last.time)}, and stands at ${formatPrice(last.close)}.`;
  return <div ref={box} role="img" aria-label={summary} className="h-80 sm:h-104" />;
}

/** A canvas cannot use the theme's variables, so they are looked up, and again when the scheme changes. */
function useColours(): ReturnType<typeof readColours> {
  const [colours, setColours] = useState(readColours);
  useEffect(() => {
    const update = () => setColours(readColours());
    const [system, chosen] = [matchMedia("(prefers-color-scheme: dark)"), new MutationObserver(update)];
    system.addEventListener("change", update);
    chosen.observe(document.documentElement, { attributeFilter: ["data-theme"] });
    return () => {
      system.removeEventListener("change", update);
      chosen.disconnect();
    };
  }, []);
  return colours;
}

function readColours(): Record<"up" | "down" | "line" | "bar" | "text", string> {
  const probe = document.body.appendChild(document.createElement("span"));
  const read = (name: string): string => {
    probe.style.color = `var(--color-${name})`;
    return getComputedStyle(probe).color;
  };
  const colours = {
    up: read("accent"),
    down: read("danger"),
    line: read("sunken"),
    bar: read("line-strong"),
    text: read("muted"),
  };
  probe.remove();
  return colours;
}
