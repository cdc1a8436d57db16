import { BLOCK_ROWS } from "../load/usage.ts";
import type { Bench } from "./bench.ts";
import { onServerCore } from "./linux.ts";
import { LONG_PATIENCE_MS } from "./run.ts";
import { scaledRows, UsageTables } from "./usage-tables.ts";

const ROWS = 5_000_000;
const DAYS = 30;
const DAY_MS = 86_400_000;
/** 12:30, so that a summary needs days, hours and detail at both ends. */
const START_OF_DAY_MS = 12.5 * 3_600_000;

export interface Range {
  keyId: string;
  fromMs: number;
  /** Not included. */
  toMs: number;
  rows: number;
}

/** A month of the bench key's usage. */
export interface History {
  whole: Range;
  /** The range of its first rows, which must be a whole number of blocks. */
  first(rows: number): Range;
}

const loaded = new WeakMap<Bench, Promise<History>>();

/** Loads it, in place of any other usage, the first time it is asked for. */
export function historyOf(bench: Bench): Promise<History> {
  const history = loaded.get(bench) ?? load(bench);
  loaded.set(bench, history);
  return history;
}

async function load(bench: Bench): Promise<History> {
  const total = scaledRows(bench, ROWS);
  const { id: keyId } = await bench.db.selectFrom("api_keys").select("id").executeTakeFirstOrThrow();
  const fromMs = (Math.floor(Date.now() / DAY_MS) - DAYS - 1) * DAY_MS + START_OF_DAY_MS;
  const timeOf = (row: number): number => fromMs + Math.floor((row / total) * DAYS * DAY_MS);
  // A block lies beyond each end, so that a report that overshoots its range is caught.
  const traffic = { keyIds: [keyId], rows: total + 2 * BLOCK_ROWS, timeOf: (row: number) => timeOf(row - BLOCK_ROWS) };

  console.error(`Writing ${total.toLocaleString("en-US")} rows of usage.`);
  await using tables = new UsageTables(bench);
  using _core = onServerCore(bench.cores);
  await tables.empty();
  await tables.write(await tables.messagesOf(traffic));
  for (const command of ["VACUUM ANALYZE", "CHECKPOINT"]) {
    await bench.run.expect(command, tables.pool.query(command), LONG_PATIENCE_MS);
  }
  await tables.assertRows(traffic.rows);

  const first = (rows: number): Range => ({ keyId, fromMs, toMs: timeOf(rows), rows });
  return { whole: first(total), first };
}
