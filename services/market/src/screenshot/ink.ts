import type { Palette } from "./palette.ts";
import { blue, type Colour, distance, green, heightOf, type Picture, type Run, red, widthOf } from "./picture.ts";
import type { Box } from "./reading.ts";

/** 1 and 2 are the palette's inks. */
export const PAPER = 0;
/** Something else, such as a moving average, which may hide a candle. */
export const OTHER = 3;

export const isInk = (mark: number): boolean => mark === 1 || mark === 2;

/** How far `colour` lies along the way from `from` to `to`, or 0 if it strays from that way by more than `stray`. */
export function blend(colour: Colour, from: Colour, to: Colour, stray: number): number {
  const r = red(colour) - red(from);
  const g = green(colour) - green(from);
  const b = blue(colour) - blue(from);
  const wayR = red(to) - red(from);
  const wayG = green(to) - green(from);
  const wayB = blue(to) - blue(from);
  const way = wayR * wayR + wayG * wayG + wayB * wayB;
  const along = (r * wayR + g * wayG + b * wayB) / way;
  const aside = (r * r + g * g + b * b) / way - along * along;
  return aside <= (stray * along) ** 2 ? along : 0;
}

/** The tangent of the angle between two colours, as seen from the paper's. */
export function strayOf(colour: Colour, paper: Colour, ink: Colour): number {
  const along = blend(colour, paper, ink, Number.POSITIVE_INFINITY);
  const back = blend(ink, paper, colour, Number.POSITIVE_INFINITY);
  return along > 0 ? Math.sqrt(Math.max(0, 1 / (along * back) - 1)) : 1;
}

/** The plot's pixels, each marked as paper, a candle's ink or something else. Volume bars and levels are not ink. */
export class InkMap {
  readonly plot: Box;
  readonly #marks: Uint8Array;
  readonly #height: number;
  readonly #runs: Run[][];

  /** A pixel is ink if it has at least `strength` of an ink's colour. */
  constructor(picture: Picture, plot: Box, { paper, inks, floor }: Palette, textHeight: number, strength: number) {
    this.plot = plot;
    this.#height = heightOf(plot);
    this.#marks = new Uint8Array(widthOf(plot) * this.#height);
    const [first = paper, second = first] = inks;
    const isClear = (x: number, y: number) => distance(picture.at(x, y), paper) < 30;
    for (let y = plot.top; y < plot.bottom; y++) {
      for (let x = plot.left; x < plot.right; x++) {
        if (isClear(x, y)) continue;
        const colour = picture.at(x, y);
        // A flat candle is a hairline, which smoothing fades.
        const least = isClear(x, y - 2) && isClear(x, y + 2) ? Math.min(strength, 0.35) : strength;
        const a = blend(colour, paper, first, 0.42);
        const b = blend(colour, paper, second, 0.42);
        const isFirst = a >= least && (b < least || distance(colour, first) <= distance(colour, second));
        this.#set(x, y, isFirst ? 1 : b >= least ? 2 : OTHER);
      }
    }
    if (floor !== undefined) this.#dropBars(floor);
    this.#dropRules();
    this.#dropLevels(textHeight);
    this.#fillHollows(textHeight);
    this.#runs = Array.from({ length: widthOf(plot) }, (_, x) => this.#scan(plot.left + x));
  }

  at(x: number, y: number): number {
    const { left, top, right, bottom } = this.plot;
    if (x < left || x >= right || y < top || y >= bottom) return PAPER;
    return this.#marks[(x - left) * this.#height + y - top] as number;
  }

  /** The upright runs of ink in a column of pixels. */
  runsAt(x: number): readonly Run[] {
    return this.#runs[x - this.plot.left] ?? [];
  }

  #columnAt(x: number): Uint8Array {
    const start = (x - this.plot.left) * this.#height;
    return this.#marks.subarray(start, start + this.#height);
  }

  #scan(x: number): Run[] {
    const runs: Run[] = [];
    const { top } = this.plot;
    const marks = this.#columnAt(x);
    for (let row = 0; row < marks.length; row++) {
      const start = row;
      while (row < marks.length && isInk(marks[row] as number)) row++;
      if (row > start) runs.push({ start: top + start, end: top + row });
    }
    return runs;
  }

  #set(x: number, y: number, mark: number): void {
    this.#marks[(x - this.plot.left) * this.#height + y - this.plot.top] = mark;
  }

  #drop(x: number, { start, end }: Run): void {
    for (let y = start; y < end; y++) this.#set(x, y, OTHER);
  }

  #dropBars(floor: number): void {
    for (let x = this.plot.left; x < this.plot.right; x++) {
      for (const run of this.#scan(x)) if (run.end >= floor - 2) this.#drop(x, run);
    }
  }

  /** A border or a cursor runs the plot's whole height, and blur can give it a candle's colour. */
  #dropRules(): void {
    for (let x = this.plot.left; x < this.plot.right; x++) {
      const marks = this.#columnAt(x);
      if (marks.subarray(2, -2).includes(PAPER)) continue;
      const runs = this.#scan(x);
      const inked = runs.reduce((sum, { start, end }) => sum + end - start, 0);
      if (inked > 0.3 * marks.length || runs.length > 8) for (const run of runs) this.#drop(x, run);
    }
  }

  /** Thin ink that recurs along much of a row is a line, solid or dotted. The last price's has a candle's colour. */
  #dropLevels(textHeight: number): void {
    const cellWidth = 2 * textHeight;
    const thin: (Run & { x: number })[] = [];
    const cellsByRow = new Map<number, Set<number>>();
    for (let x = this.plot.left; x < this.plot.right; x++) {
      for (const run of this.#scan(x)) {
        if (run.end - run.start > Math.max(2, 0.3 * textHeight)) continue;
        thin.push({ ...run, x });
        for (let y = run.start; y < run.end; y++) {
          cellsByRow.getOrInsertComputed(y, () => new Set()).add(Math.floor(x / cellWidth));
        }
      }
    }
    const isLine = (y: number) => (cellsByRow.get(y)?.size ?? 0) * cellWidth > 0.45 * widthOf(this.plot);
    for (const run of thin) if (isLine(run.start) || isLine(run.end - 1)) this.#drop(run.x, run);
  }

  /** Fills each rectangle that ink encloses, so that a hollow candle is measured as a solid one is. */
  #fillHollows(textHeight: number): void {
    const { left, right, bottom } = this.plot;
    const isShut = ({ start, end }: Run, y: number) => {
      let inked = 0;
      for (let x = start; x < end; x++) {
        if (this.at(x, y) === PAPER) return false;
        if (isInk(this.at(x, y))) inked++;
      }
      return inked > 0.8 * (end - start);
    };
    for (let corner = left + 1; corner < right; corner++) {
      // A hollow's top left corner has ink above it and to its left.
      for (const { end: y } of this.#scan(corner)) {
        if (!isInk(this.at(corner - 1, y))) continue;
        const gap = { start: corner, end: corner };
        while (gap.end < corner + 8 * textHeight && !isInk(this.at(gap.end, y))) gap.end++;
        if (!isShut(gap, y - 1)) continue;
        const isWalled = (row: number) =>
          (isInk(this.at(gap.start - 1, row)) || isInk(this.at(gap.start - 2, row))) &&
          (isInk(this.at(gap.end, row)) || isInk(this.at(gap.end + 1, row)));
        // A line that crosses the candle breaks its walls for a few rows.
        let [end, broken] = [y, 0];
        for (; broken < textHeight / 2 && end < bottom && !isShut(gap, end); end++)
          broken = isWalled(end) ? 0 : broken + 1;
        if (broken > 1 || end === bottom) continue;
        const ink = this.at(gap.start - 1, y);
        for (let x = gap.start; x < gap.end; x++) for (let row = y; row < end; row++) this.#set(x, row, ink);
      }
    }
  }
}
