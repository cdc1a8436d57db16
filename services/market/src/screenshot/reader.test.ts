import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { crc32 } from "node:zlib";
import { ManualClock, referenceData, run, scratchFolder } from "@tickwell/testing";
import { parse } from "csv-parse/sync";
import sharp from "sharp";
import { afterAll, describe, expect, test } from "vitest";
import { layoutOf, randomCandles, renderChart, variedChart } from "../../test/charts/index.ts";
import { ChartReader, MAX_PICTURES_HELD, OCR_IDLE_MS } from "./reader.ts";
import { MAX_IMAGE_BYTES, READING_TIME_LIMIT_MS } from "./reading.ts";

const reader = new ChartReader(new ManualClock());
afterAll(() => reader[Symbol.asyncDispose]());

const SMALL = { width: 480, height: 260, title: "" };
const candles = randomCandles(7, 30, 420);
const lastClose = candles.at(-1).close;
const small = (options = {}, drawn = candles) => renderChart(drawn, { ...SMALL, ...options });

const refusalOf = (reading) =>
  reading.then(
    () => "read",
    ({ refusal }) => `${refusal.status} ${refusal.detail}`,
  );

/** The share of highs, lows and closes within 1% of the axis's range. A candle that was not found misses all three. */
function accuracyOf(reading, drawn, options) {
  const { ticks, xOf, pitch } = layoutOf(drawn, options);
  const tolerance = (ticks.at(-1) - ticks[0]) / 100;
  const hits = drawn.flatMap((candle, index) => {
    const found = reading?.candles.find(({ x }) => Math.abs(x - xOf(index)) < pitch / 2);
    return ["high", "low", "close"].filter((part) => Math.abs(found?.[part] - candle[part]) <= tolerance);
  });
  return hits.length / (3 * drawn.length);
}

describe("accuracy", () => {
  test("90% of the highs, lows and closes of 50 varied charts are within 1% of the axis's range", async () => {
    let [hits, total] = [0, 0];
    for (let seed = 0; seed < 50; seed++) {
      const { candles, options } = variedChart(seed);
      const reading = await reader.read(await renderChart(candles, options));
      const { ticks } = layoutOf(candles, options);
      const miss = Math.abs(reading.lastPrice - candles.at(-1).close) / (ticks.at(-1) - ticks[0]);
      expect([seed, reading.tag !== null, miss < 0.02]).toEqual([seed, options.tag, true]);
      hits += accuracyOf(reading, candles, options) * candles.length;
      total += candles.length;
    }
    expect(hits / total).toBeGreaterThanOrEqual(0.9);
  }, 240_000);

  test.skipIf(!referenceData)("the last price of real screenshots is the labelled one", async () => {
    const folder = join(referenceData, "screenshots");
    const misses = [];
    for (const label of parse(readFileSync(join(folder, "labels.csv")), { columns: true })) {
      const { lastPrice, symbol, timeframe } = await reader.read(readFileSync(join(folder, label.file)));
      misses.push(Math.abs(lastPrice - label.last_price) / (label.highest_axis_label - label.lowest_axis_label));
      expect([symbol ?? label.symbol, timeframe ?? label.timeframe]).toEqual([label.symbol, label.timeframe]);
    }
    expect(misses).toHaveLength(8);
    expect(misses.filter((miss) => miss <= 0.02).length).toBeGreaterThanOrEqual(7);
    expect(Math.max(...misses)).toBeLessThanOrEqual(0.1);
  });
});

describe("a reading", () => {
  test("gives the plot, the labels, the tag and the title, in the picture's pixels", async () => {
    const options = { width: 640, height: 400, title: "ETHUSDT · 4h", extras: ["pane"] };
    const { plot, ticks, yOf } = layoutOf(candles, options);
    const reading = await reader.read(await renderChart(candles, options));
    const near = (pixels) => expect.closeTo(pixels, -0.5);
    expect(reading).toMatchObject({
      width: 640,
      height: 400,
      plot,
      scale: "linear",
      symbol: "ETHUSDT",
      timeframe: "4h",
    });
    expect(reading.tag).toEqual({ price: Number(lastClose.toFixed(2)), y: near(yOf(lastClose)) });
    expect([reading.candles.length, reading.warnings]).toEqual([30, []]);
    expect(reading.candles.at(-1)).toMatchObject({
      yOpen: near(yOf(candles.at(-1).open)),
      yClose: near(yOf(lastClose)),
    });
    expect(ticks).toEqual(expect.arrayContaining(reading.labels.filter(({ used }) => used).map(({ price }) => price)));
    expect(reading.labels.filter(({ used }) => !used).map(({ price }) => price)).toEqual([80, 50, 20]);
  });

  test.each([
    [
      "16 bits a channel",
      async () =>
        sharp(await small())
          .toColourspace("rgb16")
          .png()
          .toBuffer(),
    ],
    [
      "a palette",
      async () =>
        sharp(await small())
          .png({ palette: true, effort: 1 })
          .toBuffer(),
    ],
    [
      "CMYK",
      async () =>
        sharp(await small({ theme: "light" }))
          .toColourspace("cmyk")
          .jpeg({ quality: 95 })
          .toBuffer(),
    ],
    [
      "greys alone",
      async () =>
        sharp(await small({ theme: "print" }))
          .toColourspace("b-w")
          .png()
          .toBuffer(),
    ],
    [
      "EXIF rotation",
      async () =>
        sharp(await small())
          .rotate(270)
          .withMetadata({ orientation: 6 })
          .jpeg({ quality: 95 })
          .toBuffer(),
    ],
    ["light text on no background", () => small({ transparent: true })],
    ["dark text on no background", () => small({ transparent: true, theme: "light" })],
  ])("is the same of a file with %s", async (_, make) => {
    const reading = await reader.read(await make());
    expect(reading).toMatchObject({ width: 480, height: 260, lastPrice: Number(lastClose.toFixed(2)) });
    expect(accuracyOf(reading, candles, SMALL)).toBeGreaterThan(0.9);
  });

  test("of a picture that was scaled down to be read is in the original's pixels", async () => {
    const options = { width: 1100, height: 500, pixelRatio: 4, title: "", format: "jpeg" };
    const reading = await reader.read(await renderChart(candles, options));
    expect([reading.width, accuracyOf(reading, candles, options)]).toEqual([4400, 1]);
  });

  test("counts the zeros of a price that is shortened with a subscript", async () => {
    const tiny = randomCandles(7, 30, 0.000012);
    const options = { ...SMALL, pixelRatio: 2, numbers: "subscript" };
    expect(accuracyOf(await reader.read(await renderChart(tiny, options)), tiny, options)).toBeGreaterThan(0.95);
  });

  test("follows a market that gaps", async () => {
    const gapped = [...randomCandles(1, 26, 420, 0.02), ...randomCandles(2, 4, 330, 0.03)];
    const reading = await reader.read(await small({ tag: false }, gapped));
    expect(accuracyOf(reading, gapped, SMALL)).toBeGreaterThan(0.95);
  });

  test("says when candles run together", async () => {
    const reading = await reader.read(await small({}, randomCandles(3, 400, 64_000)));
    expect(reading.lastPrice).toBeGreaterThan(10_000);
    expect(reading.warnings).toEqual([expect.stringMatching(/too narrow/)]);
  });

  test("is refused if a mark could be either, until the user says which it is", async () => {
    const drawn = randomCandles(7, 30, 64_000);
    const chart = await small({ numbers: "en-US" }, drawn);
    const close = drawn.at(-1).close;
    expect(await refusalOf(reader.read(chart))).toMatch(/^422 .* could be \d{5} or \d\d\b.*axis_mark/);
    expect((await reader.read(chart, "thousands")).lastPrice / close).toBeCloseTo(1, 4);
    expect((await reader.read(chart, "decimal")).lastPrice / close).toBeCloseTo(0.001, 7);
  });
});

describe("a refusal names its cause", () => {
  const blank = (width, height) => sharp({ create: { width, height, channels: 3, background: "#131722" } });
  const cropped = async (left, width) =>
    sharp(await small())
      .extract({ left, top: 0, width, height: 260 })
      .toBuffer();
  const svg = (body) => Buffer.from(`<svg xmlns="http://www.w3.org/2000/svg" width="420" height="230">${body}</svg>`);

  /** Only the header says so, and decoding would fail. */
  async function vast() {
    const png = await blank(8, 8).png().toBuffer();
    png.writeUInt32BE(30_000, 16);
    png.writeUInt32BE(30_000, 20);
    png.writeUInt32BE(crc32(png.subarray(12, 29)), 29);
    return png;
  }

  async function redrawn(body) {
    const input = svg(`<rect width="420" height="230" fill="#131722"/>${body}`);
    return sharp(await small({ tag: false }))
      .composite([{ input, left: 0, top: 0 }])
      .toBuffer();
  }

  async function withLabelsShuffled() {
    const chart = await small({ tag: false });
    const { plot, ticks, yOf } = layoutOf(candles, SMALL);
    const slot = (tick) => ({ left: plot.right + 2, top: Math.round(yOf(tick)) - 8 });
    const moved = ticks.map(async (tick, index) => ({
      input: await sharp(chart)
        .extract({ ...slot(ticks.at(-1 - index)), width: 50, height: 16 })
        .toBuffer(),
      ...slot(tick),
    }));
    return sharp(chart)
      .composite(await Promise.all(moved))
      .toBuffer();
  }

  const line = candles.map(({ close }, index) => `${14 * index},${layoutOf(candles, SMALL).yOf(close)}`).join(" ");
  /** Green above its baseline and red below, so that it changes colour as candles do. */
  function area() {
    const points = Array.from(
      { length: 200 },
      (_, n) => `${2 * n},${115 + 60 * Math.sin(n / 2.5) + 20 * Math.sin(n / 9)}`,
    ).join(" ");
    const half = (top, colour) => `<svg y="${top}" width="420" height="115" viewBox="0 ${top} 420 115">
      <polygon points="0,115 ${points} 398,115" fill="${colour}" fill-opacity="0.28"/>
      <polyline points="${points}" fill="none" stroke="${colour}" stroke-width="2"/></svg>`;
    return redrawn(half(0, "#26a69a") + half(115, "#ef5350"));
  }
  const noise = { width: 500, height: 300, channels: 3, noise: { type: "gaussian", mean: 128, sigma: 60 } };

  test.each([
    ["too many bytes", () => Buffer.alloc(MAX_IMAGE_BYTES + 1), /^413 .* at most 10 MB/],
    ["too many pixels", vast, /^413 The image is 30000 by 30000 pixels/],
    ["nothing", () => Buffer.alloc(0), /^422 The file is empty/],
    ["text", () => Buffer.from("time,open,high,low,close\n"), /^422 The file is not an image/],
    ["a GIF", () => blank(200, 200).gif().toBuffer(), /^422 The file is a GIF, which is not supported/],
    ["an SVG", () => svg(""), /^422 The file is an SVG/],
    ["half a PNG", async () => (await small()).subarray(0, 3000), /^422 .*truncated/],
    ["half a JPEG", async () => (await small({ format: "jpeg" })).subarray(0, 5000), /^422 .*truncated/],
    ["half a WebP", async () => (await small({ format: "webp" })).subarray(0, 2000), /^422 .*truncated/],
    ["an icon", () => blank(32, 32).png().toBuffer(), /^422 .*too small/],
    [
      "a picture of no chart",
      () => sharp({ create: noise }).blur(1.5).normalise().jpeg().toBuffer(),
      /^422 No price axis/,
    ],
    ["a chart without its axis", () => cropped(0, 410), /^422 No price axis/],
    ["an axis without its chart", () => redrawn(""), /^422 .*no candles/],
    [
      "a line chart",
      () => redrawn(`<polyline points="${line}" fill="none" stroke="#2962ff" stroke-width="2"/>`),
      /^422 .*no candles/,
    ],
    ["an area chart", area, /^422 .*no candles/],
    ["labels out of order", withLabelsShuffled, /^422 .*neither a linear nor a logarithmic scale/],
  ])("%s", async (_, make, refusal) => {
    expect(await refusalOf(reader.read(await make()))).toMatch(refusal);
  });
});

describe("the reader", () => {
  test("holds only so many pictures, and a bad one does not stop those behind it", async () => {
    const files = [...Array(MAX_PICTURES_HELD - 1).fill(Buffer.from("text")), await small(), await small()];
    const answers = await Promise.all(files.map((file) => refusalOf(reader.read(file))));
    expect(answers.slice(-3)).toEqual([expect.stringMatching(/^422/), "read", expect.stringMatching(/^503 Too many/)]);
  });

  test("gives up at its time limit, reads on with a new engine, and lets that go when idle", async () => {
    const clock = new ManualClock();
    await using own = new ChartReader(clock);
    const chart = await small();
    const late = refusalOf(own.read(chart));
    while (!own.isWarm) await new Promise(setImmediate);
    clock.advance(READING_TIME_LIMIT_MS);
    expect(await late).toMatch(/^503 The image was not read within 30 s/);

    expect((await own.read(chart)).candles).toHaveLength(30);
    clock.advance(OCR_IDLE_MS - 1);
    expect(own.isWarm).toBe(true);
    clock.advance(1);
    expect(own.isWarm).toBe(false);
  });

  test("loads its libraries only for the first picture, and writes and prints nothing", async () => {
    const cwd = scratchFolder();
    const program = `
      import { readdirSync } from "node:fs";
      import { createRequire } from "node:module";
      import { ChartReader } from "${new URL("reader.ts", import.meta.url)}";
      const isLoaded = () => Object.keys(createRequire(process.cwd()).cache).some((path) => /sharp|tesseract/.test(path));
      await using reader = new ChartReader();
      const before = isLoaded();
      const { candles } = await reader.read(Buffer.from("${(await small()).toString("base64")}", "base64"));
      console.log(JSON.stringify([before, isLoaded(), candles.length, readdirSync(".")]));`;
    const file = join(scratchFolder(), "read.mjs");
    writeFileSync(file, program);
    const { stdout, stderr } = await run(process.execPath, [file], { cwd }).finished;
    expect([stdout, stderr]).toEqual(["[false,true,30,[]]\n", ""]);
  });
});
