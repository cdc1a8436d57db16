import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { setImmediate as endOfTurn } from "node:timers/promises";
import { closeOf, INTERVAL_MS, INTERVALS, type Interval, LIVE_INTERVALS } from "@tickwell/analytics";
import { audit } from "@tickwell/core/audit";
import { type Database, type Sql, sql } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { loadAssetNames } from "@tickwell/feeds";
import { dropHistory, INSERT_CANDLES, markDue, numbers, rollUp } from "../candles/store.ts";
import { analyseAsset } from "../screener/analyst.ts";
import { MAX_FILE_BYTES, TOO_LARGE } from "./limits.ts";
import { quoted, unreadable } from "./lines.ts";
import { CandleReader, type FileCandle, type Hints } from "./reader.ts";
import { type Survey, survey, timeText } from "./survey.ts";

const CHUNK_BYTES = 128 * 1024;
const COLUMNS: ((candle: FileCandle) => number)[] = [
  ({ line }) => line,
  ({ time }) => time,
  ({ open }) => open,
  ({ high }) => high,
  ({ low }) => low,
  ({ close }) => close,
  ({ volume }) => volume,
];

export interface ImportOrder extends Hints {
  path: string;
  /** A ticker. It need not be known yet. */
  symbol: string;
  interval?: Interval | undefined;
  /** For the audit log. */
  actor: string;
}

export interface Imported {
  symbol: string;
  imported: number;
  interval: Interval;
  from: string;
  to: string;
  warnings: string[];
}

/** The share of a step that is done. */
export type Progress = (step: "Reading" | "Storing", share: number) => void;

/** Stores all of a file's candles, and the longer ones that they make, or throws and stores nothing. */
export async function importFile(
  db: Database,
  order: ImportOrder,
  nowMs: number,
  progress?: Progress,
): Promise<Imported> {
  const { path, symbol, actor } = order;
  const { size } = await stat(path);
  if (size > MAX_FILE_BYTES) throw new RefusalError("too_large", TOO_LARGE);
  let stream: ReturnType<typeof createReadStream> | undefined;
  const reader = await CandleReader.open(() => {
    stream = createReadStream(path, { highWaterMark: CHUNK_BYTES });
    return stream;
  }, order);

  const result = await db.transaction().execute(async (tx) => {
    // Sorting a million rows on disk, or compiling their queries, would take longer than the queries do.
    await sql`SET LOCAL work_mem = '128MB'; SET LOCAL jit = off`.execute(tx);
    const isInOrder = await stage(tx, reader.candles(nowMs), () =>
      progress?.("Reading", (stream?.bytesRead ?? 0) / size),
    );
    // Postgres reads a temporary table in the order that it was filled, so most files need no sorting.
    const byTime = isInOrder ? sql`` : sql`ORDER BY ms`;
    const found = await survey(tx, byTime, order.interval);
    const warnings = [...reader.warnings, ...found.warnings, ...(await otherSymbol(tx, reader.symbol, symbol))];
    if (closeOf(found.lastMs, found.interval) > nowMs) {
      await sql`DELETE FROM staged WHERE ms = ${found.lastMs}`.execute(tx);
      warnings.push(`The candle of ${timeText(found.lastMs)} has not closed yet, so it was left out.`);
      const { rows } = await sql<{ last: number | null }>`SELECT max(ms) AS last FROM staged`.execute(tx);
      if (!rows[0]?.last) throw unreadable("The file's only candle has not closed yet.");
      found.lastMs = rows[0].last;
    }
    if (await claimTicker(tx, symbol))
      warnings.push(`The simulated candles of ${symbol} are gone, and it gets no more.`);
    const stored = await store(tx, symbol, byTime, found, (share) => progress?.("Storing", share));
    await markDue(tx, [symbol], INTERVALS);
    await audit(tx, { actor, action: "candles.imported", api_key_id: null, details: stored });
    return { ...stored, warnings };
  });
  await analyseAsset(db, symbol, nowMs);
  return result;
}

/** The rows wait in Postgres, not in memory. It takes one batch while the next is read. Returns whether they came oldest first. */
async function stage(tx: Database, batches: AsyncIterable<FileCandle[]>, onBatch: () => void): Promise<boolean> {
  await sql`
    CREATE TEMPORARY TABLE staged (
      line integer, ms bigint, open float8, high float8, low float8, close float8, volume float8
    ) ON COMMIT DROP`.execute(tx);
  let sending: Promise<unknown> = Promise.resolve();
  let [isInOrder, lastMs] = [true, Number.NEGATIVE_INFINITY];
  for await (const batch of batches) {
    for (const { time } of batch) {
      isInOrder &&= time >= lastMs;
      lastMs = time;
    }
    const columns = COLUMNS.map((column) => sql`unnest(${numbers(batch.map(column))})`);
    await sending;
    sending = sql`INSERT INTO staged SELECT ${sql.join(columns)}`.execute(tx);
    // It is awaited above or below, unless a bad row comes first.
    sending.catch(() => {});
    onBatch();
    // Lets it leave before the next batch is read, which would otherwise come first.
    await endOfTurn();
  }
  await sending;
  return isInOrder;
}

async function otherSymbol(tx: Database, inFile: string | undefined, symbol: string): Promise<string[]> {
  if (inFile === undefined || (await loadAssetNames(tx)).resolve(inFile) === symbol) return [];
  return [`The file says that it is of ${quoted(inFile)}. It was stored as ${symbol} in US dollars.`];
}

/** Locks the ticker against every other writer. Returns whether it had simulated candles, which it drops. */
async function claimTicker(tx: Database, symbol: string): Promise<boolean> {
  const { has_import } = await tx
    .insertInto("tickers")
    .values({ symbol })
    .onConflict((conflict) => conflict.column("symbol").doUpdateSet({ is_active: true }))
    .returning("has_import")
    .executeTakeFirstOrThrow();
  if (has_import) return false;
  await tx.updateTable("tickers").set({ has_import: true }).where("symbol", "=", symbol).execute();
  const isSimulated = await tx
    .selectFrom("market_origin")
    .select("mode")
    .where("mode", "!=", "live")
    .executeTakeFirst();
  const hadCandles = await tx
    .selectFrom("candles")
    .select("time")
    .where("asset", "=", symbol)
    .limit(1)
    .executeTakeFirst();
  if (!isSimulated || !hadCandles) return false;
  await dropHistory(tx, symbol);
  return true;
}

async function store(
  tx: Database,
  symbol: string,
  byTime: Sql<unknown>,
  { interval, firstMs, lastMs, repeats }: Survey,
  progress: (share: number) => void,
): Promise<Omit<Imported, "warnings">> {
  progress(0);
  // Sources start their weeks on different days, so there it is the whole range that is replaced.
  const isReplaced = interval === "1w" ? sql`true` : sql`time IN (SELECT to_timestamp(ms / 1000) FROM staged)`;
  const margin = interval === "1w" ? INTERVAL_MS[interval] - 1 : 0;
  await sql`
    DELETE FROM candles WHERE asset = ${symbol} AND span = ${interval} AND ${isReplaced}
      AND time BETWEEN ${new Date(firstMs - margin)} AND ${new Date(lastMs + margin)}`.execute(tx);
  const { numAffectedRows } = await sql`
    ${INSERT_CANDLES}
    SELECT ${repeats > 0 ? sql`DISTINCT ON (ms)` : sql``}
      ${symbol}, ${interval}, to_timestamp(ms / 1000), open, high, low, close, volume, 0, 'import'
    FROM staged ${byTime}`.execute(tx);
  const imported = Number(numAffectedRows);

  const range = { fromMs: firstMs, untilMs: closeOf(lastMs, interval), isLocked: true };
  const longer = LIVE_INTERVALS.filter((span) => INTERVAL_MS[span] > INTERVAL_MS[interval]);
  for (const [done, span] of longer.entries()) {
    progress(0.6 + (0.4 * done) / longer.length);
    await rollUp(tx, [symbol], span, range);
  }
  progress(1);
  return { symbol, imported, interval, from: new Date(firstMs).toISOString(), to: new Date(lastMs).toISOString() };
}
