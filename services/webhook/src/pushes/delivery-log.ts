import { Chore, type ChoreContext } from "@tickwell/core/chores";
import { type Database, isDatabaseDown, type Row, sql } from "@tickwell/core/db";
import type { Tally } from "@tickwell/core/telemetry";
import type { Outcome } from "../delivery/event.ts";

const WRITE_MS = 250;
const ROWS_PER_WRITE = 2000;
/** Rows that wait while Postgres is down. Further ones are only counted: pushes matter more than their log. */
const MAX_WAITING = 100_000;

type Entry = Omit<Row<"webhook_delivery_log">, "id">;
export type Attempt = Omit<Entry, keyof Outcome>;

const COLUMNS = {
  delivered_at: "timestamptz",
  webhook_subscription_id: "uuid",
  sequence: "bigint",
  latency_ms: "integer",
  status_code: "smallint",
  delivery_id: "text",
  event_type: "text",
  protocol: "text",
  status: "text",
  error_message: "text",
  response_body: "text",
} satisfies Record<keyof Entry, string>;
const NAMES = sql.raw(Object.keys(COLUMNS).join());
const TYPED_NAMES = sql.raw(
  Object.entries(COLUMNS)
    .map((column) => column.join(" "))
    .join(),
);

/** Writes the log in batches, behind the deliveries. */
export class DeliveryLog implements AsyncDisposable {
  readonly #db: Database;
  readonly #chore: Chore;
  readonly #dropped: Tally;
  readonly #waiting: Entry[] = [];
  #preparedDays = new Set<number>();

  constructor(db: Database, context: ChoreContext) {
    this.#db = db;
    this.#dropped = context.metrics.counter("push_log_dropped_total", "Deliveries that could not be logged")();
    this.#chore = new Chore("delivery_log", WRITE_MS, context, () => this.#write());
  }

  add(attempt: Attempt, { status, status_code, latency_ms, error_message, response_body }: Outcome): void {
    if (this.#waiting.length >= MAX_WAITING) this.#dropped.count++;
    else this.#waiting.push({ ...attempt, status, status_code, latency_ms, error_message, response_body });
  }

  /** For an entry that someone is waiting to see. */
  flush(): Promise<void> {
    return this.#chore.wake();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.#chore.stop(() => this.#write());
  }

  async #write(): Promise<void> {
    while (this.#waiting.length > 0) {
      const rows = this.#waiting.slice(0, ROWS_PER_WRITE);
      try {
        await this.#prepare(new Set(rows.map((row) => Math.floor(row.delivered_at.getTime() / 86_400_000))));
        await sql`
          INSERT INTO webhook_delivery_log (${NAMES})
          SELECT * FROM json_to_recordset(${JSON.stringify(rows)}::json) entry (${TYPED_NAMES})`.execute(this.#db);
      } catch (error) {
        // Rows that Postgres refuses must not block those behind them.
        if (!isDatabaseDown(error)) this.#dropped.count += this.#waiting.splice(0, rows.length).length;
        this.#preparedDays.clear();
        throw error;
      }
      this.#waiting.splice(0, rows.length);
      if (rows.length < ROWS_PER_WRITE) return;
    }
  }

  async #prepare(days: Set<number>): Promise<void> {
    for (const day of days.difference(this.#preparedDays)) {
      await sql`SELECT ensure_delivery_partition(date '1970-01-01' + ${day}::int)`.execute(this.#db);
    }
    this.#preparedDays = days;
  }
}
