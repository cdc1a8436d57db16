import { hash, randomBytes } from "node:crypto";
import type { Clock } from "@tickwell/core/clock";
import { type Database, sql } from "@tickwell/core/db";
import { Refusal } from "@tickwell/core/errors";

export const SESSION_SECONDS = 60;
/** Requests that come at the same moment can pass this by a few. */
const MAX_UNUSED_PER_KEY = 1000;
/** Ids that may wait to be looked up. */
const MAX_WAITING = 5000;
const SHAPE = /^tws_[0-9a-f]{32}$/;

const TOO_MANY = new Refusal(
  "rate_limited",
  `This key has ${MAX_UNUSED_PER_KEY} unused sessions. Use them, or wait until they expire.`,
  SESSION_SECONDS,
);
const NO_SESSION = new Refusal(
  "unauthenticated",
  `That session is unknown, used, or over ${SESSION_SECONDS} s old. Get a new one from POST /stream/sessions.`,
);
const BUSY = new Refusal("overloaded", "Too many sessions are being opened. Try again shortly.", 1);

export interface Session {
  keyId: string;
  secretMark: string;
  assets: string[];
}

type Found = Map<string, Session>;

/** Single-use passes to a stream. They are in Postgres, the one store that all nodes share even with no Valkey. */
export class Sessions {
  readonly #db: Database;
  readonly #clock: Clock;
  #next: { hashes: string[]; found: Promise<Found> } | undefined;
  #lastQuery: Promise<unknown> = Promise.resolve();
  #sweptAtMs = 0;

  constructor(db: Database, clock: Clock) {
    this.#db = db;
    this.#clock = clock;
  }

  async create({ keyId, secretMark, assets }: Session): Promise<{ id: string; expiresAt: Date } | Refusal> {
    const now = new Date(this.#clock.now());
    if (Math.abs(now.getTime() - this.#sweptAtMs) >= SESSION_SECONDS * 1000) {
      this.#sweptAtMs = now.getTime();
      await sql`DELETE FROM stream_sessions WHERE expires_at <= ${now}`.execute(this.#db);
    }
    const id = `tws_${randomBytes(16).toString("hex")}`;
    const expiresAt = new Date(now.getTime() + SESSION_SECONDS * 1000);
    const { numAffectedRows } = await sql`
      INSERT INTO stream_sessions (id_hash, api_key_id, secret_mark, assets, expires_at)
      SELECT ${hash("sha256", id)}, ${keyId}, ${secretMark}, ${assets}, ${expiresAt}
      WHERE (SELECT count(*) FROM stream_sessions WHERE api_key_id = ${keyId} AND expires_at > ${now})
        < ${MAX_UNUSED_PER_KEY}
    `.execute(this.#db);
    return numAffectedRows ? { id, expiresAt } : TOO_MANY;
  }

  /** Anyone can present an id, so lookups share one query at a time, and a flood takes one connection. */
  async redeem(id: unknown): Promise<Session | Refusal> {
    const text = typeof id === "string" ? id.trim() : "";
    if (!SHAPE.test(text)) return NO_SESSION;
    const batch = this.#next ?? this.#beginBatch();
    if (batch.hashes.length >= MAX_WAITING) return BUSY;
    const idHash = hash("sha256", text);
    batch.hashes.push(idHash);
    const found = await batch.found;
    const session = found.get(idHash);
    found.delete(idHash);
    return session ?? NO_SESSION;
  }

  #beginBatch(): { hashes: string[]; found: Promise<Found> } {
    const hashes: string[] = [];
    const found = this.#lastQuery.then(async () => {
      this.#next = undefined;
      const { rows } = await sql<Session & { idHash: string }>`
        DELETE FROM stream_sessions WHERE id_hash = ANY(${hashes}) AND expires_at > ${new Date(this.#clock.now())}
        RETURNING id_hash AS "idHash", api_key_id AS "keyId", secret_mark AS "secretMark", assets
      `.execute(this.#db);
      return new Map(rows.map(({ idHash, ...session }) => [idHash, session]));
    });
    this.#lastQuery = found.catch(() => {});
    this.#next = { hashes, found };
    return this.#next;
  }
}
