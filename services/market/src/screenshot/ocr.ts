import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import sharp from "sharp";
import tesseract from "tesseract.js";
import { heightOf, luma, median, type Picture, quantile, widthOf } from "./picture.ts";
import type { Box } from "./reading.ts";

const MARGIN = 12;
export const NUMERALS = "0123456789.,:-+%$KkMB ";

export interface Text {
  text: string;
  /** From 0 to 100. */
  confidence: number;
}

export interface Line extends Text {
  words: Text[];
}

interface Manner {
  /** All of them, if left out. */
  characters?: string;
  /** The height in pixels to which text is scaled. Another size makes other mistakes. */
  size?: number;
}

/** Tesseract, in a thread of its own that starts when first needed. */
export class Ocr implements AsyncDisposable {
  #worker: Promise<tesseract.Worker> | undefined;
  #isClosed = false;

  /** One line for each box. They are set one under another, black on white, and read in one pass. */
  async read(picture: Picture, boxes: readonly Box[], { characters = "", size = 26 }: Manner = {}): Promise<Line[]> {
    if (boxes.length === 0) return [];
    const cuttings = await Promise.all(boxes.map((box) => cut(picture, box, size)));
    const pitch = Math.max(...cuttings.map(({ info }) => info.height)) + MARGIN;
    const width = Math.max(...cuttings.map(({ info }) => info.width)) + 2 * MARGIN;
    const sheet = Buffer.alloc(width * (pitch * boxes.length + MARGIN), 255);
    for (const [index, { data, info }] of cuttings.entries()) {
      for (let y = 0; y < info.height; y++) {
        data.copy(sheet, (MARGIN + index * pitch + y) * width + MARGIN, y * info.width, (y + 1) * info.width);
      }
    }
    const pgm = Buffer.concat([Buffer.from(`P5 ${width} ${sheet.length / width} 255\n`), sheet]);

    const worker = await this.#start();
    await worker.setParameters({ tessedit_char_whitelist: characters });
    const { data } = await worker.recognize(pgm, {}, { text: false, blocks: true });
    const words = (data.blocks ?? []).flatMap(({ paragraphs }) =>
      paragraphs.flatMap(({ lines }) => lines.flatMap((line) => line.words)),
    );
    return boxes.map((_, index) => {
      const own = words.filter(({ bbox }) => Math.floor((bbox.y0 + bbox.y1 - MARGIN) / 2 / pitch) === index);
      return {
        text: own.map(({ text }) => text).join(" "),
        confidence: own.length > 0 ? Math.min(...own.map(({ confidence }) => confidence)) : 0,
        words: own.map(({ text, confidence }) => ({ text, confidence })),
      };
    });
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#isClosed = true;
    await this.#worker?.then(
      (worker) => worker.terminate(),
      () => {},
    );
  }

  #start(): Promise<tesseract.Worker> {
    if (this.#isClosed) throw new Error("The OCR engine is closed.");
    this.#worker ??= startTesseract().then(async (worker) => {
      // Text is always dark here, so a doubtful line need not be tried again as its negative.
      await worker.setParameters({ tessedit_pageseg_mode: tesseract.PSM.SINGLE_BLOCK, tessedit_do_invert: "0" });
      return worker;
    });
    return this.#worker;
  }
}

/** On the packaged English data. Left to itself it would fetch that, and cache it in the working folder. */
export function startTesseract(): Promise<tesseract.Worker> {
  const data = dirname(createRequire(import.meta.url).resolve("@tesseract.js-data/eng"));
  return new Promise((resolve, reject) => {
    // Without a handler, it throws a failure where nothing can catch it.
    const errorHandler = (cause: unknown) => reject(new Error(`Tesseract failed: ${cause}`));
    const options = { langPath: join(data, "4.0.0_best_int"), cacheMethod: "none", errorHandler };
    tesseract.createWorker("eng", tesseract.OEM.LSTM_ONLY, options).then(resolve, reject);
  });
}

/** The box and a little around it, as black text of the given height on white. */
function cut(picture: Picture, box: Box, size: number) {
  const pad = Math.ceil(heightOf(box) / 8);
  const padded = { left: box.left - pad, right: box.right + pad, top: box.top - pad, bottom: box.bottom + pad };
  const [width, height] = [widthOf(padded), heightOf(padded)];
  const shades = picture.sample(padded, Math.max(width, height)).map(luma);
  const paper = median([...shades.slice(0, width), ...shades.slice(-width)]);
  const [darkest, lightest] = [quantile(shades, 0.02), quantile(shades, 0.98)];
  const ink = lightest - paper > paper - darkest ? lightest : darkest;
  const grey = Uint8ClampedArray.from(shades, (shade) => (280 * (shade - ink)) / (paper - ink));
  const zoom = size / heightOf(box);
  return sharp(grey, { raw: { width, height, channels: 1 } })
    .resize(Math.round(width * zoom), Math.round(height * zoom), { fit: "fill" })
    .toColourspace("b-w")
    .raw()
    .toBuffer({ resolveWithObject: true });
}
