import { decimalsOf, type Ohlc, spell } from "./prices.ts";
import { type ChartOptions, DEFAULTS } from "./style.ts";

export interface Layout {
  /** In the picture's pixels, as are the rest. */
  plot: Record<"left" | "top" | "right" | "bottom", number>;
  pitch: number;
  ticks: number[];
  xOf(index: number): number;
  yOf(price: number): number;
}

/** Where `renderChart` puts things. */
export function layoutOf(candles: readonly Ohlc[], options: ChartOptions = {}): Layout {
  const { width, height, pixelRatio, fontSize, axis, scale, extras, ...style } = { ...DEFAULTS, ...options };
  const lowest = Math.min(...candles.map(({ low }) => low));
  const highest = Math.max(...candles.map(({ high }) => high));
  const digits = spell(highest, decimalsOf(highest - lowest) + style.moreDecimals, style.numbers).length;
  const axisWidth = Math.ceil(digits * fontSize * 0.62 + 18);
  const plot = {
    left: Math.round((axis === "left" ? axisWidth : 0) * pixelRatio),
    top: 0,
    right: Math.round((width - (axis === "right" ? axisWidth : 0) - (extras.includes("book") ? 170 : 0)) * pixelRatio),
    bottom: Math.round((height - 26) * (extras.includes("pane") ? 0.78 : 1) * pixelRatio),
  };
  const [to, from] = scale === "log" ? [Math.log, Math.exp] : [Number, Number];
  const [yHighest, yLowest] = [plot.bottom * 0.12, plot.bottom * (extras.includes("volume") ? 0.84 : 0.93)];
  const slope = (yLowest - yHighest) / (to(lowest) - to(highest));
  const yOf = (price: number) => yHighest + (to(price) - to(highest)) * slope;
  const priceAt = (y: number) => from(to(highest) + (y - yHighest) / slope);

  const ticks: number[] = [];
  const room = fontSize * pixelRatio;
  for (let y = plot.bottom - room; ;) {
    const step = roundStep(priceAt(y - 2.8 * room) - priceAt(y));
    const tick = Math.ceil(Math.max(0, priceAt(y)) / step) * step;
    if (yOf(tick) < room) break;
    ticks.push(tick);
    y = yOf(tick) - 2.7 * room;
  }
  const pitch = (plot.right - plot.left) / (candles.length + 4);
  return { plot, pitch, ticks, yOf, xOf: (index) => plot.left + (index + 1) * pitch };
}

function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 2.5, 4, 5].find((step) => step * power >= least) ?? 10);
}
