import { differences } from "@tickwell/core/audit";
import type { Database, ExchangeFeedRow } from "@tickwell/core/db";
import { messageOf, RefusalError } from "@tickwell/core/errors";
import { compileProtocol } from "@tickwell/feeds";
import { Type } from "typebox";
import { type Edit, lock } from "../admin/change.ts";
import { invalid, only, readOnly, strict, textOrNull, whole } from "../admin/input.ts";

export type FeedChange = Partial<ExchangeFeedRow> & { exchange_name: string };

const MAX_TEXT = 4000;
const text = Type.String({ maxLength: MAX_TEXT });
const optionalText = textOrNull(MAX_TEXT);

/** Typed by the table, so that a new column cannot be forgotten here. */
const COLUMNS = {
  exchange_name: text,
  display_name: Type.String({ maxLength: 100 }),
  enabled: Type.Boolean(),
  pair_suffix: Type.Enum(["USD", "USDT"]),
  notes: optionalText,
  ws_endpoint: text,
  symbols_per_connection: whole(1, 100_000),
  hello_message: optionalText,
  ping_message: optionalText,
  ping_interval_sec: whole(0, 3600),
  silence_timeout_sec: whole(1, 86_400),
  retry_floor_sec: whole(1, 60),
  reconnect_match: optionalText,
  subscribe_template: text,
  symbol_template: text,
  symbols_per_message: whole(1, 100_000),
  message_gap_ms: whole(0, 60_000),
  ack_match: optionalText,
  ack_symbol_path: optionalText,
  error_match: optionalText,
  trade_channel_match: text,
  array_path: optionalText,
  symbol_path: text,
  price_path: text,
  size_path: optionalText,
  trade_id_path: optionalText,
  timestamp_path: text,
  timestamp_format: Type.Enum(["rfc3339", "unix_s", "unix_ms", "unix_us", "unix_ns"]),
  rest_url: optionalText,
  rest_price_path: optionalText,
  rest_timestamp_path: optionalText,
  rest_error_match: optionalText,
  rest_busy_match: optionalText,
  rest_symbol_template: optionalText,
  rest_requests_per_sec: Type.Number({ minimum: 0.01, maximum: 1000 }),
  candles_url: optionalText,
  candles_intervals: optionalText,
  candles_path: optionalText,
  candles_columns: optionalText,
  candles_time_format: Type.Enum(["unix_s", "unix_ms"]),
  candles_page_size: whole(1, 5000),
  candles_requests_per_sec: Type.Number({ minimum: 0.01, maximum: 1000 }),
} satisfies Record<keyof ExchangeFeedRow, unknown>;

const NAMES = Object.keys(COLUMNS) as (keyof ExchangeFeedRow)[];
const WITHOUT_DEFAULT = [
  "ws_endpoint",
  "subscribe_template",
  "trade_channel_match",
  "symbol_path",
  "price_path",
  "timestamp_path",
] as const;

export const Feed = Type.Object(COLUMNS);
export const feedFields = {
  ...Type.Partial(Feed).properties,
  ...readOnly(["asset_count", "status", "nodes_live", "last_trade_at", "refused_symbols", "problem"]),
};
export const FeedBody = strict({ ...feedFields, exchange_name: text });

function exchangeName(typed: string): string {
  return typed.trim().toLowerCase();
}

export function listFeeds(db: Database): Promise<ExchangeFeedRow[]> {
  return db.selectFrom("exchange_feeds").select(NAMES).orderBy("exchange_name").execute();
}

export async function getFeed(db: Database, typed: string): Promise<ExchangeFeedRow> {
  const feeds = await listFeeds(db);
  const feed = feeds.find(({ exchange_name }) => exchange_name === exchangeName(typed));
  if (feed) return feed;
  const names = feeds.map(({ exchange_name }) => exchange_name).join(", ");
  throw new RefusalError("not_found", `No exchange is called ${JSON.stringify(typed)}: there are ${names}.`);
}

/** What keeps a row from working, in the words of the code that runs it. */
export function problemOf(row: ExchangeFeedRow): string | null {
  try {
    compileProtocol(row);
    return null;
  } catch (error) {
    return messageOf(error);
  }
}

/** Creates the row, or changes the columns that are given. */
export async function saveFeed({ tx, record }: Edit, given: FeedChange): Promise<ExchangeFeedRow> {
  await lock(tx, "exchange_feeds");
  const wanted = tidied(given);
  const { exchange_name } = wanted;
  const before = (await listFeeds(tx)).find((feed) => feed.exchange_name === exchange_name);
  const { rest_url, rest_price_path } = { ...before, ...wanted };
  if (!rest_url !== !rest_price_path) throw invalid("Set both rest_url and rest_price_path, or make both null.");

  if (!before) {
    const row = checked(await insert(tx, wanted));
    await record("exchange_feed.created", withoutPasswords(row));
    return row;
  }
  const changes = differences(before, wanted);
  // A broken row can always be switched off.
  const isOnlySwitchedOff = wanted.enabled === false && Object.keys(changes ?? {}).every((name) => name === "enabled");
  const row = { ...before, ...wanted };
  if (!isOnlySwitchedOff) checked(row);
  if (changes) {
    await tx.updateTable("exchange_feeds").set(wanted).where("exchange_name", "=", exchange_name).execute();
    await record("exchange_feed.changed", withoutPasswords({ exchange_name, changes }));
  }
  return row;
}

/** A form sends an empty field as a blank, and a paste brings spaces along. */
function tidied(given: FeedChange): FeedChange {
  const entries = Object.entries(only(given, COLUMNS)).map(([name, value]) => {
    if (typeof value !== "string") return [name, value];
    const isOptional = COLUMNS[name as keyof ExchangeFeedRow] === optionalText;
    if (value.trim() === "" && !isOptional) throw invalid(`${name} cannot be empty.`);
    return [name, value.trim() || null];
  });
  return { ...Object.fromEntries(entries), exchange_name: exchangeName(given.exchange_name) };
}

function insert(tx: Database, wanted: FeedChange): Promise<ExchangeFeedRow> {
  const { exchange_name } = wanted;
  if (!/^[a-z0-9][a-z0-9_-]{0,31}$/.test(exchange_name)) {
    throw invalid(
      "exchange_name is up to 32 letters, digits, dashes or underscores, and starts with a letter or digit.",
    );
  }
  const missing = WITHOUT_DEFAULT.filter((name) => wanted[name] === undefined);
  if (missing.length > 0)
    throw invalid(`There is no exchange ${exchange_name} yet. A new one needs ${missing.join(", ")}.`);
  return tx
    .insertInto("exchange_feeds")
    .values({ display_name: exchange_name, ...wanted } as ExchangeFeedRow)
    .returning(NAMES)
    .executeTakeFirstOrThrow();
}

function checked(row: ExchangeFeedRow): ExchangeFeedRow {
  const problem = problemOf(row);
  if (problem) throw invalid(`${problem}. Nothing was changed.`);
  return row;
}

/** The audit log is kept for ever, and the address of a private feed can carry credentials. */
function withoutPasswords(details: object): object {
  const mask = (_name: string, value: unknown): unknown =>
    typeof value === "string" && /^(ws|http)s?:\/\//i.test(value)
      ? value
          .replace(/\/\/[^/]*@/, "//…@")
          .replaceAll(/([?&][^=&]*(?:key|token|secret|pass|auth|sig)[^=&]*=)[^&]*/gi, "$1…")
      : value;
  return JSON.parse(JSON.stringify(details, mask));
}
