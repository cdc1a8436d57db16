export type DecimalMark = "point" | "comma";

const SCALES: Record<string, number> = { "": 0, k: 3, m: 6, b: 9, t: 12 };
/** Marks that only ever group digits. The last is a no-break space in a Windows code page. */
const SPACER = String.raw`[\s'’_\uFFFD]`;
const SIGN = String.raw`(?:US\$|USDT?|\$|${SPACER})`;
/** Between digits, only a spacer of thousands is dropped: "12 34" has lost its decimal mark, and is not 1234. */
const NOISE = new RegExp(String.raw`^[='\s]+|^\+|(?<!\d)${SIGN}|${SIGN}(?!${SIGN}*\d)|${SPACER}(?=\d{3}(?!\d))`, "gi");
const MAX_LENGTH = 100;
/** A whole number of this many digits is exact, so one division by a power of ten rounds as `Number` does. */
const EXACT_DIGITS = 15;
const [POINT, ZERO] = [46, 48];
const PLAIN = /^\d+(?:\.\d+)?$/;

const formOf = (group: string, mark: string): RegExp =>
  new RegExp(
    `^(-?(?:\\d*|[1-9]\\d{0,2}(?:[${group}]\\d{2,3})*[${group}]\\d{3}))(?:[${mark}](\\d*))?(?:e([-+]?\\d+)|([kmbt]))?$`,
    "i",
  );
const FORMS = { point: formOf(",", "."), comma: formOf(".", ",") };

/** NaN unless the cell is a number with that decimal mark. It may have thousands separators, or end as 1.29M does. */
export function readNumber(cell: string, mark: DecimalMark): number {
  const short = mark === "point" ? readShort(cell) : Number.NaN;
  if (short >= 0) return short;
  if (mark === "point" && PLAIN.test(cell)) return Number(cell);
  const text = cell.trim();
  // Normalising would make a digit of a footnote's ².
  if (text.length > MAX_LENGTH || /\p{No}/u.test(text)) return Number.NaN;
  const [, whole = "", fraction = "", exponent, scale = ""] =
    FORMS[mark].exec(text.normalize("NFKC").replace(NOISE, "")) ?? [];
  if (!/\d/.test(whole + fraction)) return Number.NaN;
  // As text, since 1.29 times a million is not quite 1290000.
  return Number(`${whole.replaceAll(/[.,]/g, "")}.${fraction}0e${exponent ?? SCALES[scale.toLowerCase()]}`);
}

/** NaN unless it is just a few digits, with perhaps a point between them. Most cells are, and `Number` is far slower. */
export function readShort(cell: string): number {
  if (cell.length === 0 || cell.length > EXACT_DIGITS) return Number.NaN;
  let whole = 0;
  let scale = 0;
  for (let at = 0; at < cell.length; at++) {
    const code = cell.charCodeAt(at);
    if (code >= ZERO && code <= ZERO + 9) {
      whole = whole * 10 + (code - ZERO);
      scale *= 10;
    } else if (code === POINT && scale === 0 && at > 0 && at < cell.length - 1) {
      scale = 1;
    } else {
      return Number.NaN;
    }
  }
  return whole / (scale || 1);
}

export function startsWithDigit(text: string): boolean {
  const code = text.charCodeAt(0);
  return code >= ZERO && code <= ZERO + 9;
}

/** The only mark with which the cell is a number, "either" if it is a different one with each, or else nothing. */
export function markOf(cell: string): DecimalMark | "either" | undefined {
  const [point, comma] = [readNumber(cell, "point"), readNumber(cell, "comma")];
  if (Number.isNaN(point) !== Number.isNaN(comma)) return Number.isNaN(point) ? "comma" : "point";
  return Number.isNaN(point) || point === comma ? undefined : "either";
}

/** How sources write that they have no value. */
export function isAbsent(cell: string): boolean {
  return !startsWithDigit(cell) && /^(|-+|–|—|null|nan|n\/?a|#n\/a|none)$/i.test(cell.trim());
}
