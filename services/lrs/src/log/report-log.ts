import type { Clock } from "@tickwell/core/clock";
import { type Database, sql } from "@tickwell/core/db";
import { RefusalError } from "@tickwell/core/errors";
import type { ApiKey } from "@tickwell/core/keys";
import { monthOf } from "@tickwell/core/limits";
import type { Transport } from "@tickwell/core/usage";
import { type Filters, invalid } from "../query/filters.ts";
import type { Format } from "../query/format.ts";
import type { ReportName } from "../reports/index.ts";

/** A report that has not finished by now is taken to have died with its node, and stops counting. */
const RUNNING_MS = 15 * 60_000;
const HOUR_MS = 3_600_000;

/** Who asks, and for what. */
export interface Order {
  /** Absent for an admin. */
  key: ApiKey | undefined;
  name: ReportName;
  format: Format;
  transport: Transport;
  filters: Filters;
}

export interface Entry {
  id: string;
  startedAtMs: number;
}

/** How a report ended. Only an error is free. */
export interface Ending {
  status: "success" | "abandoned" | "error";
  rows?: number;
}

/** Logs every report, and counts the monthly limit from the log, so that no failure can leave a count behind. */
export class ReportLog {
  readonly #db: Database;
  readonly #clock: Clock;
  readonly #node: string;

  constructor(db: Database, clock: Clock, node: string) {
    this.#db = db;
    this.#clock = clock;
    this.#node = node;
  }

  /** Takes one of the month's reports, or throws `report_limit`. */
  begin({ key, name, format, transport, filters }: Order): Promise<Entry> {
    const nowMs = this.#clock.now();
    return this.#db.transaction().execute(async (tx) => {
      if (key && key.report_limit !== null) await checkLimit(tx, key.id, key.report_limit, nowMs);
      const { fromMs, toMs, asset, ...additional_filters } = filters;
      const { id } = await tx
        .insertInto("report_usage_logs")
        .values({
          api_key_id: key?.id,
          report_type: name,
          report_run_date: new Date(nowMs),
          status: "running",
          output_format: format,
          transport,
          start_date_filter: fromMs === undefined ? null : new Date(fromMs),
          end_date_filter: toMs === undefined ? null : new Date(toMs - 1),
          asset_filter: asset,
          additional_filters,
          cluster_node: this.#node,
        })
        .returning("id")
        .executeTakeFirstOrThrow();
      return { id, startedAtMs: nowMs };
    });
  }

  async end({ id, startedAtMs }: Entry, { status, rows }: Ending): Promise<void> {
    await this.#db
      .updateTable("report_usage_logs")
      .set({ status, max_rows_returned: rows, report_duration_ms: Math.max(0, this.#clock.now() - startedAtMs) })
      .where("id", "=", id)
      .execute();
  }

  /** The report that a cursor continues, if it is this caller's and still recent. */
  async find(
    id: string,
    key: ApiKey | undefined,
    name: ReportName,
    hours: number,
  ): Promise<Entry & { filters: Filters }> {
    const row = await this.#db
      .selectFrom("report_usage_logs")
      .selectAll()
      .where("id", "=", id)
      .where("api_key_id", key ? "=" : "is", key?.id ?? null)
      .where("report_type", "=", name)
      .where("status", "=", "success")
      .where("report_run_date", ">", new Date(this.#clock.now() - hours * HOUR_MS))
      .executeTakeFirst();
    if (!row) {
      const age = hours === 24 ? "a day" : `${hours} h`;
      throw invalid(`That cursor is over ${age} old, or belongs to another key or report. Start the list again.`);
    }
    const filters = {
      ...row.additional_filters,
      fromMs: row.start_date_filter?.getTime(),
      toMs: row.end_date_filter ? row.end_date_filter.getTime() + 1 : undefined,
      asset: row.asset_filter ?? undefined,
    };
    return { id, startedAtMs: row.report_run_date.getTime(), filters };
  }
}

/** The reports that count against this month's limit. */
export async function countReports(
  db: Database,
  keyId: string,
  nowMs: number,
): Promise<{ done: number; running: number }> {
  const { rows } = await sql<{ done: number; running: number }>`
    SELECT
      count(*) FILTER (WHERE status IN ('success', 'abandoned')) AS done,
      count(*) FILTER (WHERE status = 'running' AND report_run_date > ${new Date(nowMs - RUNNING_MS)}) AS running
    FROM report_usage_logs WHERE api_key_id = ${keyId} AND report_run_date >= ${new Date(monthOf(nowMs).name)}
  `.execute(db);
  return rows[0] ?? { done: 0, running: 0 };
}

async function checkLimit(tx: Database, keyId: string, limit: number, nowMs: number): Promise<void> {
  const month = monthOf(nowMs);
  // One key's requests take turns here, on every node, until their transactions end.
  await sql`SELECT pg_advisory_xact_lock(hashtextextended(${`reports ${keyId}`}, 0))`.execute(tx);
  const { done, running } = await countReports(tx, keyId, nowMs);
  if (done + running < limit) return;
  if (done < limit) {
    throw new RefusalError(
      "report_limit",
      "This month's last reports are running. Try again if one of them fails.",
      60,
    );
  }
  const detail = `This key's ${limit} reports for ${month.name} are used. Wait for next month, or get the reports add-on.`;
  throw new RefusalError("report_limit", detail, Math.ceil((month.endMs - nowMs) / 1000));
}
