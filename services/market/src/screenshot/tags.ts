// A tag is a price on a filled box, which a chart lays over its axis: the last price, a drawn level, the cursor's.
import { type Colour, distance, luma, median, medianColour, type Picture, type Run, runsOf } from "./picture.ts";
import type { Box } from "./reading.ts";

export interface TagShape {
  text: Box;
  /** The sides of the box. */
  left: number;
  right: number;
  fill: Colour;
}

/** Lines of text in the strip of an axis's labels, that have one colour other than the paper's above and below. */
export function findTags(picture: Picture, strip: Box, paper: Colour, textHeight: number): TagShape[] {
  const rowAt = (y: number) => picture.row(y, strip.left, strip.right, 256);
  const isUneven = Array.from({ length: strip.bottom }, (_, y) => {
    const shades = rowAt(y).map(luma);
    const usual = median(shades);
    return shades.filter((shade) => Math.abs(shade - usual) > 32).length > 0.1 * shades.length;
  });
  // Faint digits may be all but missing from a row or two.
  const reach = Math.floor(textHeight / 8);
  const hasText = (y: number) => Boolean(isUneven[y] || (isUneven[y - reach] && isUneven[y + reach]));
  return runsOf(strip.top, strip.bottom, hasText).flatMap(({ start, end }) => {
    if (end - start < 0.7 * textHeight || end - start > 1.6 * textHeight) return [];
    const [fill, below] = [medianColour(rowAt(start - 1)), medianColour(rowAt(end))];
    if (Math.min(distance(fill, paper), distance(below, paper)) < 22 || distance(fill, below) > 60) return [];

    const isFilled = (x: number) =>
      [start - 1, end].some((y) => distance(picture.at(x, y), fill) < 0.4 * distance(fill, paper));
    const margin = Math.round(4 * textHeight);
    const [from, to] = [Math.max(0, strip.left - margin), Math.min(picture.width, strip.right + margin)];
    const middle = (strip.left + strip.right) / 2;
    const box = runsOf(from, to, isFilled).find((run) => run.start <= middle && middle < run.end);
    if (!box) return [];

    // Text leaves some of each column of pixels filled. A tick or an icon at the box's side is not part of it.
    const isInked = (x: number) =>
      picture
        .sample({ left: x, right: x + 1, top: start, bottom: end })
        .some((colour) => Math.abs(luma(colour) - luma(fill)) > 45);
    const glyphs = runsOf(box.start, box.end, isInked).filter((run) => run.start > box.start && run.end < box.end);
    const standsApart = (run: Run, index: number) =>
      run.start - (glyphs[index - 1]?.end ?? run.start) > 0.9 * textHeight;
    const first =
      glyphs.findLast((run, index) => run.start < strip.left + textHeight && standsApart(run, index)) ?? glyphs[0];
    const last = glyphs.at(-1);
    if (!first || !last) return [];
    const text = { left: first.start, right: last.end, top: start, bottom: end };
    return { text, left: box.start, right: box.end, fill };
  });
}
