/** What the mark in "1,250" or "1.250" is. Every other number shows that for itself. */
export type Mark = "thousands" | "decimal";

const MULTIPLES: Record<string, number> = { K: 3, k: 3, M: 6, B: 9 };
const NUMBER = /^\$?(\d(?:[\d.,]*\d)?)([KkMB]?)\$?$/;
const GROUPED = /^[1-9]\d{0,2}([.,]\d{3})+$/;

/** The price that a label shows, or undefined if it is a percentage, a time or no number at all. */
export function parsePrice(text: string, mark: Mark): number | undefined {
  // An axis's tick, read as a dash, goes too: no price is negative.
  const [, digits, suffix] = NUMBER.exec(text.replace(/\s|^[-.,\s]+|[-.,\s]+$/g, "")) ?? [];
  if (digits === undefined) return undefined;
  const groups = digits.split(/[.,]/);
  // OCR takes commas and points for each other, so the count of digits decides, and not which mark it saw.
  const hasFraction = groups.length > 1 && (suffix || mark === "decimal" || !GROUPED.test(digits));
  const fraction = hasFraction ? groups.pop() : "0";
  if (groups.slice(1).some((group) => group.length !== 3) || /^0\d/.test(groups.join(""))) return undefined;
  return Number(`${groups.join("")}.${fraction}e${MULTIPLES[suffix ?? ""] ?? 0}`);
}

/** What a tag may say, when its price is known to be `near`: as written, or with a point that OCR lost. */
export function readingsOf(text: string, mark: Mark, near: number): number[] {
  const written = [parsePrice(text, mark), parsePrice(text, "decimal")].filter((price) => price !== undefined);
  if (!/^[\d.,]{3,}$/.test(text)) return written;
  const digits = text.replace(/\D/g, "");
  return [...written, Number(`${digits}e${Math.round(Math.log10(near / Number(digits)))}`)];
}

/** For an axis that fits both ways. With no other sign, its numbers are taken to be written as in English. */
export function likelierMark(labels: readonly string[], tags: readonly string[]): Mark {
  const share = (pattern: RegExp) => labels.filter((text) => pattern.test(text)).length / labels.length;
  const digitsIn = (text: string) => text.replace(/\D/g, "").length;
  // Decimals are padded with zeros only as far as the price's precision, and no tag has more than that.
  const isTagFiner = share(/0$/) > 0.8 && tags.some((tag) => labels.every((label) => digitsIn(tag) > digitsIn(label)));
  const isGroupedTwice = [...labels, ...tags].some((text) => /([.,])\d{3}\1\d{3}$/.test(text));
  // Blur turns many commas into points, but few points into commas.
  return isTagFiner || share(/,\d{3}$/) > 0.3 || isGroupedTwice ? "thousands" : "decimal";
}
