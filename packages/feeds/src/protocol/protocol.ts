import type { ExchangeFeedRow } from "@tickwell/core/db";
import { messageOf } from "@tickwell/core/errors";
import { CANDLE_COLUMNS, CANDLE_INTERVALS, type CandleProtocol, candleProtocol, listFor } from "./candles.ts";
import { compilePath, type Path } from "./path.ts";
import { compileRule, type Rule } from "./rule.ts";
import { readPrice, readSize, readTradeId, timeReader } from "./values.ts";

/** How to talk to one exchange: its row, compiled into functions that do no I/O. */
export interface Protocol {
  row: ExchangeFeedRow;
  subscribeMessage(symbols: string[], id: number, nowMs: number): string;

  isTrade: Rule;
  tradesIn(frame: unknown): unknown[];
  symbolOf(trade: unknown): unknown;
  priceOf(trade: unknown): number | undefined;
  /** In the asset itself. 0 where it is not known. */
  sizeOf(trade: unknown): number;
  timeOf(trade: unknown): number | undefined;
  idOf(trade: unknown): string | number;

  isAck: Rule;
  /** Where an ack names its symbols. Without this, one ack stands for the whole request. */
  ackedSymbols: Path | undefined;
  isError: Rule;
  asksToReconnect: Rule;

  rest: RestProtocol | undefined;
  candles: (CandleProtocol & Pick<RestProtocol, "isError" | "isBusy">) | undefined;
}

export interface RestProtocol {
  urlFor(symbol: string): string;
  /** The likely symbol of a ticker that is not in the map, if this exchange is to be asked about those. */
  guessSymbol(ticker: string): string | undefined;
  isError: Rule;
  isBusy: Rule;
  priceOf(body: unknown): number | undefined;
  /** Absent where the answer does not say when its trade was. */
  timeOf: ((body: unknown) => number | undefined) | undefined;
}

type TextColumn = {
  [C in keyof ExchangeFeedRow]: ExchangeFeedRow[C] extends string | null ? C : never;
}[keyof ExchangeFeedRow];

const NEVER: Rule = () => false;

/** Throws an error that names the column, if the row cannot work. */
export function compileProtocol(row: ExchangeFeedRow): Protocol {
  function optional<T>(column: TextColumn, compile: (text: string) => T): T | undefined {
    const text = row[column]?.trim();
    try {
      return text ? compile(text) : undefined;
    } catch (error) {
      throw new Error(`${column}: ${messageOf(error)}`);
    }
  }
  function required<T>(column: TextColumn, compile: (text: string) => T): T {
    const compiled = optional(column, compile);
    if (compiled === undefined) throw new Error(`${column}: it is empty`);
    return compiled;
  }
  const rule = (column: TextColumn): Rule => optional(column, compileRule) ?? NEVER;

  required("ws_endpoint", (text) => checkUrl(text, ["ws:", "wss:"]));
  const symbolTemplate = required("symbol_template", (text) => expecting(text, /\{(SYMBOL|symbol)\}/, "{SYMBOL}"));
  const subscribeMessage = required("subscribe_template", (text) => compileSubscribe(text, symbolTemplate));
  const readTime = timeReader(row.timestamp_format);
  const price = required("price_path", compilePath).first;
  const time = required("timestamp_path", compilePath).first;
  const id = optional("trade_id_path", compilePath)?.first;

  const size = optional("size_path", compilePath)?.first;

  const symbolUrl = (text: string): string =>
    expecting(checkUrl(text, ["http:", "https:"]), /\{(SYMBOL|symbol)\}/, "{SYMBOL}");
  const restUrl = optional("rest_url", symbolUrl);
  const restRules = { isError: rule("rest_error_match"), isBusy: rule("rest_busy_match") };
  const restPrice = restUrl ? required("rest_price_path", compilePath) : undefined;
  const restTime = optional("rest_timestamp_path", compilePath);
  const restSymbol = optional("rest_symbol_template", (text) => expecting(text, /\{(ASSET|asset)\}/, "{ASSET}"));

  const candlesUrl = optional("candles_url", (text) => expecting(symbolUrl(text), /\{INTERVAL\}/, "{INTERVAL}"));
  const candles =
    candlesUrl &&
    candleProtocol({
      urlOf: (symbol) => fill(candlesUrl, "SYMBOL", symbol, encodeURIComponent),
      intervals: required("candles_intervals", (text) => listFor(CANDLE_INTERVALS, text)),
      rows: required("candles_path", compilePath),
      columns: required("candles_columns", (text) => listFor(CANDLE_COLUMNS, text).map(compilePath)),
      format: row.candles_time_format,
    });

  return {
    row,
    subscribeMessage,
    isTrade: required("trade_channel_match", compileRule),
    tradesIn: optional("array_path", compilePath)?.all ?? ((frame) => [frame]),
    symbolOf: required("symbol_path", compilePath).first,
    priceOf: (trade) => readPrice(price(trade)),
    sizeOf: (trade) => readSize(size?.(trade)) ?? 0,
    timeOf: (trade) => readTime(time(trade)),
    idOf: (trade) => readTradeId(id?.(trade)),
    isAck: rule("ack_match"),
    ackedSymbols: optional("ack_symbol_path", compilePath),
    isError: rule("error_match"),
    asksToReconnect: rule("reconnect_match"),
    rest:
      restUrl && restPrice
        ? {
            urlFor: (symbol) => fill(restUrl, "SYMBOL", symbol, encodeURIComponent),
            guessSymbol: (ticker) => restSymbol && fill(restSymbol, "ASSET", ticker, String),
            ...restRules,
            priceOf: (body) => readPrice(restPrice.first(body)),
            timeOf: restTime && ((body) => readTime(restTime.first(body))),
          }
        : undefined,
    candles: candles ? { ...candles, ...restRules } : undefined,
  };
}

/** Fills in `{ID}` and `{TIME}`, which any message may use. */
export function stampMessage(template: string, id: number, nowMs: number): string {
  return template.replaceAll("{ID}", String(id)).replaceAll("{TIME}", String(Math.floor(nowMs / 1000)));
}

function compileSubscribe(template: string, symbolTemplate: string): Protocol["subscribeMessage"] {
  expecting(template, /\{SYMBOLS\}/, "{SYMBOLS}");
  const escapeJson = (text: string): string => JSON.stringify(text).slice(1, -1);
  const message: Protocol["subscribeMessage"] = (symbols, id, nowMs) => {
    const list = symbols.map((symbol) => fill(symbolTemplate, "SYMBOL", symbol, escapeJson)).join();
    return stampMessage(template, id, nowMs).replaceAll("{SYMBOLS}", () => list);
  };
  const sample = message(["BTC"], 1, 0);
  try {
    JSON.parse(sample);
  } catch {
    throw new Error(`with symbol_template it gives ${sample}, which is not JSON`);
  }
  return message;
}

/** `{NAME}` becomes the value, and `{name}` the value in lower case. */
function fill(template: string, name: string, value: string, quote: (text: string) => string): string {
  return template
    .replaceAll(`{${name}}`, () => quote(value))
    .replaceAll(`{${name.toLowerCase()}}`, () => quote(value.toLowerCase()));
}

function expecting(text: string, pattern: RegExp, placeholder: string): string {
  if (!pattern.test(text)) throw new Error(`it must contain ${placeholder}`);
  return text;
}

function checkUrl(text: string, protocols: string[]): string {
  const url = URL.parse(text);
  if (!url || !protocols.includes(url.protocol) || url.hash) {
    throw new Error(`it must be a ${protocols.map((protocol) => `${protocol}//`).join(" or ")} URL`);
  }
  return text;
}
