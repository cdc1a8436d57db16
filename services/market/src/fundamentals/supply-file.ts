import { nameOf, SEPARATORS } from "../import/layout.ts";
import { cellsOf, linesOf, quoted, unreadable } from "../import/lines.ts";
import { type DecimalMark, isAbsent, markOf, readNumber } from "../import/numbers.ts";

const NAMES = {
  symbol: ["symbol", "ticker", "asset", "coin"],
  circulating_supply: ["circulatingsupply", "circulating", "supply"],
  total_supply: ["totalsupply"],
  max_supply: ["maxsupply", "maximumsupply"],
};

export interface SupplyRow {
  line: number;
  symbol: string;
  circulating_supply: number | null;
  total_supply: number | null;
  max_supply: number | null;
}

/** A CSV file with a row for each asset. It is read as leniently as a file of candles. */
export async function readSupplyFile(file: Buffer, given: DecimalMark | undefined): Promise<SupplyRow[]> {
  const lines = (await Array.fromAsync(linesOf(() => [file]))).flat();
  const { index, separator, names } = findHeader(lines);
  const cellIn = (cells: string[], kind: keyof typeof NAMES): string =>
    cells[names.findIndex((name) => NAMES[kind].includes(name))]?.trim() ?? "";
  const rows = lines
    .map((text, n) => ({ line: n + 1, cells: cellsOf(text, separator) }))
    .filter(({ line, cells }) => line > index + 1 && cells.some((cell) => cell.trim() !== ""));

  const amounts = rows.flatMap(({ cells }) =>
    (["circulating_supply", "total_supply", "max_supply"] as const).map((kind) => cellIn(cells, kind)),
  );
  const doubtful = amounts.find((cell) => markOf(cell) === "either" && !(separator === "," && cell.includes(".")));
  const mark = given ?? amounts.map(markOf).find((found) => found === "point" || found === "comma");
  if (!mark && doubtful)
    throw unreadable(
      `In ${quoted(doubtful)}, the mark could be for decimals or for thousands. Set decimal to point or comma.`,
    );

  return rows.map(({ line, cells }) => {
    if (cells.slice(names.length).some((cell) => cell.trim() !== ""))
      throw unreadable("It has more cells than the header.", line);
    const amount = (kind: keyof typeof NAMES): number | null => {
      const cell = cellIn(cells, kind);
      const value = isAbsent(cell) || cell === "∞" ? 0 : readNumber(cell, mark ?? "point");
      if (!(value >= 0 && value < 1e30)) throw unreadable(`The ${kind} cannot be ${quoted(cell)}.`, line);
      return value || null;
    };
    const [circulating_supply, total_supply, max_supply] = [
      amount("circulating_supply"),
      amount("total_supply"),
      amount("max_supply"),
    ];
    return { line, symbol: cellIn(cells, "symbol"), circulating_supply, total_supply, max_supply };
  });
}

function findHeader(lines: string[]): { index: number; separator: string; names: string[] } {
  for (const [index, line] of lines.slice(0, 100).entries()) {
    for (const separator of SEPARATORS) {
      const names = cellsOf(line, separator).map(nameOf);
      const has = (known: string[]): boolean => names.some((name) => known.includes(name));
      if (has(NAMES.symbol) && has(NAMES.circulating_supply)) return { index, separator, names };
    }
  }
  throw unreadable(
    "The file needs a header with symbol and circulating_supply. total_supply and max_supply are optional.",
  );
}
