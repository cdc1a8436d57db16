import type { Clock } from "@tickwell/core/clock";
import type { ReportParameters } from "@tickwell/core/config";
import type { Database, Pool } from "@tickwell/core/db";
import { orThrow, RefusalError } from "@tickwell/core/errors";
import type { ApiKey, Credential, KeyDirectory } from "@tickwell/core/keys";
import type { Logger, Metrics } from "@tickwell/core/telemetry";
import { Turns } from "@tickwell/core/turns";
import { type Ending, type Entry, type Order, ReportLog } from "./log/report-log.ts";
import { type Filters, type Parameters, readFilters } from "./query/filters.ts";

/** Postgres is usually what failed, so it is given a little while to come back and record the failure. */
const RETRY_END = { attempts: 30, gapMs: 2000 };

export interface ReportDependencies {
  /** Pools of its own, so that slow reports starve nothing else, and slow downloads no report. */
  queries: Database;
  downloads: Pool;
  keys: KeyDirectory;
  parameters(): ReportParameters;
  node: string;
  clock: Clock;
  log: Logger;
  metrics: Metrics;
}

/** The steps that HTTP and UDP share: who asks, what they may see, and the monthly count. */
export class ReportDesk {
  readonly log: ReportLog;
  readonly turns: Turns;
  readonly #dependencies: ReportDependencies;

  constructor(dependencies: ReportDependencies) {
    this.#dependencies = dependencies;
    this.turns = new Turns(dependencies.clock, () => {
      const { max_running_reports: running, max_waiting_reports, report_wait_seconds } = dependencies.parameters();
      const detail = `A key runs ${running} ${running === 1 ? "report" : "reports"} at a time. Wait for one to end.`;
      const refusal = (): RefusalError => new RefusalError("rate_limited", detail, 5);
      return { running, waiting: max_waiting_reports, waitMs: report_wait_seconds * 1000, refusal };
    });
    this.log = new ReportLog(dependencies.queries, dependencies.clock, dependencies.node);
  }

  async authenticate(secret: Credential | undefined): Promise<ApiKey> {
    const key = orThrow(await this.#dependencies.keys.authenticateInFull(secret));
    if (this.#dependencies.parameters().reports_enabled) return key;
    throw new RefusalError("unavailable", "The operator has paused reports. Try again later.", 60);
  }

  /** This is the one place that confines a key to its own rows. Without a key, the caller is an admin. */
  async filtersFor(key: ApiKey | undefined, parameters: Parameters): Promise<Filters> {
    const filters = await readFilters(this.#dependencies.queries, parameters);
    if (!key) return filters;
    if ((filters.keyId ?? key.id) !== key.id) {
      throw new RefusalError("forbidden", "A key reports only on itself. Leave out key_id.");
    }
    return { ...filters, keyId: key.id };
  }

  /** Runs one report against the key's limit. If `work` throws, it costs nothing. */
  async run<T extends Ending>(order: Order, work: (entry: Entry) => Promise<T>): Promise<T> {
    this.#dependencies.metrics.counter("reports_total", "Reports asked for", ["transport"])(order.transport).count++;
    const entry = await this.log.begin(order);
    try {
      const result = await work(entry);
      await this.log.end(entry, result);
      return result;
    } catch (error) {
      await this.#endInError(entry, 1);
      throw error;
    }
  }

  async #endInError(entry: Entry, attempt: number): Promise<void> {
    try {
      await this.log.end(entry, { status: "error" });
    } catch (error) {
      // A closed pool will not come back. Giving up is safe too: a report that never ends stops counting.
      if (attempt >= RETRY_END.attempts || /destroyed|after calling end/.test(String(error))) return;
      this.#dependencies.clock.after(RETRY_END.gapMs, () => void this.#endInError(entry, attempt + 1));
    }
  }
}
