import { randomUUID } from "node:crypto";
import { Chore, type ChoreContext } from "@tickwell/core/chores";
import { type Database, isDatabaseDown, sql } from "@tickwell/core/db";
import { SHARDS } from "./schedule.ts";

const RENEW_MS = 2000;
/** With the wait for another engine's next renewal, a dead engine's shards move within 12 s. */
const LEASE_MS = 10_000;
/** An engine stops this long before its leases end, in case another's clock is ahead. */
const CLOCK_MARGIN_MS = 1000;

interface Dependencies extends ChoreContext {
  db: Database;
  node: string;
}

/** This engine's fair share of the shards. Each step is one statement, so a frozen engine holds no lock. */
export class Leases implements AsyncDisposable {
  /** The engine has sent all that fell due up to here. Whoever gets a shard next carries on from it. */
  sentUntilMs = 0;
  readonly #dependencies: Dependencies;
  readonly #id = randomUUID();
  readonly #chore: Chore;
  /** For each shard held, where its last holder left off. */
  readonly #held = new Map<number, number>();
  #validUntilMs = 0;
  #isAlone = false;
  #isCutOff = false;

  static async open(dependencies: Dependencies): Promise<Leases> {
    const leases = new Leases(dependencies);
    await leases.#chore.wake();
    return leases;
  }

  private constructor(dependencies: Dependencies) {
    this.#dependencies = dependencies;
    this.#chore = new Chore("leases", RENEW_MS, dependencies, async () => {
      try {
        await this.#renew();
      } catch (error) {
        this.#isCutOff = isDatabaseDown(error);
        throw error;
      }
    });
  }

  /** The shards that may be sent to now. The only engine has no rival, so it keeps them while Postgres is down. */
  heldAt(nowMs: number): ReadonlyMap<number, number> {
    return nowMs < this.#validUntilMs || (this.#isAlone && this.#isCutOff) ? this.#held : new Map();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.#chore.stop(async () => {
      await this.#release([...this.#held.keys()]);
      await this.#dependencies.db.deleteFrom("webhook_engines").where("id", "=", this.#id).execute();
    });
  }

  async #renew(): Promise<void> {
    const { db, clock, node } = this.#dependencies;
    const now = new Date(clock.now());
    const expires_at = new Date(now.getTime() + LEASE_MS);
    const { rows } = await sql<{ others: number; kept: number[] }>`
      WITH present AS (
        INSERT INTO webhook_engines VALUES (${this.#id}, ${node}, ${expires_at})
        ON CONFLICT (id) DO UPDATE SET expires_at = excluded.expires_at
      ), renewed AS (
        UPDATE webhook_leases SET expires_at = ${expires_at} WHERE engine_id = ${this.#id} RETURNING shard
      )
      SELECT (SELECT count(*) FROM webhook_engines WHERE id <> ${this.#id} AND expires_at > ${now}) AS others,
        ARRAY(SELECT shard FROM renewed) AS kept`.execute(db);
    const { others, kept } = rows[0] as (typeof rows)[number];

    for (const shard of this.#held.keys()) if (!kept.includes(shard)) this.#held.delete(shard);
    // A claim or a release whose answer was lost.
    for (const shard of kept) if (!this.#held.has(shard)) this.#held.set(shard, now.getTime());
    this.#validUntilMs = expires_at.getTime() - CLOCK_MARGIN_MS;
    this.#isAlone = others === 0;
    this.#isCutOff = false;

    const share = Math.ceil(SHARDS / (others + 1));
    if (kept.length > share) await this.#release(kept.slice(share));
    if (kept.length < share) await this.#claim(share - kept.length, now, expires_at);
  }

  async #claim(count: number, now: Date, expires_at: Date): Promise<void> {
    const { rows } = await sql<{ shard: number; left_at: Date }>`
      WITH free AS (
        SELECT shard, expires_at FROM webhook_leases WHERE expires_at <= ${now} LIMIT ${count} FOR UPDATE SKIP LOCKED
      )
      UPDATE webhook_leases lease SET engine_id = ${this.#id}, expires_at = ${expires_at}
      FROM free WHERE lease.shard = free.shard
      RETURNING lease.shard, free.expires_at AS left_at`.execute(this.#dependencies.db);
    for (const { shard, left_at } of rows) this.#held.set(shard, left_at.getTime());
  }

  async #release(shards: number[]): Promise<void> {
    for (const shard of shards) this.#held.delete(shard);
    await sql`
      UPDATE webhook_leases SET engine_id = NULL, expires_at = ${new Date(this.sentUntilMs)}
      WHERE engine_id = ${this.#id} AND shard = ANY (${shards}::smallint[])`.execute(this.#dependencies.db);
  }
}
