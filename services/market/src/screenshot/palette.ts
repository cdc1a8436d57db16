// Which colours the candles have. Themes differ, so they are found in the picture: candles are what has upright edges.
import {
  blue,
  type Colour,
  distance,
  green,
  heightOf,
  medianColour,
  type Picture,
  quantile,
  type Run,
  red,
} from "./picture.ts";
import type { Box } from "./reading.ts";

const MIN_CONTRAST = 60;
const HUES = 36;
/** The class of black, white and grey, after those of the hues. */
const GREY = HUES;

interface Stroke extends Run {
  x: number;
  colour: Colour;
  hue: number;
}

export interface Palette {
  paper: Colour;
  /** One or two. */
  inks: Colour[];
  /** The row on which volume bars stand, if there are any. */
  floor: number | undefined;
}

export function findPalette(picture: Picture, plot: Box, textHeight: number): Palette {
  const paper = medianColour(picture.sample(plot));
  const all = strokesOf(picture, plot, paper, textHeight);
  const tall = all.filter(({ start, end }) => end - start >= 0.7 * textHeight);
  const floor = floorOf(tall, plot);
  const standsFree = ({ end }: Stroke): boolean => floor === undefined || Math.abs(end - floor) > 2;
  const inks = inksOf(tall.filter(standsFree), paper);
  if (inks.length !== 1) return { paper, inks, floor };

  // In a steep trend, every candle against it can be shorter than a letter.
  const [own] = inks.map((ink) => hueOf(ink, paper));
  const others = inksOf(
    all.filter((stroke) => standsFree(stroke) && stroke.hue !== GREY),
    paper,
  );
  const second = own === GREY ? [] : others.filter((ink) => apart(hueOf(ink, paper), own ?? GREY) > 5).slice(0, 1);
  return { paper, inks: [...inks, ...second], floor };
}

function inksOf(all: readonly Stroke[], paper: Colour): Colour[] {
  let strokes = all;
  const inks: Colour[] = [];
  let least = 0;
  while (inks.length < 2) {
    const families = Array.from({ length: HUES + 1 }, (_, hue) => strokes.filter((each) => apart(each.hue, hue) <= 1));
    // Text, cursors and rules are grey too, so grey must be well ahead.
    const weights = families.map((family, hue) => weightOf(family) * (hue === GREY ? 0.3 : 1));
    const weight = Math.max(...weights);
    if (weight <= least) break;
    const hue = weights.indexOf(weight);
    inks.push(purest(families[hue] ?? [], paper));
    strokes = strokes.filter((stroke) => apart(stroke.hue, hue) > 5);
    least = weight * (hue === GREY ? 0.5 : 0.06);
  }
  return inks;
}

/** Upright runs of one colour, with something else close beside them. */
function strokesOf(picture: Picture, plot: Box, paper: Colour, textHeight: number): Stroke[] {
  const strokes: Stroke[] = [];
  const reach = Math.ceil(textHeight / 3);
  for (let x = plot.left; x < plot.right; x++) {
    const isDrawn = (y: number) => distance(picture.at(x, y), paper) >= MIN_CONTRAST;
    for (let y = plot.top; y < plot.bottom; y++) {
      // No stroke can start before a row of paper that is closer than its length.
      if (!isDrawn(y + reach)) y += reach;
      if (!isDrawn(y)) continue;
      const start = y;
      const first = picture.at(x, y + 1);
      while (y + 1 < plot.bottom && distance(picture.at(x, y + 1), first) < 40) y++;
      const end = y + 1;
      if (end - start < reach || end - start > 0.7 * heightOf(plot)) continue;
      const colour = picture.at(x, (start + end) >> 1);
      const isEdge = (beside: number) =>
        [start + 1, (start + end) >> 1, end - 2].every((row) => distance(picture.at(beside, row), colour) > 45);
      if (![x - 1, x + 1, x - reach, x + reach].some(isEdge)) continue;
      strokes.push({ x, start, end, colour, hue: hueOf(colour, paper) });
    }
  }
  return strokes;
}

/** Bars share one bottom, low in the plot and across most of it. Candles never do. */
function floorOf(strokes: readonly Stroke[], plot: Box): number | undefined {
  const low = strokes.filter(({ end }) => end > plot.bottom - heightOf(plot) / 3);
  const [floor, standing] = [...Map.groupBy(low, ({ end }) => end)].sort((a, b) => b[1].length - a[1].length)[0] ?? [];
  const columns = new Set(strokes.map(({ x }) => x)).size;
  return standing && standing.length > Math.max(12, 0.2 * columns) ? floor : undefined;
}

/** Each column of pixels counts once, so that a dashed line does not count for each dash. */
function weightOf(strokes: readonly Stroke[]): number {
  const longest = new Map<number, number>();
  for (const { x, start, end } of strokes) longest.set(x, Math.max(longest.get(x) ?? 0, end - start));
  return longest.values().reduce((sum, length) => sum + Math.sqrt(length), 0);
}

/** Smoothing and compression only ever fade a colour, so the true one is among the strongest. */
function purest(strokes: readonly Stroke[], paper: Colour): Colour {
  const colours = strokes.map(({ colour }) => colour);
  const strength = (colour: Colour) => distance(colour, paper);
  const strong = quantile(colours.map(strength), 0.6);
  return medianColour(colours.filter((colour) => strength(colour) >= strong));
}

function hueOf(colour: Colour, paper: Colour): number {
  const [r, g, b] = [red(colour), green(colour), blue(colour)];
  if (Math.max(r, g, b) - Math.min(r, g, b) < Math.max(30, distance(colour, paper) / 4)) return GREY;
  const turns = Math.atan2(Math.sqrt(3) * (g - b), 2 * r - g - b) / (2 * Math.PI);
  return Math.round((turns + 1) * HUES) % HUES;
}

function apart(a: number, b: number): number {
  if (a === GREY || b === GREY) return a === b ? 0 : HUES;
  return Math.min(Math.abs(a - b), HUES - Math.abs(a - b));
}
