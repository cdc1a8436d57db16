import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import sharp from "sharp";
import tesseract from "tesseract.js";
import { type Cutting, clarify } from "./numerals.ts";
import { heightOf, luma, median, type Picture, quantile, widthOf } from "./picture.ts";
import type { Box } from "./reading.ts";

const MARGIN = 12;
const WORDS_SIZE = 26;
const NUMERALS = "0123456789.,:-+%$KkMB ";

export interface Text {
  text: string;
  /** From 0 to 100. */
  confidence: number;
}

/** Tesseract, in a thread of its own that starts when first needed. */
export class Ocr implements AsyncDisposable {
  #worker: Promise<tesseract.Worker> | undefined;
  #isClosed = false;

  /** One line for each box. At another `size`, in pixels, Tesseract makes other mistakes. */
  async readNumbers(picture: Picture, boxes: readonly Box[], size: number): Promise<Text[]> {
    const cuttings = await Promise.all(boxes.map((box) => cut(picture, box, size)));
    const menders = cuttings.map(clarify);
    return (await this.#read(cuttings, NUMERALS)).map((words, index) => ({
      text: menders[index]?.(words.map(({ text }) => text).join(" ")) ?? "",
      confidence: words.length > 0 ? Math.min(...words.map(({ confidence }) => confidence)) : 0,
    }));
  }

  /** The words of one line. Each is as sure as its least sure letter or digit. */
  async readWords(picture: Picture, box: Box): Promise<Text[]> {
    const [words = []] = await this.#read([await cut(picture, box, WORDS_SIZE)], "");
    return words.map(({ text, symbols }) => ({
      text,
      confidence: Math.min(...symbols.filter(({ text }) => /\w/.test(text)).map(({ confidence }) => confidence)),
    }));
  }

  /** The cuttings are set one under another, and read in one pass. */
  async #read(cuttings: readonly Cutting[], characters: string): Promise<tesseract.Word[][]> {
    if (cuttings.length === 0) return [];
    const pitch = Math.max(...cuttings.map(({ height }) => height)) + MARGIN;
    const sheetWidth = Math.max(...cuttings.map(({ width }) => width)) + 2 * MARGIN;
    const sheet = Buffer.alloc(sheetWidth * (pitch * cuttings.length + MARGIN), 255);
    for (const [index, { shades, width, height }] of cuttings.entries()) {
      for (let y = 0; y < height; y++) {
        sheet.set(shades.subarray(y * width, (y + 1) * width), (MARGIN + index * pitch + y) * sheetWidth + MARGIN);
      }
    }
    const pgm = Buffer.concat([Buffer.from(`P5 ${sheetWidth} ${sheet.length / sheetWidth} 255\n`), sheet]);

    const worker = await this.#start();
    await worker.setParameters({ tessedit_char_whitelist: characters });
    const { data } = await worker.recognize(pgm, {}, { text: false, blocks: true });
    const words = (data.blocks ?? []).flatMap(({ paragraphs }) =>
      paragraphs.flatMap(({ lines }) => lines.flatMap((line) => line.words)),
    );
    const rowOf = ({ bbox }: tesseract.Word) => Math.floor((bbox.y0 + bbox.y1 - MARGIN) / 2 / pitch);
    return cuttings.map((_, index) => words.filter((word) => rowOf(word) === index));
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
    // Its remarks would land in the log, as lines that are not JSON.
    tesseract.createWorker("eng", tesseract.OEM.LSTM_ONLY, options, "debug_file /dev/null").then(resolve, reject);
  });
}

/** The box and a little around it, as black text of the given height on white. */
async function cut(picture: Picture, box: Box, size: number): Promise<Cutting> {
  const pad = Math.ceil(heightOf(box) / 8);
  const padded = { left: box.left - pad, right: box.right + pad, top: box.top - pad, bottom: box.bottom };
  const shadeOfRow = (y: number) => median(picture.row(y, padded.left, padded.right).map(luma));
  const paper = shadeOfRow(box.top - 1);
  // Room for commas and subscripts, as far as the text's own background goes.
  while (padded.bottom < box.bottom + 2.5 * pad && Math.abs(shadeOfRow(padded.bottom) - paper) < 24) padded.bottom++;
  const [width, height] = [widthOf(padded), heightOf(padded)];
  const shades = picture.sample(padded, Math.max(width, height)).map(luma);
  const [darkest, lightest] = [quantile(shades, 0.02), quantile(shades, 0.98)];
  const ink = lightest - paper > paper - darkest ? lightest : darkest;
  const grey = Uint8ClampedArray.from(shades, (shade) => (280 * (shade - ink)) / (paper - ink));
  const zoom = size / heightOf(box);
  const { data, info } = await sharp(grey, { raw: { width, height, channels: 1 } })
    .resize(Math.round(width * zoom), Math.round(height * zoom), { fit: "fill" })
    .toColourspace("b-w")
    .raw()
    .toBuffer({ resolveWithObject: true });
  return { shades: data, width: info.width, height: info.height };
}
