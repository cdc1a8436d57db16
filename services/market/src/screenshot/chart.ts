// From a file to a reading: find the axis, the plot beside it, and the candles in that.
import { type Axis, type NoAxis, readAxis } from "./axis.ts";
import { findCandles, MIN_CANDLES, type Series } from "./candles.ts";
import { findColumns, mayBeAxis } from "./columns.ts";
import { decode, unreadable } from "./decode.ts";
import type { Ocr } from "./ocr.ts";
import { distance, heightOf } from "./picture.ts";
import { findPlot } from "./plot.ts";
import type { Box, ChartReading, Level, ReadCandle } from "./reading.ts";
import { readTitle } from "./title.ts";
import { findWords } from "./words.ts";

const MAX_COLUMNS_TRIED = 4;

/** From the least progress to the most. The answer is the furthest that any column got. */
const FAILURES: Record<NoAxis | "no candles", string> = {
  "no numbers":
    "No price axis was found. Send a candlestick chart with at least three legible prices down its side, at its original size.",
  percentages: "The chart's axis shows percentages. Switch it to prices.",
  "no scale":
    "The numbers down the chart's side fit neither a linear nor a logarithmic scale. They may be too small or blurred to read.",
  "no candles": `A price axis was read, but no candles beside it. Send a candlestick chart that shows at least ${MIN_CANDLES}.`,
};

export async function readChart(file: Buffer, ocr: Ocr): Promise<ChartReading> {
  const { picture, width, height } = await decode(file);
  const words = findWords(picture);
  const columns = findColumns(words);
  const failures = new Set<string>(["no numbers"]);
  let tallestAxis = 0;
  for (const column of columns.filter(mayBeAxis).slice(0, MAX_COLUMNS_TRIED)) {
    // Beside a tall axis that could not be used, a short one is that of the volume or of an indicator.
    if (heightOf(column) < tallestAxis / 2) continue;
    const axis = await readAxis(picture, column, ocr);
    if (axis !== "no numbers") tallestAxis = Math.max(tallestAxis, heightOf(column));
    if (typeof axis === "string") {
      failures.add(axis);
      continue;
    }
    const others = columns.filter((other) => other.left > column.right || other.right < column.left);
    for (const side of ["left", "right"] as const) {
      const plot = findPlot(picture, axis, side, others);
      if (!plot) continue;
      const isMeasured = measures(axis, plot);
      failures.add(isMeasured ? "no candles" : "no scale");
      const series = isMeasured && findCandles(picture, plot, axis.textHeight);
      if (!series) continue;
      const title = await readTitle(picture, words, plot, axis.textHeight, ocr);
      return { width, height, ...measure(axis, plot, series, width / picture.width), ...title };
    }
  }
  throw unreadable(Object.entries(FAILURES).findLast(([failure]) => failures.has(failure))?.[1] ?? "");
}

/** A scale that most of its pane's labels contradict fits the rest by chance. */
function measures({ labels }: Axis, plot: Box): boolean {
  const own = labels.filter(({ y }) => y >= plot.top && y <= plot.bottom);
  return own.filter(({ used }) => used).length > 0.55 * own.length;
}

/** Gives the candles their prices. `zoom` takes the working picture's pixels to the original's. */
function measure(axis: Axis, plot: Box, series: Series, zoom: number) {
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

  const warnings = [...axis.warnings];
  const yClose = series.candles.at(-1)?.yClose ?? 0;
  const tag = nearestTag(axis, plot, series, yClose, priceAt, warnings);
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

function nearestTag(
  { tags }: Axis,
  plot: Box,
  { inks }: Series,
  yClose: number,
  priceAt: (y: number) => number,
  warnings: string[],
): Level | undefined {
  // One in a candle's colour whose digits are blurred still shows a price, by its height.
  const [tag] = tags
    .filter(({ y }) => y > plot.top && y < plot.bottom)
    .filter(
      ({ price, reading, fill }) =>
        price !== undefined ||
        (reading.confidence < 80 && !reading.text.includes(":") && inks.some((ink) => distance(ink, fill) < 60)),
    )
    .sort((a, b) => Math.abs(a.y - yClose) - Math.abs(b.y - yClose));
  if (!tag) return undefined;
  if (tag.price === undefined)
    warnings.push("The price tag's digits were not legible, so its price is taken from its height.");
  return { price: tag.price ?? priceAt(tag.y), y: tag.y };
}
