import type { Clock } from "../clock/index.ts";
import { script, type Valkey } from "../valkey/index.ts";
import type { RecordedUse, UseBySpool } from "./recorded-use.ts";

/** How long a lease lasts unless more is asked. Live nodes renew theirs every second, so an older one is a dead node's. */
export const HOLD_MS = 5000;

/** What a node tells the cluster about one key. Its counts are totals, so a lost reply corrupts nothing. */
export interface Report {
  keyId: string;
  month: string;
  rate: number;
  burst: number;
  /** Infinity for none. */
  quota: number;
  /** All the quota that this node has spent in the month. */
  spent: number;
  heldTokens: number;
  heldQuota: number;
  returnedTokens: number;
  /** Requests that wait for this reply. What they are granted is spent at once, so it is no part of the lease. */
  waiting: number;
  /** How many requests the node would like to be able to admit on its own afterwards. */
  lease: number;
  /** How long the lease must last. Past HOLD_MS, it asks for a slice. */
  holdMs: number;
}

export interface Grant {
  tokens: number;
  quota: number;
  /** What nobody holds, after this grant. */
  freeTokens: number;
  freeQuota: number;
  /** Quota spent by all nodes, as far as they have reported. */
  used: number;
  /** The room of a part of the bucket that the node now refills by itself, at that share of the rate. 0 for none. */
  slice: number;
}

const EXCHANGE = script(`
local bucket, token_holds, usage, quota_holds = unpack(KEYS)
local node = ARGV[1]
local now, rate, burst, limit, spent, held_tokens, held_quota, returned, waiting, lease, hold_ms = unpack(cjson.decode(ARGV[2]))
if now < 0 then
  local time = redis.call('TIME')
  now = time[1] * 1000 + time[2] / 1000
end

-- A counter that is new, or was lost, must not grant anything before it has been rebuilt from Postgres.
if limit >= 0 and redis.call('HEXISTS', usage, 'corrected') == 0 then return 'uncorrected' end

local HOLD_MS = ${HOLD_MS}

-- Also gives the room of the slices, whose refill has gone to their nodes since the last exchange.
local function read_holds(key)
  local mine, others, sliced, fields = 0, 0, 0, redis.call('HGETALL', key)
  for i = 1, #fields, 2 do
    local amount, ends, slice = string.match(fields[i + 1], '(%d+) (%d+) ?(%d*)')
    sliced = sliced + (tonumber(slice) or 0)
    if now > tonumber(ends) then redis.call('HDEL', key, fields[i])
    elseif fields[i] == node then mine = tonumber(amount)
    else others = others + amount end
  end
  return mine, others, sliced
end

local function write_hold(key, amount, ms, slice)
  if amount <= 0 then return redis.call('HDEL', key, node) end
  redis.call('HSET', key, node, string.format('%d %d %d', amount, now + ms, slice))
  redis.call('PEXPIRE', key, math.max(ms + HOLD_MS, redis.call('PTTL', key)))
end

local reported = tonumber(redis.call('HGET', usage, node)) or 0
local used = redis.call('HINCRBY', usage, 'used', string.format('%d', spent - reported))
redis.call('HSET', usage, node, string.format('%d', spent))
redis.call('EXPIRE', usage, 35 * 86400)

local quota, free_quota = 0, 0
if limit >= 0 then
  local _, others = read_holds(quota_holds)
  free_quota = math.max(0, limit - used - others - held_quota)
  local refills = hold_ms > HOLD_MS and rate > 0 and math.floor(lease / burst * rate * hold_ms / 1000) or 0
  local wanted = waiting + math.min(lease + refills, math.floor((free_quota + held_quota) / 10))
  quota = math.max(0, math.min(free_quota, wanted - held_quota))
  free_quota = free_quota - quota
  write_hold(quota_holds, held_quota + quota, hold_ms, 0)
  -- A request that the quota refuses needs no token.
  waiting = math.min(waiting, held_quota + quota)
end

local tokens, level, slice = 0, 0, 0
if rate > 0 then
  local mine, others, sliced = read_holds(token_holds)
  local state = redis.call('HMGET', bucket, 'level', 'at')
  local at = tonumber(state[2]) or now
  -- A clock that steps back a little, as after a failover, must not earn the same time twice.
  if at > now and at - now < HOLD_MS then now = at end
  local gained = math.max(0, now - at) * rate / 1000 * (1 - sliced / burst)
  -- Leased tokens still take up room in the bucket. Otherwise a burst could spend both them and their refill.
  level = math.min((tonumber(state[1]) or burst) + gained, math.max(0, burst - mine - others))
  level = level + math.min(returned, mine)
  tokens = math.max(0, math.min(math.floor(level + 1e-9), waiting + lease - held_tokens))
  level = level - tokens
  redis.call('HSET', bucket, 'level', string.format('%.9f', level), 'at', string.format('%.3f', now))
  redis.call('PEXPIRE', bucket, string.format('%d', burst / rate * 1000 + 2 * HOLD_MS))
  -- Half of the bucket stays common, for a caller who turns to a node that has no slice.
  if hold_ms > HOLD_MS and others + lease <= burst / 2 then slice = lease end
  write_hold(token_holds, math.max(slice, held_tokens + tokens - waiting), slice > 0 and hold_ms or HOLD_MS, slice)
end

return {tokens, quota, string.format('%.9f', level), free_quota, used, slice}
`);

/** Raises each other node's count to what Postgres has recorded of it. */
const CORRECT = script(`
local usage = KEYS[1]
for node, recorded in pairs(cjson.decode(ARGV[1])) do
  local missing = recorded - (tonumber(redis.call('HGET', usage, node)) or 0)
  if missing > 0 then
    redis.call('HINCRBY', usage, node, string.format('%d', missing))
    redis.call('HINCRBY', usage, 'used', string.format('%d', missing))
  end
end
redis.call('HSET', usage, 'corrected', 1)
return redis.call('EXPIRE', usage, 35 * 86400)
`);

const ROLL_CALL = script(`
local now = tonumber(redis.call('TIME')[1])
redis.call('ZREMRANGEBYSCORE', KEYS[1], '-inf', now - 5)
redis.call('ZADD', KEYS[1], now, ARGV[1])
redis.call('EXPIRE', KEYS[1], 60)
return redis.call('ZCARD', KEYS[1])
`);

interface Dependencies {
  valkey: Valkey;
  recorded: Pick<RecordedUse, "of">;
  /** The id of this process's spool, under which Postgres counts its use too. */
  node: string;
  /** Without one, buckets refill by Valkey's own, so that nodes whose clocks differ still agree. */
  clock?: Clock;
}

/** The cluster's token buckets and quota counters, in Valkey. */
export class Ledger {
  readonly #valkey: Valkey;
  readonly #recorded: Dependencies["recorded"];
  readonly #clock: Clock | undefined;
  readonly #node: string;
  /** How many nodes shared the ledger when it was last reached. */
  nodes = 1;

  constructor({ valkey, recorded, node, clock }: Dependencies) {
    this.#valkey = valkey;
    this.#recorded = recorded;
    this.#node = node;
    this.#clock = clock;
  }

  get reachable(): boolean {
    return this.#valkey.up;
  }

  async exchange(report: Report): Promise<Grant | "uncorrected" | undefined> {
    const { keyId, rate, burst } = report;
    // The braces keep one key's entries on one shard. New limits get a new bucket.
    const bucket = `bucket:{${keyId}}:${rate}:${burst}`;
    const usage = usageKey(keyId, report.month);
    const { spent, heldTokens, heldQuota, returnedTokens, waiting, lease, holdMs } = report;
    const terms = [this.#clock?.now() ?? -1, rate, burst, Number.isFinite(report.quota) ? report.quota : -1];
    const reply = await this.#valkey.run<[number, number, string, number, number, number] | "uncorrected">(
      EXCHANGE,
      [bucket, `${bucket}:held`, usage, `${usage}:held`],
      [this.#node, JSON.stringify([...terms, spent, heldTokens, heldQuota, returnedTokens, waiting, lease, holdMs])],
    );
    if (!Array.isArray(reply)) return reply;
    const [tokens, quota, freeTokens, freeQuota, used, slice] = reply;
    return { tokens, quota, freeTokens: Number(freeTokens), freeQuota, used, slice };
  }

  /** Corrects a counter from what Postgres has recorded of other nodes or, if it does not answer, from `earlier`. */
  async correct(
    keyId: string,
    month: string,
    earlier: UseBySpool,
    isRebuild: boolean,
  ): Promise<UseBySpool | undefined> {
    const recorded = await this.#recorded.of(keyId, month);
    const { [this.#node]: _own, ...others } = recorded ?? earlier;
    if (isRebuild || Object.keys(others).length > 0)
      await this.#valkey.run(CORRECT, [usageKey(keyId, month)], [JSON.stringify(others)]);
    return recorded && others;
  }

  async answerRollCall(): Promise<void> {
    this.nodes = (await this.#valkey.run<number>(ROLL_CALL, ["nodes"], [this.#node])) ?? this.nodes;
  }

  async leave(): Promise<void> {
    await this.#valkey.call((client) => client.zrem("nodes", this.#node));
  }
}

function usageKey(keyId: string, month: string): string {
  return `quota:{${keyId}}:${month}`;
}
