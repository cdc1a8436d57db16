import { InkMap } from "./ink.ts";
import { findPalette } from "./palette.ts";
import { type Colour, distance, green, median, type Picture, red } from "./picture.ts";
import type { Box, ReadCandle } from "./reading.ts";
import { findShapes, findSlivers, type Shape } from "./shapes.ts";
import { findSpacing } from "./spacing.ts";

export const MIN_CANDLES = 10;
/** Volume bars are usually drawn at half strength. Candles narrower than a pixel are fainter still. */
const STRENGTH = { body: 0.68, sliver: 0.42 };
/** The most places in a row that may have no candle. */
const MAX_MISSING = 12;
/** The most shapes like a candle that the usual place may hold. */
const MAX_RIVALS = 4;

type DrawnCandle = Omit<ReadCandle, "open" | "high" | "low" | "close">;

export interface Series {
  candles: DrawnCandle[];
  inks: Colour[];
  /** Whether the candles ran together, so that each of these stands for a strip of the plot. */
  isMerged: boolean;
  /** Places between the first and the last in which none was found. */
  missing: number;
}

export function findCandles(picture: Picture, plot: Box, textHeight: number): Series | undefined {
  const palette = findPalette(picture, plot, textHeight);
  const { inks } = palette;
  if (inks.length === 0) return undefined;
  const sceneAt = (strength: number) => {
    return { picture, palette, textHeight, map: new InkMap(picture, plot, palette, textHeight, strength) };
  };

  const scene = sceneAt(STRENGTH.body);
  const spacing = findSpacing(scene.map);

  const pitch = spacing?.pitch ?? Math.max(2, Math.round(textHeight / 4));
  const places = spacing ? findShapes(scene, spacing) : findSlivers(sceneAt(STRENGTH.sliver), pitch);
  // In a heat map or a pattern, a chain could be found anywhere.
  if (median(places.map((shapes) => shapes.filter(({ likeness }) => likeness > 0.5).length)) > MAX_RIVALS)
    return undefined;
  const shapes = chain(places, textHeight);
  if (shapes.length < MIN_CANDLES || !areCandles(shapes, spacing !== undefined)) return undefined;
  if (!spacing && edgeAnArea(shapes, picture, textHeight)) return undefined;

  const span = ((shapes.at(-1) as Shape).x - (shapes[0] as Shape).x) / pitch + 1;
  const candles = spacing ? orient(shapes, inks) : joined(orient(shapes, inks));
  return { candles, inks, isMerged: !spacing, missing: Math.round(span) - shapes.length };
}

/**
 * Each candle opens about where the last closed. So of all that has their colours (legends, arrows, averages), the
 * candles are the best chain of shapes that touch from place to place.
 */
function chain(places: readonly Shape[][], textHeight: number): Shape[] {
  interface Link {
    shape: Shape;
    score: number;
    before: Link | undefined;
  }
  const links: Link[][] = [];
  let best: Link | undefined;
  for (const shapes of places) {
    const recent = links.slice(-MAX_MISSING - 1).reverse();
    const own = shapes.map((shape) => {
      const link: Link = { shape, score: 0, before: undefined };
      for (const [missing, earlier] of recent.entries()) {
        for (const before of earlier) {
          const score = before.score - costOf(before.shape, shape, missing, textHeight);
          if (score > link.score) Object.assign(link, { score, before });
        }
      }
      link.score += shape.likeness - 0.2;
      if (link.score > (best?.score ?? 0)) best = link;
      return link;
    });
    links.push(own.sort((a, b) => b.score - a.score).slice(0, 8));
  }
  const shapes: Shape[] = [];
  for (let link = best; link; link = link.before) shapes.push(link.shape);
  return shapes.reverse();
}

/** A line or an area makes a chain too, but it neither changes colour as it goes nor has wicks on wide bodies. */
function areCandles(shapes: readonly Shape[], isSpaced: boolean): boolean {
  const share = (holds: (shape: Shape, before: Shape) => boolean) =>
    shapes.filter((shape, index) => holds(shape, shapes[index - 1] ?? shape)).length / shapes.length;
  const hasWick = ({ width, extent, body }: Shape) =>
    width >= 5 && body.start - extent.start + extent.end - body.end > 3;
  const turns = (a: Shape, b: Shape) => a.ink !== b.ink || (isSpaced && a.isHollow !== b.isHollow);
  return share(turns) > 0.08 || (isSpaced && share(hasWick) > 0.4);
}

/** An area's outline can change colour as narrow candles do, but all along it has the fill on one side alone. */
function edgeAnArea(shapes: readonly Shape[], picture: Picture, textHeight: number): boolean {
  const reach = Math.ceil(textHeight / 3);
  const edges = shapes.filter(({ x, extent }) => {
    const at = (y: number) => picture.at(Math.floor(x), y);
    return distance(at(extent.start - reach), at(extent.end + reach)) > 12;
  });
  return edges.length > 0.8 * shapes.length;
}

/** Of going from one shape to a later one, over `missing` places. A good candle earns 0.8. */
function costOf(a: Shape, b: Shape, missing: number, textHeight: number): number {
  const jump = Math.max(0, a.extent.start - b.extent.end, b.extent.start - a.extent.end) / textHeight;
  const cost = 0.5 * missing + (jump / 2 + Math.min(jump, 0.5)) / Math.sqrt(1 + missing);
  // A market can gap, however far. That is believed of neighbours that are plainly candles.
  const isPlain =
    missing === 0 && a.likeness > 0.75 && b.likeness > 0.9 && b.extent.end - b.extent.start > 1.3 * textHeight;
  return isPlain ? Math.min(cost, 1.5) : cost;
}

/** Red rises in some countries, and hollow in print. Whichever rule joins closes to opens best is this chart's. */
function orient(shapes: readonly Shape[], [first = 0, second = 0]: readonly Colour[]): DrawnCandle[] {
  const greener = green(first) - red(first) >= green(second) - red(second) ? 1 : 2;
  const rules = [
    (shape: Shape) => shape.ink === greener,
    (shape: Shape) => shape.ink !== greener,
    (shape: Shape) => shape.isHollow,
  ];
  const readings = rules.map((rises) => shapes.map((shape) => drawn(shape, rises(shape))));
  const breaks = (candles: DrawnCandle[]) =>
    candles.slice(1).reduce((sum, { yOpen }, n) => sum + Math.abs(yOpen - (candles[n] as DrawnCandle).yClose), 0);
  return readings.reduce((a, b) => (breaks(b) < 0.8 * breaks(a) ? b : a));
}

function drawn({ x, width, extent, body }: Shape, rises: boolean): DrawnCandle {
  // A price is drawn as a row of pixels, and lies at its middle.
  const [top, bottom] = [body.start + 0.5, body.end - 0.5];
  const [yOpen, yClose] = rises ? [bottom, top] : [top, bottom];
  return { x, width, yOpen, yClose, yHigh: extent.start + 0.5, yLow: extent.end - 0.5 };
}

/** A strip closes where its newest stroke ends, and opens where the one before closed. */
function joined(strips: readonly DrawnCandle[]): DrawnCandle[] {
  return strips.map((strip, index) => {
    const yOpen = strips[index - 1]?.yClose ?? strip.yOpen;
    return { ...strip, yOpen: Math.max(strip.yHigh, Math.min(strip.yLow, yOpen)) };
  });
}
