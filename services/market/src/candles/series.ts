import {
  type Bars,
  DAY_MS,
  INTERVAL_MS,
  type Interval,
  type Lifetime,
  type Series,
  type Tape,
} from "@tickwell/analytics";
import { type Database, type Sql, sql } from "@tickwell/core/db";

/** Each column of a series, as SQL. */
const BAR_COLUMNS: Record<keyof Bars, string> = {
  ...{ time: "date_part('epoch', time) * 1000", open: "open", high: "high" },
  ...{ low: "low", close: "close", volume: "volume" },
};
const TAPE_COLUMNS: Record<keyof Tape, string> = {
  ...BAR_COLUMNS,
  basis:
    "CASE origin WHEN 'import' THEN 0 WHEN 'import-rollup' THEN 0 WHEN 'mixed' THEN 'NaN'::float8 ELSE hashtext(origin) END",
};

export const MAX_BARS = 5000;

/** How many candles the indicators see. By then even an EMA of 200 has all but forgotten how it began. */
export function windowOf(interval: Interval): number {
  return INTERVAL_MS[interval] < DAY_MS ? 1000 : MAX_BARS;
}

export interface Range {
  /** The newest are kept. */
  limit: number;
  /** These apply to a candle's open. */
  fromMs?: number | undefined;
  untilMs?: number | undefined;
}

export function loadBars(db: Database, assets: string[], span: Interval, range: Range): Promise<Map<string, Bars>> {
  return loadColumns(db, BAR_COLUMNS, assets, sql`span = ${span} AND ${within(range)}`, range.limit);
}

/** For signals, where a candle with a part missing is left out, and so counts as a gap. */
const IS_WHOLE = sql`origin NOT IN ('partial', 'import-partial')`;

export function loadWholeBars(
  db: Database,
  assets: string[],
  span: Interval,
  limit: number,
): Promise<Map<string, Bars>> {
  return loadColumns(db, BAR_COLUMNS, assets, sql`span = ${span} AND ${IS_WHOLE}`, limit);
}

export function loadTapes(db: Database, assets: string[], range: Omit<Range, "limit">): Promise<Map<string, Tape>> {
  const whole = sql`span = '5m' AND ${IS_WHOLE} AND ${within(range)}`;
  return loadColumns(db, TAPE_COLUMNS, assets, whole, null);
}

/** Each asset's candles. They travel as packed doubles, since parsing rows would cost more than the indicators do. */
async function loadColumns<Name extends string>(
  db: Database,
  columns: Record<Name, string>,
  assets: string[],
  which: Sql<unknown>,
  limit: number | null,
): Promise<Map<string, Record<Name, Series>>> {
  const packing = Object.values(columns).map((column) => `float8send(${column})`);
  const { rows } = await sql<{ asset: string; packed: Buffer | null }>`
    SELECT wanted AS asset, (
      SELECT string_agg(${sql.raw(packing.join(" || "))}, '' ORDER BY time DESC) FROM (
        SELECT * FROM candles WHERE asset = wanted AND ${which} ORDER BY time DESC LIMIT ${limit}
      ) newest
    ) AS packed FROM unnest(${[...new Set(assets)]}::text[]) wanted`.execute(db);
  const names = Object.keys(columns) as Name[];
  return new Map(rows.map(({ asset, packed }) => [asset, unpack(names, packed ?? Buffer.alloc(0))]));
}

export function within({ fromMs, untilMs }: Omit<Range, "limit">) {
  const bound = (timeMs: number | undefined, otherwise: string) =>
    timeMs === undefined ? otherwise : new Date(timeMs);
  return sql<boolean>`time >= ${bound(fromMs, "-infinity")} AND time < ${bound(untilMs, "infinity")}`;
}

function unpack<Name extends string>(names: Name[], packed: Buffer): Record<Name, Series> {
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  const length = packed.length / 8 / names.length;
  const columns = names.map(() => new Float64Array(length));
  // In one pass, since a long series does not fit the processor's cache.
  for (let bar = length - 1, byte = 0; bar >= 0; bar--) {
    for (let column = 0; column < columns.length; column++, byte += 8) {
      (columns[column] as Series)[bar] = view.getFloat64(byte);
    }
  }
  return Object.fromEntries(names.map((name, column) => [name, columns[column]])) as Record<Name, Series>;
}

/** From the days, weeks and months that had closed by `beforeMs`. */
export async function loadLifetime(db: Database, asset: string, beforeMs: number): Promise<Lifetime | undefined> {
  const { rows } = await sql<Lifetime | { firstMs: null }>`
    SELECT max(high) AS high, min(low) AS low, date_part('epoch', min(time)) * 1000 AS "firstMs"
    FROM candles WHERE asset = ${asset} AND span IN ('1d', '1w', '1M')
      AND time <= ${new Date(beforeMs)}::timestamptz - CASE span WHEN '1d' THEN 1 WHEN '1w' THEN 7 ELSE 31 END * interval '24h'
  `.execute(db);
  return rows[0]?.firstMs === null ? undefined : rows[0];
}
