// Draws charts from known candles. The fonts are npm packages, so every machine draws the same picture.
import { fileURLToPath } from "node:url";
import { createCanvas, GlobalFonts, type SKRSContext2D } from "@napi-rs/canvas";
import sharp from "sharp";
import { type Layout, layoutOf } from "./layout.ts";
import { decimalsOf, type Ohlc, rangeOf, spell } from "./prices.ts";
import { randomFrom } from "./random.ts";
import { type ChartOptions, DEFAULTS, FONTS, type Style, THEMES } from "./style.ts";

for (const font of FONTS) {
  const file = import.meta.resolve(`@fontsource/${font}/files/${font}-latin-400-normal.woff2`);
  GlobalFonts.registerFromPath(fileURLToPath(file), `chart-${font}`);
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
