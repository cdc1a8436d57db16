// From a file to a reading: find the axis, the plot beside it, and the candles in that.
import { type Axis, type NoAxis, readAxis } from "./axis.ts";
import { findCandles, MIN_CANDLES } from "./candles.ts";
import { findColumns, mayBeAxis } from "./columns.ts";
import { decode, unreadable } from "./decode.ts";
import { measure } from "./measure.ts";
import { type Mark, parsePrice } from "./numbers.ts";
import type { Ocr } from "./ocr.ts";
import { heightOf } from "./picture.ts";
import { findPlot } from "./plot.ts";
import type { Box, ChartReading } from "./reading.ts";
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

export async function readChart(file: Buffer, ocr: Ocr, mark: Mark | undefined): Promise<ChartReading> {
  const { picture, width, height } = await decode(file);
  const words = findWords(picture);
  const columns = findColumns(words);
  const failures = new Set<string>(["no numbers"]);
  let tallestAxis = 0;
  for (const column of columns.filter(mayBeAxis).slice(0, MAX_COLUMNS_TRIED)) {
    // Beside a tall axis that could not be used, a short one is that of the volume or of an indicator.
    if (heightOf(column) < tallestAxis / 2) continue;
    const axis = await readAxis(picture, column, ocr, mark);
    if (axis !== "no numbers") tallestAxis = Math.max(tallestAxis, heightOf(column));
    if (typeof axis === "string") {
      failures.add(axis);
      continue;
    }
    const others = columns.filter((other) => other.left > column.right || other.right < column.left);
    for (const side of ["left", "right"] as const) {
      const plot = findPlot(picture, axis, side, others);
      if (!plot) continue;
      const isMeasured = explainsPane(axis, plot);
      failures.add(isMeasured ? "no candles" : "no scale");
      const series = isMeasured && findCandles(picture, plot, axis.textHeight);
      if (!series) continue;
      if (axis.ambiguous) throw unreadable(eitherWay(axis.ambiguous));
      const title = await readTitle(picture, words, plot, axis.textHeight, ocr);
      return { width, height, ...measure(axis, plot, series, width / picture.width), ...title };
    }
  }
  throw unreadable(Object.entries(FAILURES).findLast(([failure]) => failures.has(failure))?.[1] ?? "");
}

function eitherWay(label: string): string {
  const [large, small] = [parsePrice(label, "thousands"), parsePrice(label, "decimal")];
  return `The axis's "${label}" could be ${large} or ${small}, and nothing else on it shows which. Send it again with the axis mark (axis_mark) set to thousands or decimal.`;
}

/** A scale that most of its pane's labels contradict fits the rest by chance. */
function explainsPane({ labels }: Axis, plot: Box): boolean {
  const own = labels.filter(({ y }) => y >= plot.top && y <= plot.bottom);
  return own.filter(({ used }) => used).length > 0.55 * own.length;
}
