import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { setImmediate as endOfTurn } from "node:timers/promises";
import { closeOf, INTERVAL_MS, INTERVALS, type Interval, LIVE_INTERVALS } from "@tickwell/analytics";
import { audit } from "@tickwell/core/audit";
import { type CopyingTransaction, copyingTransaction, type Database, sql } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import { loadAssetNames } from "@tickwell/feeds";
import { dropHistory, markDue, rollUp } from "../candles/store.ts";
import { analyseAsset } from "../screener/analyst.ts";
import { MAX_FILE_BYTES, TOO_LARGE } from "./limits.ts";
import { quoted } from "./lines.ts";
import { CandleReader, type FileCandle, type Hints } from "./reader.ts";
import { SeriesWriter } from "./series-writer.ts";
import { sorted } from "./sorting.ts";
import { type Findings, type Plan, StartAgain, Survey } from "./survey.ts";

const CHUNK_BYTES = 128 * 1024;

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
  progress: Progress = () => {},
): Promise<Imported> {
  const { size } = await stat(order.path);
  if (size > MAX_FILE_BYTES) throw new RefusalError("too_large", TOO_LARGE);
  // Most files are stored as they are read, at the first try. Neither lesson can be learnt twice, so there are three at most.
  for (let plan: Plan = { interval: order.interval, needsSorting: false }; ;) {
    try {
      const result = await copyingTransaction(db, (transaction) =>
        tryImport(transaction, { ...order, ...plan, size }, nowMs, progress),
      );
      await analyseAsset(db, order.symbol, nowMs);
      return result;
    } catch (error) {
      if (!(error instanceof StartAgain)) throw error;
      plan = { ...plan, ...error.lesson };
    }
  }
}

async function tryImport(
  transaction: CopyingTransaction,
  order: ImportOrder & Plan & { size: number },
  nowMs: number,
  progress: Progress,
): Promise<Imported> {
  const { tx } = transaction;
  const { path, size, symbol, actor } = order;
  const reader = await CandleReader.open(async function* () {
    const stream = createReadStream(path, { highWaterMark: CHUNK_BYTES });
    for await (const chunk of stream) {
      progress("Reading", stream.bytesRead / size);
      yield chunk;
    }
  }, order);
  // Sorting a million rows on disk, or compiling their queries, would take longer than the queries do.
  await sql`SET LOCAL work_mem = '128MB'; SET LOCAL jit = off`.execute(tx);
  const wasSimulated = await claimTicker(tx, symbol);
  const { imported, interval, firstMs, lastMs, ...found } = await store(
    transaction,
    order,
    reader.candles(nowMs),
    nowMs,
  );

  const longer = LIVE_INTERVALS.filter((span) => INTERVAL_MS[span] > INTERVAL_MS[interval]);
  for (const [done, span] of longer.entries()) {
    progress("Storing", done / longer.length);
    await rollUp(tx, [symbol], span, { fromMs: firstMs, untilMs: closeOf(lastMs, interval), isLocked: true });
  }
  progress("Storing", 1);
  await markDue(tx, [symbol], INTERVALS);
  const stored = {
    symbol,
    imported,
    interval,
    from: new Date(firstMs).toISOString(),
    to: new Date(lastMs).toISOString(),
  };
  await audit(tx, { actor, action: "candles.imported", api_key_id: null, details: stored });
  const warnings = [...reader.warnings, ...found.warnings, ...(await otherSymbol(tx, reader.symbol, symbol))];
  if (wasSimulated) warnings.push(`The simulated candles of ${symbol} are gone, and it gets no more.`);
  return { ...stored, warnings };
}

async function store(
  transaction: CopyingTransaction,
  { symbol, interval, needsSorting }: ImportOrder & Plan,
  batches: AsyncIterable<FileCandle[]>,
  nowMs: number,
): Promise<Findings & { imported: number }> {
  const survey = new Survey(interval, nowMs);
  let writer: SeriesWriter | undefined;
  try {
    for await (const batch of needsSorting ? sorted(transaction.tx, batches) : batches) {
      const candles = survey.take(batch);
      if (survey.interval) writer ??= new SeriesWriter(transaction, symbol, survey.interval);
      await writer?.add(candles);
      // Sorted rows come over the same connection. Otherwise it only needs a turn, which reading would never give it.
      await (needsSorting ? writer?.writing : endOfTurn());
    }
  } finally {
    await writer?.writing;
  }
  const findings = survey.conclude();
  await writer?.finish();
  return { ...findings, imported: writer?.count ?? 0 };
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
