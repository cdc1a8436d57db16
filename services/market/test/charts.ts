// Draws charts from known candles. The fonts are npm packages, so every machine draws the same picture.
import { fileURLToPath } from "node:url";
import { createCanvas, GlobalFonts, type SKRSContext2D } from "@napi-rs/canvas";
import sharp from "sharp";

export interface Ohlc {
  open: number;
  high: number;
  low: number;
  close: number;
}

const FONTS = ["inter", "open-sans", "roboto", "roboto-mono"] as const;
for (const font of FONTS) {
  const file = import.meta.resolve(`@fontsource/${font}/files/${font}-latin-400-normal.woff2`);
  GlobalFonts.registerFromPath(fileURLToPath(file), `chart-${font}`);
}

const THEMES = {
  dark: { paper: "#131722", grid: "#242835", text: "#b2b5be", up: "#26a69a", down: "#ef5350" },
  light: { paper: "#ffffff", grid: "#eceff5", text: "#131722", up: "#089981", down: "#f23645" },
  charcoal: { paper: "#181a20", grid: "#2b3139", text: "#848e9c", up: "#2ebd85", down: "#f6465d" },
  redRises: { paper: "#fafafa", grid: "#e4e4e4", text: "#555555", up: "#e02f2f", down: "#14a04a" },
  blueOrange: { paper: "#0b0e11", grid: "#0b0e11", text: "#d0d4dc", up: "#3d8bfd", down: "#ff9800" },
  print: { paper: "#ffffff", grid: "#e8e8e8", text: "#222222", up: "#111111", down: "#111111" },
};

const EXTRAS = ["volume", "averages", "pane", "position", "level", "book"] as const;

const DEFAULTS = {
  /** In CSS pixels. The picture is `pixelRatio` times that. */
  width: 960,
  height: 540,
  pixelRatio: 1,
  theme: "dark" as keyof typeof THEMES,
  font: "inter" as (typeof FONTS)[number],
  fontSize: 12,
  scale: "linear" as "linear" | "log",
  axis: "right" as "right" | "left",
  /** 61234.50, 61,234.50, 61.234,50, 61 234,50, 61.2K, or 0.0₄612 for 0.0000612. */
  numbers: "plain" as "plain" | "en-US" | "de-DE" | "fr-FR" | "compact" | "subscript",
  /** Beyond those that the range needs. */
  moreDecimals: 0,
  tag: true,
  /** Rising candles are outlines. In the print theme they always are. */
  hollow: false,
  /** Without a background. */
  transparent: false,
  title: "BTCUSDT · 1h",
  extras: [] as readonly (typeof EXTRAS)[number][],
  format: "png" as "png" | "jpeg" | "webp",
};

export type ChartOptions = Partial<typeof DEFAULTS>;
type Style = typeof DEFAULTS;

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

export async function renderChart(candles: readonly Ohlc[], options: ChartOptions = {}): Promise<Buffer> {
  const style = { ...DEFAULTS, ...options };
  const [width, height] = [Math.round(style.width * style.pixelRatio), Math.round(style.height * style.pixelRatio)];
  const context = createCanvas(width, height).getContext("2d");
  new Painter(context, candles, style).paint();
  const pixels = context.getImageData(0, 0, width, height).data;
  const image = sharp(pixels, { raw: { width, height, channels: 4 } });
  if (!style.transparent) image.removeAlpha();
  return image
    .toFormat(style.format, { quality: style.format === "png" ? undefined : 85, compressionLevel: 2 })
    .toBuffer();
}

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

class Painter {
  readonly #context: SKRSContext2D;
  readonly #candles: readonly Ohlc[];
  readonly #style: Style;
  readonly #theme: (typeof THEMES)["dark"];
  readonly #layout: Layout;
  readonly #line: number;
  readonly #decimals: number;

  constructor(context: SKRSContext2D, candles: readonly Ohlc[], style: Style) {
    this.#context = context;
    this.#candles = candles;
    this.#style = style;
    this.#theme = THEMES[style.theme];
    this.#layout = layoutOf(candles, style);
    this.#line = Math.max(1, Math.floor(style.pixelRatio));
    this.#decimals = decimalsOf(rangeOf(candles)) + style.moreDecimals;
    context.font = `${style.fontSize * style.pixelRatio}px chart-${style.font}`;
  }

  paint(): void {
    const { extras, tag, title, pixelRatio } = this.#style;
    const last = this.#candles.at(-1) as Ohlc;
    this.#frame();
    if (extras.includes("volume")) this.#bars(this.#layout.plot.bottom, this.#layout.plot.bottom * 0.2, "80");
    if (extras.includes("pane")) this.#pane();
    if (extras.includes("book")) this.#book(last.close);
    for (const [index, candle] of this.#candles.entries()) this.#candle(candle, this.#layout.xOf(index));
    if (extras.includes("averages")) this.#averages();
    if (extras.includes("position")) this.#position();
    if (extras.includes("level")) this.#tag(Math.max(...this.#candles.map(({ high }) => high)), "#9c27b0", 1);
    if (tag) this.#tag(last.close, this.#colourOf(last), 2);
    this.#text(title, this.#layout.plot.left + 10 * pixelRatio, 16 * pixelRatio);
  }

  #frame(): void {
    const { plot, ticks, yOf } = this.#layout;
    const { paper, grid } = this.#theme;
    const { width, height } = this.#context.canvas;
    const { pixelRatio, axis } = this.#style;
    if (!this.#style.transparent) this.#fill(paper, 0, 0, width, height);
    for (let x = plot.left + 60 * pixelRatio, hour = 1; x < plot.right - 30 * pixelRatio; x += 110 * pixelRatio) {
      this.#fill(grid, x, 0, this.#line, plot.bottom);
      this.#text(`${hour++}:00`, x - 12 * pixelRatio, height - 13 * pixelRatio);
    }
    for (const tick of ticks) {
      this.#fill(grid, plot.left, yOf(tick) - this.#line / 2, plot.right - plot.left, this.#line);
      this.#label(spell(tick, this.#decimals, this.#style.numbers), yOf(tick));
    }
    this.#fill(grid, axis === "right" ? plot.right : plot.left, 0, this.#line, height);
    this.#fill(grid, 0, plot.bottom, width, this.#line);
  }

  #candle(candle: Ohlc, x: number): void {
    const { yOf, pitch } = this.#layout;
    const line = this.#line;
    const wing = Math.max(1, Math.floor((pitch * 0.8 - line) / 2));
    const wick = Math.round(x - line / 2);
    const top = Math.round(yOf(Math.max(candle.open, candle.close)));
    const height = Math.max(line, Math.round(yOf(Math.min(candle.open, candle.close))) - top);
    const high = Math.round(yOf(candle.high));
    this.#fill(this.#colourOf(candle), wick, high, line, Math.round(yOf(candle.low)) - high);
    this.#fill(this.#colourOf(candle), wick - wing, top, 2 * wing + line, height);
    if ((this.#style.hollow || this.#style.theme === "print") && candle.close > candle.open && height > 2 * line) {
      this.#fill(this.#theme.paper, wick - wing + line, top + line, 2 * wing - line, height - 2 * line);
    }
  }

  #bars(base: number, tallest: number, alpha: string): void {
    const { xOf, pitch } = this.#layout;
    const random = randomFrom(this.#candles.length);
    for (const [index, candle] of this.#candles.entries()) {
      const height = Math.round(tallest * (0.1 + 0.9 * random() ** 2));
      this.#fill(this.#colourOf(candle) + alpha, xOf(index) - pitch * 0.4, base - height, pitch * 0.8, height);
    }
  }

  #pane(): void {
    const top = this.#layout.plot.bottom;
    const height = this.#context.canvas.height - 26 * this.#style.pixelRatio - top;
    this.#bars(Math.round(top + height), height * 0.8, "ff");
    for (const share of [0.2, 0.5, 0.8]) this.#label((100 - share * 100).toFixed(2), top + height * share);
  }

  /** Its prices fall evenly down the page, just as an axis's do. */
  #book(price: number): void {
    const { pixelRatio, fontSize, numbers } = this.#style;
    const { width, height } = this.#context.canvas;
    const pitch = (fontSize + 7) * pixelRatio;
    for (let row = 1; (row + 2) * pitch < height; row++) {
      const colour = row * pitch < height / 2 ? this.#theme.down : this.#theme.up;
      const text = spell(price - row * 10 ** -this.#decimals, this.#decimals, numbers);
      this.#text(text, width - 155 * pixelRatio, row * pitch, colour);
      this.#text((((row * 7919) % 997) / 100).toFixed(2), width - 40 * pixelRatio, row * pitch);
    }
  }

  #averages(): void {
    const { xOf, yOf } = this.#layout;
    for (const [period, colour] of Object.entries({ 7: "#f0b90b", 20: "#e040fb", 35: "#7e57c2" })) {
      this.#context.beginPath();
      for (let end = Number(period); end <= this.#candles.length; end++) {
        const closes = this.#candles.slice(end - Number(period), end).map(({ close }) => close);
        this.#context.lineTo(xOf(end - 1), yOf(closes.reduce((sum, close) => sum + close) / closes.length));
      }
      this.#context.strokeStyle = colour;
      this.#context.lineWidth = 1.5 * this.#style.pixelRatio;
      this.#context.stroke();
    }
  }

  #position(): void {
    const { xOf, yOf, plot } = this.#layout;
    const index = Math.floor(this.#candles.length * 0.7);
    const [x, y] = [xOf(index), yOf((this.#candles[index] as Ohlc).close)];
    const [width, height] = [xOf(this.#candles.length + 1) - x, plot.bottom * 0.1];
    this.#fill("#08998133", x, y - 2 * height, width, 2 * height);
    this.#fill("#f2364533", x, y, width, height);
  }

  /** With its line across the plot, of which one pixel in `dotting` is drawn. */
  #tag(price: number, colour: string, dotting: number): void {
    const { plot, yOf } = this.#layout;
    const { pixelRatio, fontSize, axis, numbers } = this.#style;
    const text = spell(price, this.#decimals, numbers);
    const [y, height] = [yOf(price), (fontSize + 7) * pixelRatio];
    const width = this.#context.measureText(text).width + 15 * pixelRatio;
    for (let x = plot.left; x < plot.right; x += dotting * this.#line) {
      this.#fill(colour, x, y - this.#line / 2, this.#line, this.#line);
    }
    this.#fill(colour, axis === "right" ? plot.right : plot.left - width, y - height / 2, width, height);
    this.#label(text, y, "#ffffff");
  }

  #label(text: string, y: number, colour?: string): void {
    const { plot } = this.#layout;
    const margin = 8 * this.#style.pixelRatio;
    const { width } = this.#context.measureText(text);
    this.#text(text, this.#style.axis === "right" ? plot.right + margin : plot.left - margin - width, y, colour);
  }

  #text(text: string, x: number, middle: number, colour = this.#theme.text): void {
    const size = this.#style.fontSize * this.#style.pixelRatio;
    this.#context.fillStyle = colour;
    // Every second part is a subscript.
    for (const [index, part] of text.split("_").entries()) {
      this.#context.font = `${size * (index % 2 ? 0.7 : 1)}px chart-${this.#style.font}`;
      this.#context.fillText(part, x, Math.round(middle + size * (index % 2 ? 0.52 : 0.36)));
      x += this.#context.measureText(part).width;
    }
  }

  #fill(colour: string, x: number, y: number, width: number, height: number): void {
    this.#context.fillStyle = colour;
    this.#context.fillRect(Math.round(x), Math.round(y), Math.round(width), Math.round(height));
  }

  #colourOf({ open, close }: Ohlc): string {
    return close > open ? this.#theme.up : this.#theme.down;
  }
}

function rangeOf(candles: readonly Ohlc[]): number {
  return Math.max(...candles.map(({ high }) => high)) - Math.min(...candles.map(({ low }) => low));
}

function decimalsOf(range: number): number {
  return Math.max(0, 3 - Math.floor(Math.log10(range)));
}

function spell(price: number, decimals: number, numbers: Style["numbers"]): string {
  if (numbers === "plain") return price.toFixed(decimals);
  if (numbers === "subscript") return price.toFixed(decimals).replace(/\.(0{3,})/, (_, zeros) => `.0_${zeros.length}_`);
  if (numbers === "compact") return price.toLocaleString("en-US", { notation: "compact", maximumSignificantDigits: 5 });
  const digits = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return price.toLocaleString(numbers, digits).replace(/\s/g, " ");
}

function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return power * ([1, 2, 2.5, 4, 5].find((step) => step * power >= least) ?? 10);
}

function randomFrom(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b1);
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    return (Math.imul(state ^ (state >>> 15), 0x85ebca6b) >>> 0) / 2 ** 32;
  };
}
