import { randomBytes } from "node:crypto";
import { Refusal } from "@tickwell/core/errors";
import type { ApiKey, KeyDirectory } from "@tickwell/core/keys";
import { script, type Valkey } from "@tickwell/core/valkey";

const RENEW_MS = 5000;
/** A seat that nobody renews for this long was a dead node's. */
const LEASE_MS = 15_000;

// A key's seats are a sorted set, scored by when each lease ends. ARGV is the cap, then seats.
const PRELUDE = `
local seats, cap = KEYS[1], tonumber(ARGV[1])
local time = redis.call('TIME')
local now = time[1] * 1000 + math.floor(time[2] / 1000)
redis.call('ZREMRANGEBYSCORE', seats, '-inf', now)
local function lease()
  for i = 2, #ARGV do redis.call('ZADD', seats, now + ${LEASE_MS}, ARGV[i]) end
  redis.call('PEXPIRE', seats, ${LEASE_MS})
end`;

const CLAIM = script(`${PRELUDE}
if redis.call('ZCARD', seats) >= cap then return 0 end
lease()
return 1`);

/** Returns all of the key's seats if they are more than its cap. */
const RENEW = script(`${PRELUDE}
lease()
if redis.call('ZCARD', seats) <= cap then return {} end
return redis.call('ZRANGE', seats, 0, -1)`);

/** The right to one open stream. */
export interface Seat {
  /** Set when a lower cap leaves no room for it. */
  lostTo: Refusal | undefined;
  release(): void;
}

interface Row {
  /** By id, the oldest first. */
  seats: Map<string, Seat>;
  /** Claims that wait for Valkey. */
  claiming: number;
  cap: number | null;
  renewedAtMs: number;
  /** Renewals that are yet to apply a new cap. The second sees the seats that other nodes' first has added. */
  trimsLeft: number;
}

/** Holds each key to its cap on open streams: across the cluster while Valkey is up, and on this node regardless. */
export class Seats {
  readonly #valkey: Valkey;
  readonly #keys: Pick<KeyDirectory, "get">;
  readonly #rows = new Map<string, Row>();
  readonly #node = randomBytes(6).toString("hex");
  #count = 0;

  constructor(valkey: Valkey, keys: Pick<KeyDirectory, "get">) {
    this.#valkey = valkey;
    this.#keys = keys;
  }

  async claim(key: ApiKey, nowMs: number): Promise<Seat | Refusal> {
    const cap = key.max_streams;
    const row = this.#rows.get(key.id) ?? { seats: new Map(), claiming: 0, cap, renewedAtMs: nowMs, trimsLeft: 0 };
    if (cap !== null && row.seats.size + row.claiming >= cap) return noSeat(key);
    this.#rows.set(key.id, row);
    // Ids sort by age, so every node agrees on which seats are the newest.
    const id = `${nowMs}-${`${this.#count++}`.padStart(12, "0")}-${this.#node}`;

    row.claiming++;
    const isRefused = cap !== null && (await this.#valkey.run(CLAIM, [setOf(key.id)], [cap, id])) === 0;
    row.claiming--;
    const leave = (): void => {
      if (row.seats.delete(id) && (cap ?? row.cap) !== null)
        void this.#valkey.call((client) => client.zrem(setOf(key.id), id));
      if (row.seats.size + row.claiming === 0 && this.#rows.get(key.id) === row) this.#rows.delete(key.id);
    };
    if (isRefused) {
      leave();
      return noSeat(key);
    }
    const seat = { lostTo: undefined, release: leave };
    row.seats.set(id, seat);
    return seat;
  }

  /** Renews the leases that are due, and applies changed caps. */
  review(nowMs: number): void {
    for (const [keyId, row] of this.#rows) {
      const key = this.#keys.get(keyId);
      if (!key) continue;
      const cap = key.max_streams;
      const isChanged = cap !== row.cap;
      row.cap = cap;
      if (isChanged) row.trimsLeft = 2;
      if (cap !== null && (isChanged || Math.abs(nowMs - row.renewedAtMs) >= RENEW_MS)) {
        row.renewedAtMs = nowMs;
        void this.#renew(key, cap, row);
      }
    }
  }

  async #renew(key: ApiKey, cap: number, row: Row): Promise<void> {
    const own = [...row.seats.keys()];
    const all = (await this.#valkey.run<string[]>(RENEW, [setOf(key.id)], [cap, ...own])) ?? own;
    // Otherwise an excess is left alone: after an outage, the set can hold seats whose release never reached it.
    if (row.trimsLeft === 0 || row.cap !== cap) return;
    row.trimsLeft--;
    for (const id of all.sort().slice(cap)) {
      const seat = row.seats.get(id);
      if (seat) seat.lostTo = noSeat(key);
    }
  }
}

function setOf(keyId: string): string {
  return `streams:{${keyId}}`;
}

function noSeat({ tier, max_streams }: ApiKey): Refusal {
  if (max_streams === 0) return new Refusal("forbidden", `The ${tier} tier has no streams. Change tier.`);
  const cap = `${max_streams} open stream${max_streams === 1 ? "" : "s"}`;
  return new Refusal("rate_limited", `The ${tier} tier allows a key ${cap}. Close one, or change tier.`, 5);
}
