/**
 * The place before a character that would start a formula, where an apostrophe keeps the cell text. A semicolon counts
 * as a start too, since spreadsheets in much of the world split a CSV there. Postgres reads this pattern as well.
 */
export const FORMULA_START = String.raw`(^|;)(?=[\s"]*[-=+@＝＋－＠])`;

/** So does a new line: a reader that splits at semicolons misses the quotes around it, and starts a row. */
const IN_ANY_LINE = new RegExp(FORMULA_START, "gm");

/** Someone's text, as a cell that no spreadsheet will run. */
export function asText(cell: string): string {
  return cell.replace(IN_ANY_LINE, "$1'");
}
