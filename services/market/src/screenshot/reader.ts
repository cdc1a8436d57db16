// Imports nothing heavy: sharp and tesseract load when the first picture comes.
import { type Cancel, type Clock, systemClock } from "@tickwell/core/clock";
import { RefusalError } from "@tickwell/core/errors";
import type { Mark } from "./numbers.ts";
import type { Ocr } from "./ocr.ts";
import { type ChartReading, MAX_IMAGE_BYTES, READING_TIME_LIMIT_MS } from "./reading.ts";

/** The picture being read, and those that wait their turn. One more is refused. */
export const MAX_PICTURES_HELD = 8;
export const OCR_IDLE_MS = 120_000;

/** Reads charts from their pictures, one at a time. */
export class ChartReader implements AsyncDisposable {
  readonly #clock: Clock;
  #ocr: Ocr | undefined;
  #line: Promise<unknown> = Promise.resolve();
  #held = 0;
  #cancelRelease: Cancel | undefined;

  constructor(clock: Clock = systemClock) {
    this.#clock = clock;
  }

  /** Whether it holds an OCR engine, and so its memory. */
  get isWarm(): boolean {
    return this.#ocr !== undefined;
  }

  /** Without `mark`, an axis that does not show whether its "2,400" has thousands or decimals is refused. */
  async read(image: Buffer, mark?: Mark): Promise<ChartReading> {
    if (image.length > MAX_IMAGE_BYTES) {
      throw new RefusalError("too_large", `Send an image of at most ${MAX_IMAGE_BYTES / 2 ** 20} MB.`);
    }
    if (this.#held >= MAX_PICTURES_HELD) {
      throw new RefusalError("overloaded", "Too many screenshots are waiting to be read. Try again shortly.", 5);
    }
    this.#held++;
    this.#cancelRelease?.();
    const reading = this.#line
      .then(() => this.#readInTime(image, mark))
      .finally(() => {
        if (--this.#held === 0) this.#cancelRelease = this.#clock.after(OCR_IDLE_MS, () => void this.#release());
      });
    this.#line = reading.catch(() => {});
    return reading;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.#line;
    this.#cancelRelease?.();
    await this.#release();
  }

  async #readInTime(image: Buffer, mark: Mark | undefined): Promise<ChartReading> {
    const [{ readChart }, { Ocr }] = await Promise.all([import("./chart.ts"), import("./ocr.ts")]);
    this.#ocr ??= new Ocr();
    const late = Promise.withResolvers<never>();
    const cancel = this.#clock.after(READING_TIME_LIMIT_MS, () => {
      const detail = `The image was not read within ${READING_TIME_LIMIT_MS / 1000} s. Crop it to the chart, or try again.`;
      late.reject(new RefusalError("unavailable", detail, 5));
      void this.#release();
    });
    try {
      return await Promise.race([readChart(image, this.#ocr, mark), late.promise]);
    } catch (error) {
      // After a fault the engine's state is unknown, so the next picture gets a new one.
      if (!(error instanceof RefusalError)) await this.#release();
      throw error;
    } finally {
      cancel();
    }
  }

  async #release(): Promise<void> {
    const ocr = this.#ocr;
    this.#ocr = undefined;
    await ocr?.[Symbol.asyncDispose]();
  }
}
