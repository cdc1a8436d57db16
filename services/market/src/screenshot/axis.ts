import type { Column } from "./columns.ts";
import { type Mark, parsePrice, provenMark, readingsOf } from "./numbers.ts";
import type { Ocr, Text } from "./ocr.ts";
import { type Colour, median, medianColour, middleOf, type Picture } from "./picture.ts";
import type { AxisLabel, Box, Level } from "./reading.ts";
import { fitScale, type Scale } from "./scale.ts";
import { findTags, type TagShape } from "./tags.ts";

const MAX_LABELS = 40;
const MAX_TAGS = 16;
/** Text is read at the second size only if the first leaves doubt. */
const TEXT_SIZES = [26, 34];

export interface Tag extends TagShape {
  y: number;
  /** Undefined if what was read on it does not belong at its height. */
  price: number | undefined;
  reading: Text;
}

export interface Axis {
  scale: Scale;
  /** From the top. */
  labels: AxisLabel[];
  tags: Tag[];
  /** The whole height of the picture, as wide as a usual label. */
  strip: Box;
  paper: Colour;
  /** The height of a digit, by which the picture's scale is known. */
  textHeight: number;
  /** A label that could be read two ways, a thousand times apart. The scale is then of no use for prices. */
  ambiguous: string | undefined;
}

export type NoAxis = "no numbers" | "percentages" | "no scale";

/** `given` counts only where the picture does not show what its marks are. */
export async function readAxis(
  picture: Picture,
  column: Column,
  ocr: Ocr,
  given: Mark | undefined,
): Promise<Axis | NoAxis> {
  const { textHeight } = column;
  const [left, right] = [median(column.words.map((word) => word.left)), median(column.words.map((word) => word.right))];
  const strip = { left, right, top: 0, bottom: picture.height };
  const paper = medianColour(picture.sample({ ...column, left, right }));
  const shapes = findTags(picture, strip, paper, textHeight).slice(0, MAX_TAGS);
  const words = column.words
    .filter((word) => shapes.every(({ text }) => Math.abs(middleOf(text) - middleOf(word)) > textHeight))
    .filter((_, index, all) => index % Math.ceil(all.length / MAX_LABELS) === 0);
  // A comma hangs below its digits, so the glyphs' usual middle is truer than the word's.
  const heights = words.map(({ glyphs }) => median(glyphs.map(middleOf)));
  const boxes = [...words, ...shapes.map(({ text }) => text)];

  let best: ReturnType<typeof interpret>;
  let lines: Text[] = [];
  for (const size of TEXT_SIZES) {
    // What already fits stands, and the rest is read again.
    const doubted = boxes.filter((_, index) => !best?.fitting[index]);
    const fresh = await ocr.readNumbers(picture, doubted, size);
    lines = boxes.map((box, index) => fresh[doubted.indexOf(box)] ?? (lines[index] as Text));
    if (lines.filter(({ text }) => text.endsWith("%")).length > words.length / 2) return "percentages";
    // Told to see only numerals, OCR sees them in any blot, but is never sure of them.
    const numbers = lines.filter(({ text }) => parsePrice(text, "decimal") !== undefined);
    const sure = numbers.filter(({ confidence }) => confidence > 50);
    if (numbers.length < 3 || sure.length < Math.max(2, words.length / 4)) return "no numbers";
    best = interpret(lines, heights, shapes, textHeight, given) ?? best;
    if (best ? best.isSettled : !mostlyFalls(lines.slice(0, words.length))) break;
  }
  if (!best) return "no scale";
  const { scale, labels, tags, ambiguous } = best;
  return { scale, labels, tags, ambiguous, strip, paper, textHeight };
}

/** The labels' lines come first, then the tags'. Undefined if they make no scale. */
function interpret(lines: Text[], heights: number[], shapes: TagShape[], textHeight: number, given: Mark | undefined) {
  const under = (mark: Mark) => {
    const levels = heights.map((y, index) => ({ y, price: parsePrice(lines[index]?.text ?? "", mark) }));
    const numbers = levels.filter((level): level is Level => level.price !== undefined);
    const fit = fitScale(numbers, Math.max(1.5, 0.16 * textHeight));
    if (!fit) return undefined;
    const [top, bottom] = [fit.used[0]?.y ?? 0, fit.used.at(-1)?.y ?? 0];
    const between = heights.filter((y) => y >= top && y <= bottom).length;
    if (fit.used.length < between / 2) return undefined;

    const tags = shapes.map((shape, index): Tag => {
      const reading = lines[heights.length + index] as Text;
      const y = middleOf(shape.text);
      // Tags that would overlap are pushed apart, away from their prices.
      const crowd = shapes.filter(({ text }) => Math.abs(middleOf(text) - y) < 5 * textHeight).length;
      const price = readingsOf(reading.text, mark, fit.scale.priceAt(y)).find(
        (price) => fit.scale.missOf({ price, y }) <= (0.4 + 2.2 * (crowd - 1)) * textHeight,
      );
      return { ...shape, y, price, reading };
    });
    // Only a tag that fits as it stands tells what the marks mean. One without any may have lost its point.
    const isWitness = ({ price, reading: { text, confidence } }: Tag) =>
      price !== undefined && price === parsePrice(text, mark) && confidence > 40 && /[.,]/.test(text);
    // Any two labels make a scale, and a third may agree by chance.
    if (fit.used.length < Math.min(heights.length, 4) && !tags.some(isWitness)) return undefined;
    const fitting = [
      ...levels.map((level) => fit.used.includes(level as Level)),
      ...tags.map(({ price, reading }) => price !== undefined || reading.text.includes(":")),
    ];
    return {
      scale: fit.scale,
      labels: numbers.map((level) => ({ ...level, used: fit.used.includes(level) })),
      tags,
      fitting,
      votes: fit.used.length + tags.filter(isWitness).length,
      isSettled: fit.used.length >= Math.max(4, 0.7 * heights.length) && fitting.slice(heights.length).every(Boolean),
      ambiguous: undefined as string | undefined,
    };
  };

  const texts = lines.map(({ text }) => text);
  const known = provenMark(texts.slice(0, heights.length), texts.slice(heights.length)) ?? given;
  const [first, second] = [under(known ?? "decimal"), under(known === "thousands" ? "decimal" : "thousands")];
  if (!first || !second || first.votes !== second.votes)
    return (second?.votes ?? 0) > (first?.votes ?? 0) ? second : first;
  const index = first.fitting.indexOf(true);
  const y = heights[index] ?? 0;
  const ratio = first.scale.priceAt(y) / second.scale.priceAt(y);
  return !known && (ratio > 100 || ratio < 0.01) ? { ...first, ambiguous: texts[index] } : first;
}

/** An axis's numbers fall down the page, even if some are misread. A table's need no second look. */
function mostlyFalls(lines: readonly Text[]): boolean {
  const prices = lines.flatMap(({ text }) => parsePrice(text, "decimal") ?? []);
  return prices.filter((price, index) => price < (prices[index - 1] ?? 0)).length >= 0.6 * (prices.length - 1);
}
