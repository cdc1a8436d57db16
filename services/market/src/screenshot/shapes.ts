// What stands in one place for a candle, and may be it.
import { blend, type InkMap, isInk, OTHER, PAPER, strayOf } from "./ink.ts";
import type { Palette } from "./palette.ts";
import { type Colour, distance, luma, median, medianColour, type Picture, type Run, runsOf } from "./picture.ts";
import type { Spacing } from "./spacing.ts";

export interface Shape {
  x: number;
  width: number;
  /** From the high to the low. */
  extent: Run;
  body: Run;
  /** The mark of its ink. */
  ink: number;
  isHollow: boolean;
  /** How much it looks like a candle, from 0 to 1. */
  likeness: number;
}

export interface Scene {
  picture: Picture;
  palette: Palette;
  map: InkMap;
  textHeight: number;
}

const lengthOf = (run: Run): number => run.end - run.start;

/** For each place, its shapes. */
export function findShapes(scene: Scene, { pitch, middles }: Spacing): Shape[][] {
  const width = bodyWidth(scene.map, middles, pitch);
  return middles.map((middle) => shapesAt(scene, middle, width, pitch));
}

/** Where candles run together, each strip of the plot is taken as one, with no wick. */
export function findSlivers({ map, textHeight }: Scene, width: number): Shape[][] {
  const { left, right } = map.plot;
  return Array.from({ length: Math.floor((right - left) / width) }, (_, n) => {
    const x = right - Math.floor((right - left) / width - n) * width;
    const columns = Array.from({ length: width }, (_, offset) => x + offset);
    return inkedRuns(map, columns, textHeight).map((extent) => {
      // The newest stroke stands for the body.
      const strokesAt = (x: number) => runsOf(extent.start, extent.end, (y) => isInk(map.at(x, y)));
      const newest = columns.findLast((x) => strokesAt(x).length > 0) ?? x;
      const body = strokesAt(newest).toSorted((a, b) => lengthOf(b) - lengthOf(a))[0] ?? extent;
      const ink = inkOf(map, [newest], body);
      return { x: x + width / 2, width, extent, body, ink, isHollow: false, likeness: sizeOf(extent, textHeight) };
    });
  });
}

function bodyWidth(map: InkMap, middles: readonly number[], pitch: number): number {
  const widths = middles.flatMap((middle) => {
    const from = Math.round(middle - pitch / 2);
    const inked = runsOf(from, Math.round(middle + pitch / 2), (x) => map.runsAt(x).some((run) => lengthOf(run) > 3));
    return inked.length > 0 ? (inked.at(-1) as Run).end - (inked[0] as Run).start : [];
  });
  return Math.min(median(widths) || pitch, Math.floor(pitch));
}

function shapesAt(scene: Scene, middle: number, width: number, pitch: number): Shape[] {
  const { map, textHeight } = scene;
  // A candle is drawn on whole pixels, to one side of its place or the other.
  const inkAt = (x: number) => map.runsAt(x).reduce((sum, run) => sum + lengthOf(run), 0);
  const before = Math.floor(middle - width / 2);
  const lean = pitch - width >= 1 ? inkAt(before + width) - inkAt(before) : 0;
  const left = lean === 0 ? Math.round(middle - width / 2) : before + Number(lean > 0);
  const columns = Array.from({ length: width }, (_, offset) => left + offset);
  const depth = Math.max(1, Math.round(width / 3));
  // The plot's edge may cut a side off.
  const sides = [columns.slice(0, depth), columns.slice(-depth)].filter((side) =>
    side.every((x) => x >= map.plot.left && x < map.plot.right),
  );
  const spine = columns.filter((x) => Math.abs(x + 0.5 - middle) <= Math.max(1, pitch / 12));
  const isInked = (some: readonly number[], y: number) => some.some((x) => isInk(map.at(x, y)));

  return inkedRuns(map, columns, textHeight).map((whole): Shape => {
    const isBody = (y: number) => sides.every((side) => isInked(side, y));
    const isHidden = (y: number) => sides.every((side) => side.some((x) => map.at(x, y) !== PAPER));
    const bodies = bridge(runsOf(whole.start, whole.end, isBody), isHidden, textHeight);
    const body = bodies.toSorted((a, b) => lengthOf(b) - lengthOf(a))[0] ?? widestRow(map, columns, whole);
    const ink = inkOf(map, columns, body);
    const colour = scene.palette.inks[ink - 1] as Colour;
    const tips = spine.map((x) => ({
      start: wickEnd(scene, x, body.start - 1, -1, colour) + 1,
      end: wickEnd(scene, x, body.end, 1, colour),
    }));
    const extent = {
      start: Math.min(body.start, ...tips.map(({ start }) => start)),
      end: Math.max(body.end, ...tips.map(({ end }) => end)),
    };

    const inside = runsOf(
      body.start,
      body.end,
      (y) => blend(scene.picture.at(Math.floor(middle), y), scene.palette.paper, colour, 9) < 0.5,
    );
    const isHollow = inside.reduce((sum, run) => sum + lengthOf(run), 0) > 0.3 * lengthOf(body);
    const shape = { x: middle, width, extent, body, ink, isHollow };
    return { ...shape, likeness: likenessOf(scene, shape, whole, pitch) * (bodies.length > 0 ? 1 : 0.6) };
  });
}

/** Letters, lines and arrows are smaller than candles, less tidy, off their colour, or run on into the next place. */
function likenessOf(scene: Scene, shape: Omit<Shape, "likeness">, whole: Run, pitch: number): number {
  const { picture, palette, map, textHeight } = scene;
  const { x: middle, width, body } = shape;
  const colours: Colour[] = [];
  let [inked, untidy] = [0, 0];
  for (let x = Math.round(middle - width / 2); x < Math.round(middle + width / 2); x++) {
    const isWick = Math.abs(x + 0.5 - middle) <= Math.max(1.2, width / 5);
    for (let y = whole.start; y < whole.end; y++) {
      if (!isInk(map.at(x, y))) continue;
      inked++;
      if (distance(picture.at(x, y), palette.paper) > 60) colours.push(picture.at(x, y));
      if (!isWick && (y < body.start - 1 || y > body.end)) untidy++;
    }
  }
  const stray = strayOf(medianColour(colours), palette.paper, palette.inks[shape.ink - 1] as Colour);
  const spills = [-1, 1].filter((way) => {
    const gap = Math.floor(middle + (way * pitch) / 2);
    return pitch - width >= 2 && runsOf(whole.start, whole.end, (y) => isInk(map.at(gap, y))).length > 0;
  });
  const isSlight = lengthOf(whole) < textHeight;
  return (
    sizeOf(shape.extent, textHeight) *
    (1 - untidy / inked) *
    Math.min(1, 1.3 - 2.2 * stray) *
    (isSlight && spills.length === 2 ? 0.3 : 1)
  );
}

function sizeOf(extent: Run, textHeight: number): number {
  return Math.min(1, 0.4 + lengthOf(extent) / textHeight / 2);
}

/** The rows in which any of the columns has ink. */
function inkedRuns(map: InkMap, columns: readonly number[], textHeight: number): Run[] {
  const runs = columns.flatMap((x) => map.runsAt(x)).sort((a, b) => a.start - b.start);
  return bridge(runs, (y) => columns.some((x) => map.at(x, y) === OTHER), textHeight);
}

/** Joins runs that overlap, and those across short gaps in which something else lies on top. */
function bridge(runs: readonly Run[], isHidden: (y: number) => boolean, textHeight: number): Run[] {
  const joined: Run[] = [];
  for (const run of runs) {
    const last = joined.at(-1);
    const isShort = last && run.start - last.end <= 0.7 * textHeight;
    if (isShort && runsOf(last.end, run.start, (y) => !isHidden(y)).length === 0)
      last.end = Math.max(last.end, run.end);
    else joined.push({ ...run });
  }
  return joined;
}

/** A body too thin to have kept its colour is still the row in which most is drawn. */
function widestRow(map: InkMap, columns: readonly number[], { start, end }: Run): Run {
  const drawn = (y: number) =>
    columns.filter((x) => map.at(x, y) !== PAPER).length + columns.filter((x) => isInk(map.at(x, y))).length / 2;
  let widest = (start + end) >> 1;
  for (let y = start; y < end; y++) if (drawn(y) > drawn(widest)) widest = y;
  return { start: widest, end: widest + 1 };
}

function inkOf(map: InkMap, columns: readonly number[], { start, end }: Run): number {
  let lead = 0;
  for (const x of columns) {
    for (let y = start; y < end; y++) lead += Number(map.at(x, y) === 1) - Number(map.at(x, y) === 2);
  }
  return lead >= 0 ? 1 : 2;
}

/**
 * The first row past a wick. Compression takes the colour from so thin a line, and a volume bar may lie behind it, so
 * it is also followed as a ridge: a pixel more like the candle than those on both sides of it.
 */
function wickEnd({ picture, map, textHeight }: Scene, x: number, from: number, way: number, ink: Colour): number {
  const reach = Math.max(2, Math.round(textHeight / 4));
  const isRidge = (y: number) =>
    [x - reach, x + reach].every((beside) => {
      const [colour, ground] = [picture.at(x, y), picture.at(beside, y)];
      const [rise, full] = [luma(colour) - luma(ground), luma(ink) - luma(ground)];
      return Math.abs(rise) > 10 && rise / full > 0.36 && blend(colour, ground, ink, 1.6) > 0.2;
    });
  let [end, inkEnd] = [from, from];
  for (let y = from; y >= map.plot.top && y < map.plot.bottom; y += way) {
    if (isInk(map.at(x, y))) end = inkEnd = y + way;
    else if (isRidge(y)) end = y + way;
    else if (map.at(x, y) !== OTHER || Math.abs(y - end) > 0.7 * textHeight) return end;
  }
  // A ridge that runs to the plot's edge is a line behind the candle.
  return inkEnd;
}
