import type { Inputs, Model } from "./model.ts";

const RISE = Array.from({ length: 64 }, (_, bar) => Math.round(100 * (100 + bar / 2 + Math.sin(bar))) / 100);

/** Something plainly bullish, to test a model with. */
export async function sampleFor(task: Model["task"]): Promise<Inputs[Model["task"]]> {
  if (task === "forecast") return { closes: RISE, range: 1 };
  if (task === "sentiment") return { symbol: "BTC", headlines: ["Bitcoin rallies to a record high"] };
  if (task === "explanation")
    return "The trend is up, and momentum is with the buyers. The entry is 130, and the stop is 127.";
  const { default: sharp } = await import("sharp");
  const candles = RISE.map(
    (close, bar) => `<rect x="${bar * 8}" y="${(136 - close) * 8}" width="6" height="16" fill="green"/>`,
  );
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" width="512" height="320">${candles.join("")}</svg>`;
  return sharp(Buffer.from(svg)).flatten({ background: "white" }).png().toBuffer();
}
