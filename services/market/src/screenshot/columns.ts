import { around, heightOf, median, middleOf, widthOf } from "./picture.ts";
import type { Box } from "./reading.ts";
import type { Word } from "./words.ts";

/** Words of one size, one under another: an axis, or perhaps an order book. */
export interface Column extends Box {
  /** From the top. */
  words: Word[];
  textHeight: number;
}

/** Text heights from one row to the next: the least that is usual on an axis, and the most in a table. */
const AXIS_SPACING = 3.2;
const TABLE_SPACING = 2.5;

/** The likeliest to be an axis comes first. */
export function findColumns(all: readonly Word[]): Column[] {
  const words = all.filter(isNumberShaped).sort((a, b) => a.top - b.top);
  const found = (["left", "right"] as const).flatMap((edge) => {
    const sorted = words.toSorted((a, b) => a[edge] - b[edge]);
    return sorted.map((seed, index) => {
      const slack = Math.max(2, 0.35 * heightOf(seed));
      // The nearest few hundred are enough, and keep a wall of text from costing the square of its words.
      const aligned = sorted
        .slice(Math.max(0, index - 150), index + 150)
        .filter((word) => Math.abs(word[edge] - seed[edge]) <= slack && isSameSize(word, seed));
      return aligned.sort((a, b) => a.top - b.top);
    });
  });

  const taken = new Set<Word>();
  return found
    .filter((members) => members.length >= 3)
    .map((members) => ({ members, likeness: likenessOf(members) }))
    .sort((a, b) => b.likeness - a.likeness)
    .flatMap(({ members }) => {
      if (members.filter((word) => taken.has(word)).length > members.length / 2) return [];
      for (const word of members) taken.add(word);
      return { ...around(members), words: members, textHeight: median(members.map(heightOf)) };
    });
}

/** An order book's prices fall evenly down the page too, and only its tight rows give it away. */
export function mayBeAxis({ words, textHeight }: Column): boolean {
  return median(gapsOf(words)) >= TABLE_SPACING * textHeight;
}

function gapsOf(words: readonly Word[]): number[] {
  return words.slice(1).map((word, index) => middleOf(word) - middleOf(words[index] as Word));
}

function isNumberShaped(word: Word): boolean {
  const aspect = widthOf(word) / heightOf(word);
  return aspect >= 0.5 && aspect <= 16;
}

function isSameSize(a: Box, b: Box): boolean {
  return Math.abs(heightOf(a) - heightOf(b)) <= Math.max(2, 0.25 * heightOf(b));
}

/** The height that it covers with words of like width, well spaced. */
function likenessOf(words: readonly Word[]): number {
  const gaps = gapsOf(words);
  const [gap, width] = [median(gaps), median(words.map(widthOf))];
  const covered = gaps.reduce((sum, each) => sum + Math.min(each, 1.5 * gap), 0);
  const alike = words.filter((word) => Math.abs(widthOf(word) - width) <= 0.25 * width).length;
  const textHeight = median(words.map(heightOf));
  const airiness = Math.min(1, gap / textHeight / AXIS_SPACING);
  return covered * airiness ** 3 * Math.min(1, alike / 6) * Math.min(1, width / textHeight / 2);
}
