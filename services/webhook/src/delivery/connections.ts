import type { Cancel, Clock } from "@tickwell/core/clock";
import { type buildConnector, Pool } from "undici";

/** Well under a minute: a push every 60 s would otherwise race the 60 s after which many proxies hang up. */
export const KEEP_ALIVE_MS = 20_000;
const SWEEP_MS = 90_000;

/**
 * A pool for each origin in use. undici's Agent does the same, but walks all origins whenever one disconnects.
 * With no cap on connections, customers who share a host do not queue behind each other.
 */
export class Connections implements AsyncDisposable {
  readonly #pools = new Map<string, Pool>();
  readonly #options: Pool.Options;
  readonly #stopSweeping: Cancel;

  constructor(connect: buildConnector.connector, clock: Clock) {
    const keepAlive = { keepAliveTimeout: KEEP_ALIVE_MS, keepAliveMaxTimeout: KEEP_ALIVE_MS };
    this.#options = { connect, allowH2: false, headersTimeout: 0, bodyTimeout: 0, ...keepAlive };
    this.#stopSweeping = clock.every(SWEEP_MS, () => {
      for (const [origin, pool] of this.#pools) {
        if (pool.stats.connected + pool.stats.size === 0 && this.#pools.delete(origin)) void pool.destroy();
      }
    });
  }

  to(origin: string): Pool {
    const pool = this.#pools.get(origin) ?? new Pool(origin, this.#options);
    this.#pools.set(origin, pool);
    return pool;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#stopSweeping();
    await Promise.all(this.#pools.values().map((pool) => pool.destroy()));
  }
}
