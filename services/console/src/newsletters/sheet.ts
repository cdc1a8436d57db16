// A table of text, as spreadsheets save it: in any usual encoding, with any usual separator, under any title.
import { setImmediate as breathe } from "node:timers/promises";
import { RefusalError } from "@tickwell/core/errors";
import { CsvError, parse } from "csv-parse";

const SEPARATORS = [",", ";", "\t", "|"];
const MAX_TITLE_LINES = 50;
const MAX_ROW_LENGTH = 32_000;
/** Other requests are answered between pieces of this length. */
const PIECE_BYTES = 16_384;

export interface SheetRow {
  line: number;
  cells: string[];
}

export const unreadable = (detail: string): RefusalError => new RefusalError("unreadable", detail);

/** `isGuessed` if it is not Unicode, since a file does not say which older encoding it has. */
export function decode(file: Uint8Array): { text: string; isGuessed: boolean } {
  const start = Buffer.from(file.subarray(0, 4)).toString("hex");
  if (/^(504b0304|d0cf11e0|1f8b)/.test(start)) throw unreadable("This is a workbook or an archive. Save it as CSV.");
  const encoding = /^(fffe|..00..00)/.test(start) ? "utf-16le" : /^(feff|00..00)/.test(start) ? "utf-16be" : "utf-8";
  const tidy = (text: string): string =>
    text
      .replace(/\r+\n?/g, "\n")
      .replace(/^\ufeff/gm, "")
      .replaceAll("\x1a", "");
  try {
    return { text: tidy(new TextDecoder(encoding, { fatal: true }).decode(file)), isGuessed: false };
  } catch {
    if (encoding !== "utf-8") throw unreadable("The file is cut short, or is not text. Save it as CSV UTF-8.");
    return { text: tidy(new TextDecoder("windows-1252").decode(file)), isGuessed: true };
  }
}

/** The first line that has a cell which `isWanted`, and the separator that cuts it into the most cells. */
export function findLine(
  text: string,
  isWanted: (cell: string) => boolean,
): { line: number; separator: string } | undefined {
  for (const [index, line] of text.split("\n", MAX_TITLE_LINES).entries()) {
    const cellsBy = (separator: string): string[] => line.slice(0, MAX_ROW_LENGTH).split(separator);
    const [separator] = SEPARATORS.filter((each) => cellsBy(each).some(isWanted)).sort(
      (a, b) => cellsBy(b).length - cellsBy(a).length,
    );
    if (separator) return { line: index + 1, separator };
  }
  return undefined;
}

/** From that line on. */
export async function* rowsOf(
  text: string,
  { line, separator }: { line: number; separator: string },
): AsyncGenerator<SheetRow> {
  const title = text.split("\n", line - 1).reduce((length, each) => length + each.length + 1, 0);
  const bytes = Buffer.from(text.slice(title));
  const rows: SheetRow[] = [];
  let next = line;
  const parser = parse({
    ...{ delimiter: separator, record_delimiter: "\n", max_record_size: MAX_ROW_LENGTH },
    ...{ relax_column_count: true, relax_quotes: true, ltrim: true },
    on_record(cells: string[], { lines }) {
      rows.push({ line: next, cells });
      next = line + lines;
      return null;
    },
  }).on("error", () => {});
  try {
    for (let start = 0; start < bytes.length; start += PIECE_BYTES) {
      const piece = bytes.subarray(start, start + PIECE_BYTES);
      await new Promise<void>((resolve, reject) => {
        const done = (error?: Error | null): void => (error ? reject(error) : resolve());
        if (start + PIECE_BYTES < bytes.length) parser.write(piece, done);
        else parser.end(piece, done);
      });
      yield* rows.splice(0);
      await breathe();
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw unreadable(`Line ${next} has a quote that is not closed, or is over ${MAX_ROW_LENGTH} characters long.`);
  }
}
