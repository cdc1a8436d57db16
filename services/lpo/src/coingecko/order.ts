// What a call to /simple/price asks for, read and checked.
import { Refusal } from "@tickwell/core/errors";
import { readFlag } from "../prices/query.ts";
import type { Coins, Lookup } from "./coins.ts";

export const MAX_COINS = 515;
const MAX_SYMBOLS_WITH_ALL = 50;
/** Coins times currencies, of those that we know. It bounds the work that one request can cause. */
export const MAX_PAIRS = 10_000;
export const MAX_PRECISION = 18;

/** In order of precedence. */
const LOOKUPS: Lookup[] = ["ids", "names", "symbols"];
/** What each flag adds to a currency's name. */
const FIGURES = {
  include_market_cap: "_market_cap",
  include_24hr_vol: "_24h_vol",
  include_24hr_change: "_24h_change",
} as const;
const FLAGS = [...Object.keys(FIGURES), "include_last_updated_at"];

export type Query = Record<string, unknown>;

export interface Order {
  /** From the name that the answer gives each, to its ticker. */
  coins: Map<string, string>;
  /** The same. The dollar has no ticker. */
  currencies: Map<string, string | null>;
  suffixes: (typeof FIGURES)[keyof typeof FIGURES][];
  withTime: boolean;
  /** Decimal places. Undefined for all of them. */
  precision: number | undefined;
}

/** Coins and currencies that we do not know are left out, as CoinGecko leaves them out. */
export function readOrder(query: Query, known: Coins): Order | Refusal {
  const wanted = readList(query.vs_currencies, "vs_currencies");
  if (wanted.length === 0) return invalid("Missing parameter vs_currencies");
  const lookup = LOOKUPS.find((name) => readList(query[name], name).length > 0);
  if (!lookup) return invalid("Missing parameter ids, names or symbols");
  const names = readList(query[lookup], lookup);

  const tokens = readWord(query.include_tokens) || "top";
  if (tokens !== "top" && tokens !== "all") return invalid("include_tokens must be top or all.");
  const most = lookup === "symbols" && tokens === "all" ? MAX_SYMBOLS_WITH_ALL : MAX_COINS;
  if (names.length > most) return invalid(`Ask for at most ${most} ${lookup} at a time, not ${names.length}.`);

  const places = readWord(query.precision) || "full";
  if (places !== "full" && !(/^\d+$/.test(places) && Number(places) <= MAX_PRECISION)) {
    return invalid(`precision must be full, or from 0 to ${MAX_PRECISION}.`);
  }
  const flag = (name: string): boolean | undefined => readFlag(readWord(query[name]) || undefined);
  const unreadable = FLAGS.find((name) => flag(name) === undefined);
  if (unreadable) return invalid(`${unreadable} must be true or false.`);

  const coins = tickersOf(names, known[lookup]);
  const currencies: Order["currencies"] = new Map();
  for (const name of wanted) {
    const ticker = name === "usd" ? null : known.currencies.get(name);
    if (ticker !== undefined) currencies.set(name, ticker);
  }
  if (coins.size * currencies.size > MAX_PAIRS) {
    return invalid(
      `That is ${coins.size} coins in ${currencies.size} currencies. Ask for at most ${MAX_PAIRS} prices.`,
    );
  }
  return {
    coins,
    currencies,
    suffixes: Object.entries(FIGURES).flatMap(([name, suffix]) => (flag(name) ? [suffix] : [])),
    withTime: flag("include_last_updated_at") === true,
    precision: places === "full" ? undefined : Number(places),
  };
}

function tickersOf(names: string[], known: Map<string, string>): Map<string, string> {
  const tickers = new Map<string, string>();
  for (const name of names) {
    const ticker = known.get(name.toLowerCase());
    if (ticker) tickers.set(name, ticker);
  }
  return tickers;
}

/** As people type it, or as a program prints it: `['bitcoin', 'ethereum']`. Only names keep their spaces and case. */
function readList(value: unknown, parameter: string): string[] {
  const text = [value ?? []]
    .flat()
    .join()
    .normalize("NFKC")
    .replaceAll(/[\p{Cf}[\]"'“”‘’$]/gu, "")
    .replaceAll(/\p{Pd}/gu, "-");
  const items =
    parameter === "names"
      ? text.split(/[,;\n]/).map((name) => name.replaceAll(/\s+/g, " ").trim())
      : text.toLowerCase().split(/[\s,;()]/);
  return [...new Set(items)].filter((item) => item !== "");
}

/** A parameter that is given twice with one value is given once. */
export function readWord(value: unknown): string {
  return readList(value, "word").join();
}

function invalid(detail: string): Refusal {
  return new Refusal("invalid_request", detail);
}
