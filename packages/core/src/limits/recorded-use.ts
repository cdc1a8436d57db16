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

/** The keys that wait for one query. */
interface Batch {
  month: string;
  keyIds: string[];
  found: PromiseWithResolvers<Map<string, UseBySpool> | undefined>;
}

/** Reads keys' monthly use from Postgres, with one query at a time however many keys ask. */
export class RecordedUse {
  readonly #dependencies: Dependencies;
  readonly #waiting = new Set<Batch>();
  #newest: Batch | undefined;
  #reading = false;

  constructor(dependencies: Dependencies) {
    this.#dependencies = dependencies;
  }

  /** Undefined if Postgres does not answer in time. */
  async of(keyId: string, month: string): Promise<UseBySpool | undefined> {
    if (!this.#dependencies.changes.connected) return undefined;
    const batch = this.#batchWithRoom(month);
    batch.keyIds.push(keyId);
    if (!this.#reading) void this.#readAll();
    const found = await batch.found.promise;
    return found && (found.get(keyId) ?? {});
  }

  #batchWithRoom(month: string): Batch {
    const newest = this.#newest;
    if (newest?.month === month && newest.keyIds.length < MAX_KEYS_PER_QUERY && this.#waiting.has(newest))
      return newest;
    const batch: Batch = { month, keyIds: [], found: Promise.withResolvers() };
    const cancel = this.#dependencies.clock.after(TIMEOUT_MS, () => {
      this.#waiting.delete(batch);
      batch.found.resolve(undefined);
    });
    void batch.found.promise.then(cancel);
    this.#waiting.add(batch);
    this.#newest = batch;
    return batch;
  }

  async #readAll(): Promise<void> {
    this.#reading = true;
    // Lets those that ask together join the first.
    await Promise.resolve();
    for (const batch of this.#waiting) {
      this.#waiting.delete(batch);
      batch.found.resolve(await this.#read(batch).catch(() => undefined));
    }
    this.#reading = false;
  }

  async #read({ keyIds, month }: Batch): Promise<Map<string, UseBySpool>> {
    const { rows } = await sql<{ api_key_id: string; by_spool: UseBySpool }>`
      SELECT api_key_id, by_spool FROM key_usage
      WHERE api_key_id = ANY (${`{${keyIds.join()}}`}::uuid[]) AND month = ${`${month}-01`}::date
    `.execute(this.#dependencies.db);
    return new Map(rows.map((row) => [row.api_key_id, row.by_spool]));
  }
}
