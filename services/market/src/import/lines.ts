import { RefusalError } from "@tickwell/core/errors";

const MAX_LINE_LENGTH = 64 * 1024;
/** Python on Windows writes two CRs. Those at the very end are kept back, since their LF may be in the next chunk. */
const LINE_END = /\r{0,2}\n|\r(?!\r?$)/;

/** Each call starts the file again. */
export type Source = () => AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

export function unreadable(problem: string, line?: number): RefusalError {
  return new RefusalError("unreadable", `${line === undefined ? "" : `Line ${line}: `}${problem} Nothing was stored.`);
}

/** For a message. */
export function quoted(cell: string): string {
  return JSON.stringify(cell.length > 40 ? `${cell.slice(0, 40)}…` : cell);
}

/** A text file's lines, some thousands at a time, whatever its encoding and its line ends. */
export async function* linesOf(source: Source): AsyncGenerator<string[]> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let rest = "";
  for await (const chunk of source()) {
    decoder ??= new TextDecoder(encodingOf(chunk));
    const text = rest + decoder.decode(chunk, { stream: true });
    const lines = text.split(text.includes("\r") ? LINE_END : "\n");
    if (lines.some((line) => line.length > MAX_LINE_LENGTH))
      throw unreadable(`A line is over ${MAX_LINE_LENGTH} characters, so this is not a CSV file.`);
    rest = lines.pop() ?? "";
    yield lines;
  }
  yield [rest + (decoder?.decode() ?? "")];
}

function encodingOf(start: Uint8Array): string {
  const head = Buffer.from(start.subarray(0, 4)).toString("hex");
  if (head === "504b0304")
    throw unreadable("This is a ZIP archive or an Excel workbook. Unpack it, or save it as CSV.");
  if (head.startsWith("1f8b")) throw unreadable("This file is compressed with gzip. Unpack it first.");
  if (head === "d0cf11e0") throw unreadable("This is an Excel workbook. Save it as CSV.");
  if (/^(fffe|..00..00)/.test(head)) return "utf-16le";
  return /^(feff|00..00)/.test(head) ? "utf-16be" : "utf-8";
}

/** A row's cells, unquoted. No cell of a candle holds a line break, so a line is a row. " " is any run of spaces. */
export function cellsOf(line: string, separator: string): string[] {
  // A date keeps the clock that follows it.
  if (separator === " ") return line.trim().split(/(?<!\d{4}-\d\d-\d\d) +| +(?!\d\d?:| )/);
  if (!line.includes('"')) return line.split(separator);
  const cells = [""];
  for (const [place, part] of line.split('"').entries()) {
    const [first = "", ...others] = place % 2 === 1 ? [part] : part.split(separator);
    cells.push(`${cells.pop()}${first}`);
    for (const other of others) cells.push(other);
  }
  return cells;
}
