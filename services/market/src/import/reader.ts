// A file is read twice: only as far as it takes to learn its notation, and then for its candles.
import type { Candle } from "@tickwell/analytics";
import { findLayout, HEAD_LINES, type Layout, nameOf } from "./layout.ts";
import { cellsOf, linesOf, quoted, type Source, unreadable } from "./lines.ts";
import { type DecimalMark, isAbsent, markOf, readNumber, startsWithDigit } from "./numbers.ts";
import { askForOrder, type DateOrder, type FoundOrder, OrderFinder, readTime } from "./times.ts";

const PRICES = ["open", "high", "low", "close"] as const;
/** Before Bitcoin, a time was read in the wrong unit. */
const EARLIEST_MS = Date.UTC(2009, 0);
/** An open or a close this far outside its candle's range, as a share, is a source's rounding. */
const ROUNDING = 1e-6;

/** What the file may leave in doubt. */
export interface Hints {
  date_order?: DateOrder | undefined;
  decimal?: DecimalMark | undefined;
  volume?: "base" | "quote" | undefined;
}

export interface FileCandle extends Candle {
  line: number;
}

interface Notation {
  order: FoundOrder;
  mark: DecimalMark;
}

interface Row {
  line: number;
  cells: string[];
}

/** Reads the candles of one CSV file, in the file's order. */
export class CandleReader {
  /** The symbol that its rows name, if they do. */
  symbol: string | undefined;
  readonly #source: Source;
  readonly #layout: Layout;
  readonly #notation: Notation;
  readonly #isVolumeInDollars: boolean;
  #notesFrom: number | undefined;
  readonly #without = { prices: 0, volume: 0 };

  static async open(source: Source, hints: Hints): Promise<CandleReader> {
    let head: string[] = [];
    for await (const lines of linesOf(source)) {
      head = head.concat(lines);
      if (head.length >= HEAD_LINES) break;
    }
    const layout = findLayout(head.slice(0, HEAD_LINES));
    return new CandleReader(source, layout, await findNotation(source, layout, hints), hints);
  }

  private constructor(source: Source, layout: Layout, notation: Notation, hints: Hints) {
    this.#source = source;
    this.#layout = layout;
    this.#notation = notation;
    this.#isVolumeInDollars = hints.volume ? hints.volume === "quote" : layout.isVolumeInDollars;
  }

  async *candles(nowMs: number): AsyncGenerator<FileCandle[]> {
    const onNotes = (line: number): void => {
      this.#notesFrom = line;
    };
    for await (const rows of rowsOf(this.#source, this.#layout, onNotes)) {
      yield rows.map((row) => this.#read(row, nowMs)).filter((candle) => candle !== undefined);
    }
  }

  /** Once all is read. */
  get warnings(): string[] {
    const { prices, volume } = this.#without;
    const hasVolume = this.#layout.volume !== undefined;
    return [
      this.#notesFrom !== undefined &&
        `From line ${this.#notesFrom} on, the file has no candles. That part was left out.`,
      prices > 0 && `Rows with no prices were left out: ${prices}.`,
      !hasVolume && "The file has no volume, so it is stored as 0.",
      hasVolume && volume > 0 && `Rows with no volume were stored with 0: ${volume}.`,
      hasVolume &&
        this.#isVolumeInDollars &&
        "The volume is in dollars, so it was divided by each candle's typical price. To keep it as it is, set volume to base.",
    ].filter((warning) => warning !== false);
  }

  #read({ line, cells }: Row, nowMs: number): FileCandle | undefined {
    const layout = this.#layout;
    const time = readTime(timeIn(cells, layout), this.#notation.order);
    if (typeof time === "string") throw unreadable(time, line);
    if (time < EARLIEST_MS || time > nowMs) {
      throw unreadable(
        `The time ${quoted(timeIn(cells, layout))} is ${time > nowMs ? "in the future" : "before 2009"}.`,
        line,
      );
    }
    if (isAbsent(cells[layout.close] as string) && PRICES.every((name) => isAbsent(cells[layout[name]] as string))) {
      this.#without.prices++;
      return undefined;
    }
    const open = this.#number("open", cells[layout.open] as string, line);
    const high = this.#number("high", cells[layout.high] as string, line);
    const low = this.#number("low", cells[layout.low] as string, line);
    const close = this.#number("close", cells[layout.close] as string, line);
    if (high < low) throw unreadable(`The high, ${high}, is below the low, ${low}.`, line);
    const top = Math.max(open, close, high);
    const bottom = Math.min(open, close, low);
    if (top > high * (1 + ROUNDING) || bottom < low * (1 - ROUNDING)) {
      throw unreadable(
        `The open, ${open}, and the close, ${close}, must lie from the low, ${low}, to the high, ${high}.`,
        line,
      );
    }

    const symbol =
      layout.symbol === undefined ? undefined : nameOf(cells[layout.symbol] ?? "").toUpperCase() || undefined;
    this.symbol ??= symbol;
    if (symbol && symbol !== this.symbol) {
      throw unreadable(
        `It is of ${quoted(symbol)}, and earlier rows of ${quoted(this.symbol ?? "")}. Import one asset at a time.`,
        line,
      );
    }

    const traded = layout.volume === undefined ? "" : (cells[layout.volume] as string);
    const hasVolume = !isAbsent(traded);
    if (!hasVolume) this.#without.volume++;
    const volume = hasVolume
      ? this.#number("volume", traded, line) / (this.#isVolumeInDollars ? (high + low + close) / 3 : 1)
      : 0;
    return { line, time, open, high: top, low: bottom, close, volume };
  }

  #number(name: (typeof PRICES)[number] | "volume", cell: string, line: number): number {
    const { mark } = this.#notation;
    const value = readNumber(cell, mark);
    if (name === "volume" ? value >= 0 && value < 1e30 : value >= 1e-18 && value < 1e15) return value;
    if (!Number.isNaN(value)) throw unreadable(`The ${name} cannot be ${quoted(cell)}.`, line);
    throw unreadable(`The ${name} is ${quoted(cell)}, which is not a number with a decimal ${mark}.`, line);
  }
}

function timeIn(cells: string[], { time }: Layout): string {
  return time.length === 1
    ? (cells[time[0] as number] as string)
    : time.map((column) => cells[column]?.trim()).join(" ");
}

/** Without blank rows, comments, repeated headers and the notes below the last candle. */
async function* rowsOf(source: Source, layout: Layout, onNotes?: (line: number) => void): AsyncGenerator<Row[]> {
  const { separator, start, header, width, time, open, high, low, close, volume = 0 } = layout;
  const needed = 1 + Math.max(...time, open, high, low, close, volume);
  const headerName = header && nameOf(header);
  let line = 0;
  let note: { line: number; text: string } | undefined;
  for await (const lines of linesOf(source)) {
    const rows: Row[] = [];
    for (const text of lines) {
      if (++line <= start || (!startsWithDigit(text) && /^\s*#|^[\s,;|"\p{Cc}]*$/u.test(text))) continue;
      const cells = cellsOf(text, separator);
      const when = cells[time[0] ?? 0] ?? "";
      if (!(startsWithDigit(when) || /\d/.test(when)) || (cells.length < needed && /^\W*\p{L}/u.test(text))) {
        if (nameOf(text) !== headerName) note ??= { line, text };
        continue;
      }
      if (note) throw unreadable(`${quoted(note.text)} is not a candle.`, note.line);
      if (cells.length < needed || (cells.length > width && cells.slice(width).some((cell) => cell.trim() !== ""))) {
        throw unreadable(`It has ${cells.length} cells, where the file's other rows have ${width}.`, line);
      }
      rows.push({ line, cells });
    }
    yield rows;
  }
  if (note) onNotes?.(note.line);
}

async function findNotation(source: Source, layout: Layout, hints: Hints): Promise<Notation> {
  const columns = [...PRICES.map((name) => layout[name]), layout.volume ?? layout.close];
  const orders = new OrderFinder();
  let order: FoundOrder | undefined = hints.date_order;
  let mark = hints.decimal;
  let [doubtfulDate, doubtfulNumber] = ["", ""];
  for await (const rows of rowsOf(source, layout)) {
    for (const { cells } of rows) {
      doubtfulDate ||= timeIn(cells, layout);
      order ??= orders.see(timeIn(cells, layout));
      for (const cell of mark ? [] : columns.map((column) => cells[column] as string)) {
        const found = markOf(cell);
        if (found === "either") doubtfulNumber ||= cell;
        else mark ??= found;
      }
      if (order && mark) return { order, mark };
    }
  }

  order ??= orders.conclude();
  if (!order) throw unreadable(askForOrder(doubtfulDate));
  // Between commas, a point is a decimal point.
  if (!mark && doubtfulNumber && !(layout.separator === "," && doubtfulNumber.includes("."))) {
    throw unreadable(
      `In numbers such as ${quoted(doubtfulNumber)}, the mark could be for decimals or for thousands. Set decimal to point or comma.`,
    );
  }
  return { order, mark: mark ?? "point" };
}
