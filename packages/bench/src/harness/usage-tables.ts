import { openPool, type Pool } from "@tickwell/core/db";
import { OperatorError } from "@tickwell/core/errors";
import { createLogger } from "@tickwell/core/telemetry";
import { createHandler } from "@tickwell/queued-writer";
import { BLOCK_ROWS, type Traffic, usageMessages } from "../load/usage.ts";
import type { Bench } from "./bench.ts";

/** The default of Lambda's SQS trigger, and what `serve writer` asks for. */
const MESSAGES_PER_EVENT = 10;

const ASSETS = 120;

/** A full-size count of rows, under `--scale`. */
export function scaledRows({ options }: Bench, rows: number): number {
  return Math.max(1, Math.round((rows * options.scale) / BLOCK_ROWS)) * BLOCK_ROWS;
}

/** The usage tables, over one connection as the Lambda has. */
export class UsageTables implements AsyncDisposable {
  readonly pool: Pool;
  readonly #bench: Bench;

  constructor(bench: Bench) {
    this.#bench = bench;
    this.pool = openPool(bench.stores.DATABASE_URL, 1, 0);
  }

  async messagesOf(traffic: Omit<Traffic, "tickers">): Promise<Iterable<string>> {
    const { db } = this.#bench;
    const assets = await db.selectFrom("assets").select("asset").orderBy("display_order").limit(ASSETS).execute();
    return usageMessages({ ...traffic, tickers: assets.map(({ asset }) => asset) });
  }

  /** Through the real handler, one after another. */
  async write(messages: Iterable<string>): Promise<void> {
    const handler = createHandler(this.pool, createLogger("error", process.stderr));
    const bodies = Iterator.from(messages);
    for (;;) {
      const Records = Array.from({ length: MESSAGES_PER_EVENT }, () => bodies.next().value).flatMap((body, n) =>
        body === undefined ? [] : [{ messageId: `${n}`, body }],
      );
      if (Records.length === 0) return;
      const event = { Records };
      const { batchItemFailures } = await this.#bench.run.expect("the writer", handler(event));
      if (batchItemFailures.length > 0) throw new OperatorError("The writer failed a message.");
    }
  }

  async empty(): Promise<void> {
    await this.pool.query("TRUNCATE usage_logs, usage_rollups, key_usage, usage_spools");
    // So that no round pays for the writes of the one before.
    await this.pool.query("CHECKPOINT");
  }

  async assertRows(expected: number): Promise<void> {
    const { count } = (await this.pool.query("SELECT count(*) FROM usage_logs")).rows[0];
    if (count !== expected) throw new OperatorError(`usage_logs has ${count} rows, not ${expected}.`);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.pool.end();
  }
}
