import { type Bars, barsFrom, DAY_MS, INTERVAL_MS, type Interval, type Lifetime, seriesOf } from "@tickwell/analytics";
import { type Database, sql } from "@tickwell/core/db";

const COLUMNS = ["time", "open", "high", "low", "close", "volume"];
const PACKED = sql.raw(
  COLUMNS.map((name) => `float8send(${name === "time" ? "date_part('epoch', time) * 1000" : name})`).join(" || "),
);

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

/** Each asset's candles. They travel as packed doubles, since parsing rows would cost more than the indicators do. */
export async function loadBars(
  db: Database,
  assets: string[],
  span: Interval,
  range: Range,
): Promise<Map<string, Bars>> {
  const { rows } = await sql<{ asset: string; packed: Buffer | null }>`
    SELECT wanted AS asset, (
      SELECT string_agg(${PACKED}, '' ORDER BY time DESC) FROM (
        SELECT * FROM candles WHERE asset = wanted AND span = ${span} AND ${within(range)}
        ORDER BY time DESC LIMIT ${range.limit}
      ) newest
    ) AS packed FROM unnest(${[...new Set(assets)]}::text[]) wanted`.execute(db);
  return new Map(rows.map(({ asset, packed }) => [asset, unpack(packed ?? Buffer.alloc(0))]));
}

export function within({ fromMs, untilMs }: Omit<Range, "limit">) {
  const bound = (timeMs: number | undefined, otherwise: string) =>
    timeMs === undefined ? otherwise : new Date(timeMs);
  return sql<boolean>`time >= ${bound(fromMs, "-infinity")} AND time < ${bound(untilMs, "infinity")}`;
}

function unpack(packed: Buffer): Bars {
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  const length = packed.length / 8 / COLUMNS.length;
  return barsFrom((name) => {
    const column = COLUMNS.indexOf(name);
    return seriesOf(length, (bar) => view.getFloat64(((length - 1 - bar) * COLUMNS.length + column) * 8));
  });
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
