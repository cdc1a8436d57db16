// The pane of the picture that an axis measures.
import type { Axis } from "./axis.ts";
import type { Column } from "./columns.ts";
import { distance, heightOf, median, medianColour, type Picture } from "./picture.ts";
import type { Box } from "./reading.ts";

export type Side = "left" | "right";

/** The plot that lies on the given side of the axis, if there is room for one. */
export function findPlot(picture: Picture, axis: Axis, side: Side, columns: readonly Column[]): Box | undefined {
  const { strip, textHeight } = axis;
  const heights = axis.labels.filter(({ used }) => used).map(({ y }) => y);
  const span = { top: Math.round(Math.min(...heights)), bottom: Math.round(Math.max(...heights)) };
  // Another tall column of text ends the plot: a second axis, an order book, the next chart.
  const walls = columns.filter(({ words }) => {
    const beside = words.filter((word) => word.glyphs.length > 1 && word.bottom > span.top && word.top < span.bottom);
    const thirds = new Set(
      beside.map((word) => Math.floor((3 * Math.max(0, word.top - span.top)) / (span.bottom - span.top))),
    );
    return beside.length >= 5 && thirds.size === 3;
  });
  const near = nearEdge(picture, axis, side, span);
  const [left, right] =
    side === "left"
      ? [Math.max(0, ...walls.map((wall) => wall.right).filter((x) => x < strip.left)), near]
      : [near, Math.min(picture.width, ...walls.map((wall) => wall.left).filter((x) => x > strip.right))];
  if (right - left < 12 * textHeight) return undefined;

  const step = median(heights.slice(1).map((y, index) => y - (heights[index] as number)));
  const isDivider = (y: number) => dividesAt(picture, axis, { left, right, top: y, bottom: y + 1 });
  const walk = (from: number, direction: number) => {
    // A label or two at the end may be hidden or misread.
    const limit = Math.max(0, Math.min(picture.height, Math.round(from + direction * 3 * step)));
    let y = from;
    while (y !== limit && !isDivider(y)) y += direction;
    return y;
  };
  return { left, right, top: walk(span.top, -1), bottom: walk(span.bottom, 1) };
}

/** The axis's own rule, or else the side of its labels and tags. */
function nearEdge(picture: Picture, axis: Axis, side: Side, span: Pick<Box, "top" | "bottom">): number {
  const outward = side === "left" ? -1 : 1;
  const start = axis.strip[side] + outward * 2;
  const isRule = (x: number) => {
    const colours = picture.sample({ ...span, left: x, right: x + 1 });
    return colours.filter((colour) => distance(colour, axis.paper) > 8).length > 0.85 * colours.length;
  };
  for (let x = start; Math.abs(x - start) < 2.5 * axis.textHeight; x += outward) {
    if (!isRule(x)) continue;
    for (let depth = 1; depth < axis.textHeight / 3 && isRule(x + outward); depth++) x += outward;
    return side === "left" ? x : x + 1;
  }
  const sides = [start, ...axis.tags.map((tag) => tag[side])];
  return side === "left" ? Math.min(...sides) : Math.max(...sides);
}

/** A line between panes runs on through the axis, as grid lines do not. A level's line does too, but as its tag. */
function dividesAt(picture: Picture, { strip, paper, tags }: Axis, row: Box): boolean {
  if (tags.some(({ text, y }) => Math.abs(row.top - y) < 1.5 * heightOf(text))) return false;
  const inAxis = picture.row(row.top, strip.left, strip.right);
  const colour = medianColour(inAxis);
  const contrast = distance(colour, paper);
  const share = (colours: number[]) =>
    colours.filter((each) => distance(each, colour) < contrast / 2).length / colours.length;
  return contrast > 7 && share(inAxis) > 0.85 && share(picture.sample(row)) > 0.4;
}
