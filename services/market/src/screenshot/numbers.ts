/** What the mark in "1,250" or "1.250" is. Every other number shows that for itself. */
export const MARKS = ["thousands", "decimal"] as const;
export type Mark = (typeof MARKS)[number];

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

/** For an axis that fits both ways: what its other numbers show the mark to be, if they do. */
export function provenMark(labels: readonly string[], tags: readonly string[]): Mark | undefined {
  const all = [...labels, ...tags];
  const share = (pattern: RegExp) => labels.filter((text) => pattern.test(text)).length / labels.length;
  const digitsIn = (text: string) => text.replace(/\D/g, "").length;
  // Decimals are padded with zeros only as far as the price's precision, and no tag has more than that.
  const isTagFiner = share(/0$/) > 0.8 && tags.some((tag) => labels.every((label) => digitsIn(tag) > digitsIn(label)));
  if (isTagFiner || all.some((text) => /([.,])\d{3}\1\d{3}$/.test(text))) return "thousands";

  // Such as the 80.00 of an indicator's pane.
  const point = sharedMark(all.filter((text) => /^\d+[.,]\d{1,2}$/.test(text)));
  const own = sharedMark(labels.filter((text) => GROUPED.test(text)));
  // Blur turns commas into points, so points alone prove nothing.
  if (!point || !own || (point === "." && own === ".")) return undefined;
  return own === point ? "decimal" : "thousands";
}

/** The comma or the point that two or more numbers all have. */
function sharedMark(numbers: readonly string[]): string | undefined {
  return numbers.length < 2 ? undefined : [",", "."].find((mark) => numbers.every((text) => text.includes(mark)));
}
