import { decimalsOf, type Ohlc, rangeOf, spell } from "./prices.ts";
import { type ChartOptions, EXTRAS, FONTS, type Style, THEMES } from "./style.ts";

/** A random walk. The same seed gives the same candles. */
export function randomCandles(seed: number, count = 80, start = 60_000, volatility = 0.008): Ohlc[] {
  const random = randomFrom(seed);
  const drift = (random() - 0.5) * 0.4;
  let close = start;
  return Array.from({ length: count }, () => {
    const open = close;
    close = open * Math.exp((drift + (random() + random() + random() - 1.5) * 2) * volatility);
    const [above, below] = [random() ** 2 * volatility, random() ** 2 * volatility];
    return { open, close, high: Math.max(open, close) * (1 + above), low: Math.min(open, close) / (1 + below) };
  });
}

const SCREENS = [
  { width: 960, height: 540, pixelRatio: 1 },
  { width: 1280, height: 720, pixelRatio: 1 },
  { width: 720, height: 420, pixelRatio: 1 },
  { width: 1100, height: 600, pixelRatio: 1.25 },
  { width: 800, height: 480, pixelRatio: 2 },
  { width: 390, height: 640, pixelRatio: 3 },
];

/** One of endlessly many charts, of any theme, size and scale. Those with an odd seed have no tag. */
export function variedChart(seed: number): { candles: Ohlc[]; options: ChartOptions } {
  const random = randomFrom(seed + 0.5e9);
  const pick = <T>(choices: readonly T[]) => choices[Math.floor(random() * choices.length)] as T;
  const screen = pick(SCREENS);
  const scale = pick(["linear", "linear", "log"] as const);
  const start = pick([0.000012, 0.0043, 0.56, 2.4, 17, 145, 3200, 64_000, 2_400_000]) * (0.8 + random() * 0.4);
  const count = Math.round((screen.width * (0.04 + random() * 0.09)) / (screen.width < 500 ? 0.8 : 1));
  const options: ChartOptions = {
    ...screen,
    scale,
    theme: pick(Object.keys(THEMES) as Style["theme"][]),
    font: pick(FONTS),
    fontSize: pick([11, 12, 13]),
    axis: pick(["right", "right", "right", "left"] as const),
    numbers: pick(["plain", "en-US", "de-DE", "fr-FR", start > 10_000 ? "compact" : "plain"] as const),
    tag: seed % 2 === 0,
    hollow: random() < 0.15,
    extras: EXTRAS.filter((extra) => random() < 0.35 && (extra !== "book" || screen.width > 900)),
    format: pick(["png", "png", "jpeg", "webp"] as const),
  };
  // A level has a tag of its own.
  if (!options.tag) options.extras = options.extras?.filter((extra) => extra !== "level");
  const candles = randomCandles(seed, count, start, scale === "log" ? 0.06 : pick([0.002, 0.008, 0.02]));
  // No reader could tell a German "2,400" or "64.000" from an English one, so such an axis is refused.
  const label = spell((candles[0] as Ohlc).open, decimalsOf(rangeOf(candles)), options.numbers ?? "plain");
  if (/^[1-9]\d{0,2}[.,]\d{3}$/.test(label) && options.numbers !== "compact") options.moreDecimals = 1;
  return { candles, options };
}

export function randomFrom(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (Math.imul(state ^ (state >>> 15), 0x85ebca6b) >>> 0) / 2 ** 32;
  };
}
