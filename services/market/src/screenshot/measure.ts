import type { Axis, Tag } from "./axis.ts";
import type { Series } from "./candles.ts";
import { unreadable } from "./decode.ts";
import { distance, heightOf } from "./picture.ts";
import type { Box, ChartReading, ReadCandle } from "./reading.ts";

type Measures = Omit<ChartReading, "width" | "height" | "symbol" | "timeframe">;

/** Gives the candles their prices. `zoom` takes the working picture's pixels to the original's. */
export function measure(axis: Axis, plot: Box, series: Series, zoom: number): Measures {
  const { scale } = axis;
  const original = (pixels: number) => Math.round(pixels * zoom * 10) / 10;
  const priceAt = (y: number) => {
    // Digits finer than a tenth of a pixel would claim more than the picture shows.
    const decimals = Math.ceil(-Math.log10((scale.priceAt(y) - scale.priceAt(y + 1)) / 10));
    return Number(scale.priceAt(y).toFixed(Math.max(0, decimals)));
  };
  const candles = series.candles.map(
    ({ x, width, yOpen, yHigh, yLow, yClose }): ReadCandle => ({
      x: original(x),
      width: original(width),
      open: priceAt(yOpen),
      high: priceAt(yHigh),
      low: priceAt(yLow),
      close: priceAt(yClose),
      yOpen: original(yOpen),
      yHigh: original(yHigh),
      yLow: original(yLow),
      yClose: original(yClose),
    }),
  );
  if (candles.some(({ low }) => low <= 0)) {
    throw unreadable("The candles reach down to zero on the axis that was read, so it cannot be their price axis.");
  }

  const warnings: string[] = [];
  const yClose = series.candles.at(-1)?.yClose ?? 0;
  const nearest = nearestTag(axis, plot, series, yClose);
  const tag = nearest && { price: nearest.price ?? priceAt(nearest.y), y: nearest.y };
  if (nearest && nearest.price === undefined) {
    warnings.push("The price tag's digits were not legible, so its price is taken from its height.");
  }
  if (tag && Math.abs(tag.y - yClose) > 0.03 * heightOf(plot) && !series.isMerged) {
    warnings.push(
      `The last price is the axis's tag, ${tag.price}, but the last candle closes near ${priceAt(yClose)}.`,
    );
  }
  if (series.candles.some(({ yHigh, yLow }) => yHigh < plot.top + 1 || yLow > plot.bottom - 1)) {
    warnings.push("Some candles run off the plot, so their highs or lows are cut short.");
  }
  if (series.isMerged) {
    warnings.push(
      "The candles are too narrow to tell apart, or are drawn as bars. Each one here is a strip of the plot, with its open and close estimated. Zoom in for exact ones.",
    );
  } else if (series.missing > 0.05 * candles.length) {
    warnings.push(`${series.missing} candles are hidden or too faint to read, and were left out.`);
  }
  return {
    plot: {
      left: original(plot.left),
      top: original(plot.top),
      right: original(plot.right),
      bottom: original(plot.bottom),
    },
    scale: scale.kind,
    labels: axis.labels.map((label) => ({ ...label, y: original(label.y) })),
    tag: tag ? { price: tag.price, y: original(tag.y) } : null,
    lastPrice: tag?.price ?? priceAt(yClose),
    candles,
    warnings,
  };
}

function nearestTag({ tags }: Axis, plot: Box, { inks, isMerged }: Series, yClose: number): Tag | undefined {
  const hasCandleColour = ({ fill }: Tag) => inks.some((ink) => distance(ink, fill) < 60);
  // One whose digits are blurred still shows a price, by its height. One that clearly says something else does not.
  const isBlurred = ({ reading }: Tag) => reading.confidence < 80 && !reading.text.includes(":");
  const prices = tags
    .filter((tag) => tag.y > plot.top && tag.y < plot.bottom)
    .filter((tag) => tag.price !== undefined || (isBlurred(tag) && hasCandleColour(tag)))
    .sort((a, b) => Math.abs(a.y - yClose) - Math.abs(b.y - yClose));
  // Where the close is only an estimate, colour tells the last price from a level near it.
  return (isMerged ? prices.find(hasCandleColour) : undefined) ?? prices[0];
}
