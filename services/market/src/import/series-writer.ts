import { type Candle, INTERVAL_MS, type Interval } from "@tickwell/analytics";
import { type CopyingTransaction, type Sql, sql } from "@tickwell/core/db";
import { numbers } from "../candles/store.ts";
import { COPY_CANDLES, CopyRows } from "./copy-rows.ts";

/**
 * Puts a file's candles in the place of those that an asset has for the same times. Postgres takes some while the next
 * are gathered. The ticker must be locked.
 */
export class SeriesWriter {
  count = 0;
  /** The write that is under way. Nothing else may use the transaction, or end it, until this has settled. */
  writing: Promise<void> = Promise.resolve();
  readonly #transaction: CopyingTransaction;
  readonly #interval: Interval;
  readonly #isOwn: Sql<boolean>;
  readonly #weeks: number[] = [];
  #gathered: CopyRows;
  #sent: CopyRows;
  /** When the oldest and the newest candle that were there before open. */
  #earlier: { first: Date | null; last: Date | null } | undefined;

  constructor(transaction: CopyingTransaction, symbol: string, interval: Interval) {
    this.#transaction = transaction;
    this.#interval = interval;
    this.#isOwn = sql`asset = ${symbol} AND span = ${interval}`;
    this.#gathered = new CopyRows(symbol, interval);
    this.#sent = new CopyRows(symbol, interval);
  }

  async add(candles: readonly Candle[]): Promise<void> {
    for (const candle of candles) {
      if (this.#gathered.isFull) await this.#send();
      this.#gathered.add(candle);
    }
    this.count += candles.length;
    if (this.#interval === "1w") this.#weeks.push(...candles.map(({ time }) => time));
  }

  async finish(): Promise<void> {
    await this.#send();
    await this.writing;
    const weeks = this.#weeks;
    if (weeks.length === 0) return;
    // Sources start their weeks on different days, so there it is the whole range that is replaced.
    const [after, before] = [Math.min(...weeks) - INTERVAL_MS["1w"], Math.max(...weeks) + INTERVAL_MS["1w"]];
    await sql`
      DELETE FROM candles WHERE ${this.#isOwn} AND time > ${new Date(after)} AND time < ${new Date(before)}
        AND time <> ALL (${timestamps(weeks)})`.execute(this.#transaction.tx);
  }

  async #send(): Promise<void> {
    await this.writing;
    [this.#sent, this.#gathered] = [this.#gathered, this.#sent];
    this.#gathered.times = [];
    this.writing = this.#write(this.#sent);
    // Its failure is heard by whoever waits for it next.
    this.writing.catch(() => {});
  }

  async #write({ times, chunks }: CopyRows): Promise<void> {
    const { tx, copy } = this.#transaction;
    this.#earlier ??= await tx
      .selectFrom("candles")
      .select(({ fn }) => [fn.min<Date | null>("time").as("first"), fn.max<Date | null>("time").as("last")])
      .where(this.#isOwn)
      .executeTakeFirstOrThrow();
    const { first, last } = this.#earlier;
    if (first && last && first.getTime() <= Math.max(...times) && last.getTime() >= Math.min(...times)) {
      await sql`DELETE FROM candles WHERE ${this.#isOwn} AND time = ANY (${timestamps(times)})`.execute(tx);
    }
    await copy(COPY_CANDLES, chunks);
  }
}

function timestamps(timesMs: number[]): Sql<Date[]> {
  return sql`ARRAY(SELECT to_timestamp(unnest(${numbers(timesMs)}) / 1000))`;
}
