import type { Answer } from "@tickwell/client";

export type ColumnName = Exclude<keyof Answer<"POST /admin/exchange-feeds/save">, "enabled">;

export interface Column {
  label: string;
  hint?: string;
  /** An example. For a column with a default, `initial` is that. */
  placeholder?: string;
  initial?: string;
  /** Set on a number. */
  decimals?: number;
  options?: string[];
  required?: boolean;
  /** Takes a whole line. */
  long?: boolean;
}

const whole = (label: string, initial: number, hint?: string): Column => ({
  label,
  hint,
  initial: String(initial),
  decimals: 0,
  required: true,
});

/** Typed by the API's row, so that a new column cannot be forgotten here. */
export const COLUMNS: Record<ColumnName, Column> = {
  exchange_name: {
    label: "Name",
    required: true,
    placeholder: "gemini-v2",
    hint: "Lower-case letters, digits, - and _. It is in each price's source, and cannot be changed.",
  },
  display_name: { label: "Display name", placeholder: "Gemini" },
  pair_suffix: { label: "Quoted in", options: ["USD", "USDT"], initial: "USD" },
  notes: { label: "Notes" },
  ws_endpoint: { label: "WebSocket URL", required: true, long: true, placeholder: "wss://…" },

  subscribe_template: {
    label: "Subscribe message",
    required: true,
    long: true,
    placeholder: '{"op":"subscribe","args":[{SYMBOLS}]}',
    hint: "{SYMBOLS} is the symbols joined by commas, {ID} a rising id, and {TIME} Unix seconds.",
  },
  symbol_template: {
    label: "Each symbol in it",
    required: true,
    initial: '"{SYMBOL}"',
    hint: "{SYMBOL} as stored, or {symbol} in lower case.",
  },
  ack_match: { label: "Rule for an accepted subscribe", placeholder: "type=subscribed" },
  ack_symbol_path: { label: "Path of its symbols", hint: "Without it, one answer covers the request." },
  error_match: { label: "Rule for a refused subscribe", placeholder: "type=error" },

  trade_channel_match: {
    label: "Rule for a frame of trades",
    required: true,
    placeholder: "channel=trade & data",
    hint: "A bare path must exist. Also !=, ^= (starts with), & and |.",
  },
  array_path: { label: "Path of the trades", placeholder: "data[]", hint: "Leave it empty if the frame is the trade." },
  symbol_path: { label: "Path of the symbol", required: true, placeholder: "symbol" },
  price_path: { label: "Path of the price", required: true, placeholder: "price" },
  size_path: {
    label: "Path of the size",
    placeholder: "size",
    hint: "In the asset itself. It gives candles their volume.",
  },
  timestamp_path: { label: "Path of the time", required: true, placeholder: "timestamp" },
  timestamp_format: {
    label: "Time format",
    options: ["rfc3339", "unix_s", "unix_ms", "unix_us", "unix_ns"],
    initial: "rfc3339",
  },
  trade_id_path: { label: "Path of the trade's id" },

  hello_message: { label: "First message", long: true, hint: "Sent before subscribing." },
  ping_message: { label: "Ping message", hint: "Without one, a protocol ping is sent." },
  ping_interval_sec: whole("Seconds between pings", 0, "0 sends none."),
  silence_timeout_sec: whole("Seconds without a trade before a restart", 60),
  retry_floor_sec: whole("Least seconds between attempts", 1),
  symbols_per_connection: whole("Symbols a connection", 200),
  symbols_per_message: whole("Symbols a subscribe message", 25),
  message_gap_ms: whole("Milliseconds between those", 250),
  reconnect_match: { label: "Rule for an announced restart" },

  rest_url: {
    label: "Last-price URL",
    long: true,
    placeholder: "https://…/{SYMBOL}",
    hint: "Asked when there is no fresh trade. Leave it empty for no REST.",
  },
  rest_price_path: { label: "Path of the price in its answer" },
  rest_timestamp_path: { label: "Path of the time in its answer", hint: "Only if it dates the trade, not the answer." },
  rest_error_match: { label: "Rule for an error in a 200" },
  rest_busy_match: { label: "Rule for a rate limit in a 200" },
  rest_symbol_template: { label: "Symbol of an unmapped ticker", placeholder: "{ASSET}-USD" },
  rest_requests_per_sec: { label: "Requests a second, from each node", initial: "1", decimals: 2, required: true },

  candles_url: {
    label: "Candles URL",
    long: true,
    placeholder: "https://…/{SYMBOL}?interval={INTERVAL}&start={START}&end={END}",
    hint: "Asked for history and gaps. Leave it empty if there is none.",
  },
  candles_intervals: {
    label: "Its names for 1m, 5m, 15m, 1h, 4h and 1d",
    placeholder: "1, 5, 15, 60, -, D",
    hint: "A dash for one that it lacks.",
  },
  candles_path: { label: "Path of the candles in its answer", placeholder: "data[]" },
  candles_columns: {
    label: "Paths of the time, open, high, low, close and volume",
    placeholder: "[0], [1], [2], [3], [4], [5]",
  },
  candles_time_format: { label: "Unit of its times", options: ["unix_s", "unix_ms"], initial: "unix_ms" },
  candles_page_size: whole("Candles an answer", 300),
  candles_requests_per_sec: { label: "Requests a second, from all nodes", initial: "1", decimals: 2, required: true },
};

export const NAMES = Object.keys(COLUMNS) as ColumnName[];

/** The columns from `first` to `last`, in the order above. */
export function span(first: ColumnName, last: ColumnName): ColumnName[] {
  return NAMES.slice(NAMES.indexOf(first), NAMES.indexOf(last) + 1);
}
