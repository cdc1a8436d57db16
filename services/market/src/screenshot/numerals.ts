// What Tesseract gets wrong in small numbers, and their pixels show plainly: slashed zeros, marks and subscripts.
import { median, type Run, runsOf } from "./picture.ts";
import type { Box } from "./reading.ts";

/** One line of black text on white. */
export interface Cutting {
  shades: Uint8Array;
  width: number;
  height: number;
}

type Kind = "0" | "digit" | "." | "," | "subscript" | "other";

const INK = 140;
/** A comma's tail is thinner than a pixel. */
const FAINT_INK = 190;

/** Redraws a number so that it is easier to read, and gives a function that mends what is then read. */
export function clarify(cutting: Cutting): (text: string) => string {
  const glyphs = glyphsOf(cutting);
  const tallest = Math.max(...glyphs.map(({ top, bottom }) => bottom - top));
  const tall = glyphs.filter(({ top, bottom }) => bottom - top > 0.75 * tallest);
  const line = { start: median(tall.map(({ top }) => top)), end: median(tall.map(({ bottom }) => bottom)) };
  const kinds = glyphs.map((glyph): Kind => {
    const kind = kindOf(glyph, line);
    return kind === "digit" && isZero(cutting, glyph) ? "0" : kind;
  });
  for (const [index, glyph] of glyphs.entries()) {
    if (kinds[index] === "0") clearInside(cutting, glyph);
    if (kinds[index] === "subscript") raise(cutting, glyph, line);
  }
  return (text) => mend(text, kinds);
}

function mend(text: string, kinds: readonly Kind[]): string {
  // Small prices are shortened: 0.0₄12 has four zeros after its point.
  if (kinds.includes("subscript")) {
    const [, zeros, rest] = /^\$?0[.,]?0([2-9])(\d+)$/.exec(text.replaceAll(" ", "")) ?? [];
    if (zeros) return `0.${"0".repeat(Number(zeros))}${rest}`;
    if (/^\$?0[.,]?0/.test(text)) return "";
  }
  const characters = [...text.replace(/[\s.,-]/g, "")];
  const marks = kinds.filter((kind) => kind === "." || kind === ",");
  const isAligned = characters.length === kinds.filter((kind) => kind === "digit" || kind === "0").length;
  const markCount = text.match(/[.,]/g)?.length ?? 0;
  if (isAligned && marks.length >= markCount) {
    const spelt = kinds.map((kind) => {
      if (kind === "." || kind === ",") return kind;
      const read = kind === "digit" || kind === "0" ? characters.shift() : "";
      return kind === "0" && read !== "B" ? kind : read;
    });
    return spelt.join("");
  }
  return marks.length === markCount ? text.replace(/[.,]/g, (mark) => marks.shift() ?? mark) : text;
}

function glyphsOf({ shades, width, height }: Cutting): Box[] {
  const isInk = (x: number, y: number, ink = INK) => (shades[y * width + x] as number) < ink;
  return runsOf(0, width, (x) => runsOf(0, height, (y) => isInk(x, y)).length > 0).map(({ start, end }) => {
    const rows = runsOf(0, height, (y) => runsOf(start, end, (x) => isInk(x, y, FAINT_INK)).length > 0);
    return { left: start, right: end, top: (rows[0] as Run).start, bottom: (rows.at(-1) as Run).end };
  });
}

function kindOf(glyph: Box, line: Run): Kind {
  const size = line.end - line.start;
  const [top, bottom] = [(glyph.top - line.start) / size, (glyph.bottom - line.start) / size];
  if (top < 0.2 && bottom > 0.8) return "digit";
  if (top > 0.25 && bottom > 1.08 && bottom - top > 0.5 && glyph.right - glyph.left > 0.3 * size) return "subscript";
  if (top < 0.6 || top > 1) return "other";
  return bottom > 1.08 ? "," : ".";
}

/** A zero is closed all round and widest at its waist, where an eight is pinched. */
function isZero({ shades, width }: Cutting, glyph: Box): boolean {
  const [across, down] = [glyph.right - glyph.left, glyph.bottom - glyph.top];
  if (across < 0.45 * down || across > 0.85 * down) return false;
  const inkAt = (x: number, y: number) => 255 - (shades[Math.floor(glyph.top + y * down) * width + x] ?? 255);
  const middle = (glyph.left + glyph.right) >> 1;
  const isClosed = [0.06, 0.94].every((y) => Math.max(inkAt(middle, y - 0.03), inkAt(middle, y + 0.03)) > 90);
  const isRound = (side: number, inward: number) => {
    const insets = [0.27, 0.35, 0.43, 0.5, 0.57, 0.65, 0.73].map((y) => {
      // How far in it takes to gather one pixel's worth of ink, to a fraction of a pixel.
      let [inset, gathered] = [-2, 0];
      for (; inset < across && gathered + inkAt(side + inward * inset, y) < 200; inset++)
        gathered += inkAt(side + inward * inset, y);
      return (inset + (200 - gathered) / Math.max(1, inkAt(side + inward * inset, y))) / across;
    });
    const [waist, ends] = [Math.max(...insets.slice(1, -1)), Math.max(insets[0] ?? 0, insets[6] ?? 0)];
    return waist < ends + 0.025 && Math.max(waist, ends) < 0.17;
  };
  return isClosed && isRound(glyph.left, 1) && isRound(glyph.right - 1, -1);
}

/** With a slash or a dot in it, a zero is read as 6 or 8. */
function clearInside({ shades, width }: Cutting, { left, right, top, bottom }: Box): void {
  for (let y = top; y < bottom; y++) {
    for (let x = left; x < right; x++) {
      const [across, down] = [(x + 0.5 - left) / (right - left) - 0.5, (y + 0.5 - top) / (bottom - top) - 0.5];
      if (Math.abs(across / 0.25) ** 3 + Math.abs(down / 0.35) ** 3 < 1) shades[y * width + x] = 255;
    }
  }
}

/** Stretches a glyph to the height of the line. */
function raise({ shades, width, height }: Cutting, glyph: Box, line: Run): void {
  const zoom = (glyph.bottom - glyph.top) / (line.end - line.start);
  for (let x = Math.max(0, glyph.left - 1); x < Math.min(width, glyph.right + 1); x++) {
    const column = Array.from({ length: height }, (_, y) => shades[y * width + x]);
    for (let y = 0; y < height; y++)
      shades[y * width + x] = column[Math.floor(glyph.top + (y - line.start) * zoom)] ?? 255;
  }
}
