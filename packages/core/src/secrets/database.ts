import { openPool, type Pool } from "../db/index.ts";
import { OperatorError } from "../errors/index.ts";
import type { CurrentSettings } from "./settings.ts";

/**
 * For a Lambda, which handles one event at a time: gives what `make` builds on one connection. DATABASE_URL can be
 * one of the secrets, so when it changes, that is built again.
 */
export function followDatabase<T>(
  currentSettings: CurrentSettings,
  queryTimeoutMs: number,
  make: (pool: Pool) => T,
): () => Promise<T> {
  let last: { url: string; pool: Pool; made: T } | undefined;
  return async () => {
    const { DATABASE_URL: url } = await currentSettings();
    if (url === undefined) throw new OperatorError("Set DATABASE_URL to Tickwell's Postgres database.");
    if (last?.url !== url) {
      void last?.pool.end().catch(() => {});
      const pool = openPool(url, 1, queryTimeoutMs);
      last = { url, pool, made: make(pool) };
    }
    return last.made;
  };
}
