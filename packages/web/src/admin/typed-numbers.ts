const GROUPED = /^[1-9]\d{0,2}([,_\s]\d{3})+$/;

/** A number as people type it, such as "50,000". A blank is null. What could mean two things is refused by `label`. */
export function readNumber(label: string, typed: string, decimals = 0): number | null {
  if (typed.trim() === "") return null;
  const [whole = "", fraction = "", ...more] = typed.trim().split(".");
  const isPlain = /^\d*$/.test(whole) || GROUPED.test(whole);
  const value = Number(`${whole.replaceAll(/\D/g, "")}.${fraction}`);
  if (isPlain && more.length === 0 && /^\d*$/.test(fraction) && fraction.length <= decimals && !Number.isNaN(value))
    return value;
  const wanted =
    decimals === 0
      ? "a whole number, such as 1,000"
      : `a number with a point and at most ${decimals} decimals, such as 2.5`;
  throw new Error(`${label} must be ${wanted}, not “${typed.trim()}”.`);
}

export function requireNumber(label: string, typed: string, decimals = 0): number {
  const value = readNumber(label, typed, decimals);
  if (value === null) throw new Error(`${label} needs a number.`);
  return value;
}
