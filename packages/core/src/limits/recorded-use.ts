import type { Clock } from "../clock/index.ts";
import { type Database, sql } from "../db/index.ts";

/** A request that waits for this waits no longer. */
const TIMEOUT_MS = 1000;
const MAX_KEYS_PER_QUERY = 1000;

/** Successful requests, by the spool of the process that served them. */
export type UseBySpool = Record<string, number>;

interface Dependencies {
  db: Database;
  changes: { readonly connected: boolean };
  clock: Clock;
}

/** Reads keys' monthly use from Postgres, with one query at a time however many keys ask. */
export class RecordedUse {
  readonly #dependencies: Dependencies;
  readonly #asked = new Map<string, PromiseWithResolvers<UseBySpool | undefined>>();
  #reading = false;

  constructor(dependencies: Dependencies) {
    this.#dependencies = dependencies;
  }

  /** Undefined if Postgres does not answer in time. */
  of(keyId: string, month: string): Promise<UseBySpool | undefined> {
    const { changes, clock } = this.#dependencies;
    if (!changes.connected) return Promise.resolve(undefined);
    const id = `${keyId} ${month}-01`;
    const earlier = this.#asked.get(id);
    if (earlier) return earlier.promise;

    const answer = Promise.withResolvers<UseBySpool | undefined>();
    this.#asked.set(id, answer);
    const cancel = clock.after(TIMEOUT_MS, () => {
      if (this.#asked.get(id) === answer) this.#asked.delete(id);
      answer.resolve(undefined);
    });
    if (!this.#reading) void this.#readAll();
    return answer.promise.finally(cancel);
  }

  async #readAll(): Promise<void> {
    this.#reading = true;
    while (this.#asked.size > 0) {
      const batch = [...this.#asked.entries().take(MAX_KEYS_PER_QUERY)];
      for (const [id] of batch) this.#asked.delete(id);
      const found = await this.#read(batch.map(([id]) => id)).catch(() => undefined);
      for (const [id, { resolve }] of batch) resolve(found && (found.get(id) ?? {}));
    }
    this.#reading = false;
  }

  async #read(ids: string[]): Promise<Map<string, UseBySpool>> {
    const { rows } = await sql<{ id: string; by_spool: UseBySpool }>`
      SELECT id, by_spool FROM unnest(${ids}::text[]) id
      JOIN key_usage ON api_key_id = split_part(id, ' ', 1)::uuid AND month = split_part(id, ' ', 2)::date
    `.execute(this.#dependencies.db);
    return new Map(rows.map((row) => [row.id, row.by_spool]));
  }
}
