import type { Box } from "./reading.ts";

/** 0xRRGGBB. A number, since millions are compared. */
export type Colour = number;

export const red = (colour: Colour): number => colour >> 16;
export const green = (colour: Colour): number => (colour >> 8) & 255;
export const blue = (colour: Colour): number => colour & 255;

/** The largest difference in any one channel. */
export function distance(a: Colour, b: Colour): number {
  return Math.max(Math.abs(red(a) - red(b)), Math.abs(green(a) - green(b)), Math.abs(blue(a) - blue(b)));
}

export function luma(colour: Colour): number {
  return (77 * red(colour) + 150 * green(colour) + 29 * blue(colour)) >> 8;
}

/** NaN if there are no values. */
export function quantile(values: readonly number[], share: number): number {
  return new Float64Array(values).sort()[Math.floor(values.length * share)] ?? Number.NaN;
}

export const median = (values: readonly number[]): number => quantile(values, 0.5);

export function medianColour(colours: readonly Colour[]): Colour {
  return (median(colours.map(red)) << 16) | (median(colours.map(green)) << 8) | median(colours.map(blue));
}

export const widthOf = (box: Box): number => box.right - box.left;
export const heightOf = (box: Box): number => box.bottom - box.top;
export const middleOf = (box: Box): number => (box.top + box.bottom) / 2;

export function around(boxes: readonly Box[]): Box {
  return boxes.reduce((all, box) => ({
    left: Math.min(all.left, box.left),
    top: Math.min(all.top, box.top),
    right: Math.max(all.right, box.right),
    bottom: Math.max(all.bottom, box.bottom),
  }));
}

/** From `start` up to, but not including, `end`. A box's right and bottom are outside it too. */
export interface Run {
  start: number;
  end: number;
}

/** The stretches over which `holds` is true. */
export function runsOf(start: number, end: number, holds: (at: number) => boolean): Run[] {
  const runs: Run[] = [];
  for (let at = start; at < end; at++) {
    if (!holds(at)) continue;
    const first = at;
    while (at + 1 < end && holds(at + 1)) at++;
    runs.push({ start: first, end: ++at });
  }
  return runs;
}

export class Picture {
  readonly width: number;
  readonly height: number;
  readonly lumas: Uint8Array;
  readonly #colours: Int32Array;

  constructor(rgb: Uint8Array, width: number, height: number) {
    this.width = width;
    this.height = height;
    this.#colours = new Int32Array(width * height);
    this.lumas = new Uint8Array(width * height);
    for (let at = 0, from = 0; at < width * height; at++, from += 3) {
      const colour = ((rgb[from] as number) << 16) | ((rgb[from + 1] as number) << 8) | (rgb[from + 2] as number);
      this.#colours[at] = colour;
      this.lumas[at] = luma(colour);
    }
  }

  /** Outside the picture, its nearest pixel. */
  at(x: number, y: number): Colour {
    const column = x < 0 ? 0 : x < this.width ? x : this.width - 1;
    const row = y < 0 ? 0 : y < this.height ? y : this.height - 1;
    return this.#colours[row * this.width + column] as number;
  }

  /** Those of a box, at most `limit` of them each way. */
  sample(box: Box, limit = 64): Colour[] {
    const colours: Colour[] = [];
    const [across, down] = [Math.ceil(widthOf(box) / limit), Math.ceil(heightOf(box) / limit)];
    for (let y = box.top; y < box.bottom; y += down) {
      for (let x = box.left; x < box.right; x += across) colours.push(this.at(x, y));
    }
    return colours;
  }

  row(y: number, left: number, right: number, limit?: number): Colour[] {
    return this.sample({ left, right, top: y, bottom: y + 1 }, limit);
  }
}
