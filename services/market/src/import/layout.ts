// Which line is the header, what separates the cells, and which column is which.
import { cellsOf, unreadable } from "./lines.ts";
import { readNumber } from "./numbers.ts";
import { readTime } from "./times.ts";

export const SEPARATORS = [",", ";", "\t", "|", " "];
/** A header, or the first candle, must be among this many lines. */
export const HEAD_LINES = 100;

/** In lower case, with only letters and digits. Earlier names win. */
const NAMES = {
  time: "unix unixtimestamp unixtime opentime timeopen opentimestamp timeperiodstart datetime timestamp date datum fecha data time start starttime day week month ts t",
  open: "open openprice priceopen opening eröffnung eröffn apertura ouverture ouv abertura o",
  high: "high highprice pricehigh max hoch máximo plushaut máxima h",
  low: "low lowprice pricelow min tief mínimo plusbas mínima l",
  close:
    "close closeprice priceclose closelast closing last lastprice price schluss zuletzt cierre último dernier clôture c",
  symbol: "symbol ticker pair",
};
const BASE_VOLUME = /^(base|baseasset)?(volume|volumen|vol)(from|traded|base)?$|^v$/;
const QUOTE_VOLUME = /^(quote|quoteasset|total)volume$|^volume(usd[tc]?|busd|to|quote|currency)$/;
/** Yahoo's and CoinMarketCap's files have one of these, and give the volume in dollars without saying so. */
const DOLLAR_SOURCES = /^(adjclose|marketcap|stocksplits)$/;

export interface Layout extends Record<"open" | "high" | "low" | "close", number> {
  separator: string;
  /** The index of the first line that can be a candle. */
  start: number;
  /** A file made by joining several has it again further down. */
  header: string | undefined;
  width: number;
  /** One column, or a date's and a clock's. */
  time: number[];
  volume: number | undefined;
  isVolumeInDollars: boolean;
  symbol: number | undefined;
}

export function findLayout(lines: string[]): Layout {
  for (const [index, line] of lines.entries()) {
    // Where numbers have commas, a row can be cut into numbers at those too. The real separator leaves a time first.
    // So can a comma, if the digits before it pass for a zone, which is why it comes after those that no number holds.
    const leavingTime = [";", "\t", "|", ",", " "].filter((separator) => isTime(cellsOf(line, separator)[0] ?? ""));
    for (const separator of new Set([...leavingTime, ...SEPARATORS])) {
      const cells = cellsOf(line, separator);
      const layout = cells.length >= 5 && (named(lines, index, separator) ?? unnamed(lines, index, separator));
      if (layout) return layout;
    }
  }
  if (lines.every((line) => line.trim() === "")) throw unreadable("The file is empty.");
  throw unreadable(
    "No header names an open, a high, a low and a close, and no row starts with a time and four prices. Is this a CSV file of candles?",
  );
}

export function nameOf(cell: string): string {
  return cell
    .normalize("NFKC")
    .toLowerCase()
    .replaceAll(/[^\p{L}\p{N}]/gu, "");
}

function named(lines: string[], index: number, separator: string): Layout | undefined {
  const header = lines[index] as string;
  const cells = cellsOf(header, separator);
  // "Open (USD)" is the open, while "Volume (USD)" says what it is in.
  const names = cells.map((cell) => nameOf(cell).replace(/(?<=^(open|high|low|close|price))usdt?$|(?<=.)utc$/, ""));
  const columnsOf = (kind: keyof typeof NAMES): number[] =>
    NAMES[kind]
      .split(" ")
      .map((name) => names.indexOf(name))
      .filter((column) => column !== -1);
  const [open, high, low, close] = (["open", "high", "low", "close"] as const).map((kind) => columnsOf(kind)[0]);
  if (open === undefined || high === undefined || low === undefined || close === undefined) return undefined;

  // yfinance adds the ticker and the word Date as further header rows.
  const isFiller = (line: string): boolean => /^(ticker\b|date(time)?\W*$|\W*$)/i.test(line);
  const hasTickerRow = /^ticker\b/i.test(lines[index + 1] ?? "");
  const start = lines.findIndex((line, n) => n > index && !isFiller(line));
  const sample = cellsOf(lines[start] ?? "", separator);
  const times = columnsOf("time");
  const clock = times.find((column) => /^\s*\d{1,2}:\d\d/.test(sample[column] ?? ""));
  const time = [...times, 0].find((column) => isTime(sample[column] ?? "")) ?? times[0];
  if (time === undefined) throw unreadable("The header names no column of dates or times.", index + 1);

  const find = (test: (name: string) => boolean): number | undefined => names.findIndex(test) + 1 || undefined;
  const inCoins =
    find((name) => BASE_VOLUME.test(name)) ?? find((name) => /^volume(?!ma$)/.test(name) && !QUOTE_VOLUME.test(name));
  const volume = inCoins ?? find((name) => QUOTE_VOLUME.test(name));
  const isDay = !/:|^\d{9}/.test(sample[time] ?? "");
  return {
    ...{ separator, header, open, high, low, close, width: cells.length, symbol: columnsOf("symbol")[0] },
    start: start === -1 ? index + 1 : start,
    time: clock !== undefined && isDay ? [time, clock] : [time],
    volume: volume && volume - 1,
    isVolumeInDollars: !inCoins || hasTickerRow || names.some((name) => DOLLAR_SOURCES.test(name)),
  };
}

/** As exchanges' archives are: time, open, high, low, close and volume, with no header. */
function unnamed(lines: string[], index: number, separator: string): Layout | undefined {
  const cells = cellsOf(lines[index] as string, separator);
  const first = /^\s*(\d{1,2}:\d\d|\d{6}$)/.test(cells[1] ?? "") && cells[1]?.includes(":") ? 2 : 1;
  const prices = cells.slice(first, first + 4);
  const isNumber = (cell: string): boolean => readNumber(cell, "point") >= 0 || readNumber(cell, "comma") >= 0;
  if (!/^\W*\d/.test(cells[0] ?? "") && !isTime(cells[0] ?? "")) return undefined;
  if (prices.length < 4 || !prices.every(isNumber)) return undefined;

  const above = lines.slice(0, index).findLastIndex((line) => /\p{L}/u.test(line));
  const names = cellsOf(lines[above] ?? "", separator).filter((cell) => /\p{L}/u.test(cell));
  if (names.length >= 5 && separator !== " ") {
    throw unreadable(
      "The header must name the open, the high, the low and the close. Rename those columns.",
      above + 1,
    );
  }
  return {
    ...{ separator, start: index, header: undefined, width: cells.length, symbol: undefined, isVolumeInDollars: false },
    ...{ time: [0, 1].slice(0, first), open: first, high: first + 1, low: first + 2, close: first + 3 },
    volume: cells.length > first + 4 ? first + 4 : undefined,
  };
}

function isTime(cell: string): boolean {
  return [readTime(cell, "dmy"), readTime(cell, "mdy")].some((time) => typeof time === "number");
}
