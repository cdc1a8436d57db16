// Finds where text may be, without reading it. OCR is slow, so it is shown only the few words that matter.
import { around, heightOf, type Picture, widthOf } from "./picture.ts";
import type { Box } from "./reading.ts";

const MIN_CONTRAST = 40;
const MIN_TEXT_HEIGHT = 5;
const MAX_TEXT_HEIGHT = 90;
/** A dense page has a few thousand. Past this the picture is noise or a photograph, and has no words. */
const MAX_GLYPHS = 20_000;

export interface Word extends Box {
  glyphs: Box[];
}

export function findWords(picture: Picture): Word[] {
  const glyphs = blotsOf(inkOf(picture), picture.width).filter((blot) => {
    const height = heightOf(blot);
    return height >= MIN_TEXT_HEIGHT && height <= MAX_TEXT_HEIGHT && widthOf(blot) < 12 * height;
  });
  if (glyphs.length > MAX_GLYPHS) return [];

  const words: Word[] = [];
  let open: Word[] = [];
  for (const glyph of glyphs.sort((a, b) => a.left - b.left)) {
    // The gap may hold a decimal point, which is too small to be a glyph.
    open = open.filter((word) => glyph.left - word.right <= 1.25 * heightOf(word));
    const word = open.find((word) => isLevel(word, glyph));
    if (word) {
      word.glyphs.push(glyph);
      Object.assign(word, around([word, glyph]));
    } else {
      words.push({ ...glyph, glyphs: [glyph] });
      open.push(words.at(-1) as Word);
    }
  }
  return words;
}

function isLevel(word: Box, glyph: Box): boolean {
  const shared = Math.min(word.bottom, glyph.bottom) - Math.max(word.top, glyph.top);
  return shared >= 0.55 * Math.max(heightOf(word), heightOf(glyph));
}

/** What stands out from the usual shade of its own column of pixels. So panels and upright rules are no ink. */
function inkOf({ lumas, width, height }: Picture): Uint8Array {
  const ink = new Uint8Array(lumas.length);
  const bandHeight = Math.ceil(height / Math.min(4, Math.ceil(height / 200)));
  for (let top = 0; top < height; top += bandHeight) {
    const bottom = Math.min(height, top + bandHeight);
    const counts = new Uint32Array(width * 32);
    for (let y = top; y < bottom; y += 3) {
      for (let x = 0; x < width; x++) (counts[x * 32 + ((lumas[y * width + x] as number) >> 3)] as number)++;
    }
    const papers = Uint8Array.from({ length: width }, (_, x) => {
      const shades = counts.subarray(x * 32, x * 32 + 32);
      return shades.indexOf(Math.max(...shades)) * 8 + 4;
    });
    for (let y = top; y < bottom; y++) {
      for (let x = 0, at = y * width; x < width; x++, at++) {
        if (Math.abs((lumas[at] as number) - (papers[x] as number)) >= MIN_CONTRAST) ink[at] = 1;
      }
    }
  }
  return ink;
}

/** The box of each patch of touching ink. It uses the ink up. */
function blotsOf(ink: Uint8Array, width: number): Box[] {
  const blots: Box[] = [];
  const stack: number[] = [];
  for (let seed = ink.indexOf(1); seed >= 0; seed = ink.indexOf(1, seed)) {
    const blot = { left: width, right: 0, top: Math.floor(seed / width), bottom: 0 };
    ink[seed] = 0;
    for (let at: number | undefined = seed; at !== undefined; at = stack.pop()) {
      const x = at % width;
      const y = (at - x) / width;
      blot.left = Math.min(blot.left, x);
      blot.right = Math.max(blot.right, x + 1);
      blot.bottom = Math.max(blot.bottom, y + 1);
      for (let row = Math.max(0, y - 1); row <= y + 1; row++) {
        for (let column = Math.max(0, x - 1); column <= Math.min(width - 1, x + 1); column++) {
          const next = row * width + column;
          if (next >= ink.length || ink[next] !== 1) continue;
          ink[next] = 0;
          stack.push(next);
        }
      }
    }
    if (blot.bottom - blot.top > 1) blots.push(blot);
  }
  return blots;
}
