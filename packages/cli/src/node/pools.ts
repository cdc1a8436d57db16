import { type Database, databaseOn, openPool, type Pool, QUERY_TIMEOUT_MS } from "@tickwell/core/db";
import type { Metrics } from "@tickwell/core/telemetry";

/** A node's Postgres pools. Each kind of work has its own, so that a flood of one cannot starve another. */
export class Pools {
  readonly #url: string;
  readonly #parts: AsyncDisposableStack;
  readonly #all: Pool[] = [];
  readonly #tunable: Pool[] = [];
  #size: number;

  constructor(url: string, size: number, metrics: Metrics, parts: AsyncDisposableStack) {
    this.#url = url;
    this.#size = size;
    this.#parts = parts;
    const sum = (count: (pool: Pool) => number): number => this.#all.reduce((total, pool) => total + count(pool), 0);
    metrics.gauge("db_connections", "Pooled connections, and callers waiting for one", ["state"], () => [
      [{ state: "open" }, sum((pool) => pool.totalCount)],
      [{ state: "in_use" }, sum((pool) => pool.totalCount - pool.idleCount)],
      [{ state: "waiting" }, sum((pool) => pool.waitingCount)],
    ]);
  }

  /** Of the pools that have no size of their own. A pool shrinks as its connections fall idle. */
  set size(size: number) {
    this.#size = size;
    for (const pool of this.#tunable) pool.options.max = size;
  }

  database(size?: number): Database {
    return this.#parts.use(databaseOn(this.#open(size, QUERY_TIMEOUT_MS)));
  }

  /** For COPY, which can take any time. */
  untimed(): Pool {
    return this.#parts.adopt(this.#open(undefined, 0), (pool) => pool.end());
  }

  #open(size: number | undefined, timeoutMs: number): Pool {
    const pool = openPool(this.#url, size ?? this.#size, timeoutMs);
    this.#all.push(pool);
    if (size === undefined) this.#tunable.push(pool);
    return pool;
  }
}
