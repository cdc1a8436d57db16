import { script } from "../valkey/index.ts";

/** How long a lease lasts unless more is asked. Live nodes renew theirs every second, so an older one is a dead node's. */
export const HOLD_MS = 5000;

/** Takes reports, with four keys for each, and answers their grants as JSON. */
export const EXCHANGE = script(`
local node, time = ARGV[1], redis.call('TIME')
local HOLD_MS = ${HOLD_MS}

-- Also gives the room of the slices, whose refill has gone to their nodes since the last exchange.
local function read_holds(key, now)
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

local function write_hold(key, now, amount, ms, slice)
  if amount <= 0 then return redis.call('HDEL', key, node) end
  redis.call('HSET', key, node, string.format('%d %d %d', amount, now + ms, slice))
  redis.call('PEXPIRE', key, math.max(ms + HOLD_MS, redis.call('PTTL', key)))
end

local function exchange(report, bucket, token_holds, usage, quota_holds)
  local now, rate, burst, limit, spent, held_tokens, held_quota, returned, waiting, lease, hold_ms = unpack(report)
  if now < 0 then now = time[1] * 1000 + time[2] / 1000 end

  -- A counter that is new, or was lost, must not grant anything before it has been rebuilt from Postgres.
  if limit >= 0 and redis.call('HEXISTS', usage, 'corrected') == 0 then return '"uncorrected"' end

  local reported = tonumber(redis.call('HGET', usage, node)) or 0
  local used = redis.call('HINCRBY', usage, 'used', string.format('%d', spent - reported))
  redis.call('HSET', usage, node, string.format('%d', spent))
  redis.call('EXPIRE', usage, 35 * 86400)

  local quota, free_quota = 0, 0
  if limit >= 0 then
    local _, others = read_holds(quota_holds, now)
    free_quota = math.max(0, limit - used - others - held_quota)
    local refills = hold_ms > HOLD_MS and rate > 0 and math.floor(lease / burst * rate * hold_ms / 1000) or 0
    local wanted = waiting + math.min(lease + refills, math.floor((free_quota + held_quota) / 10))
    quota = math.max(0, math.min(free_quota, wanted - held_quota))
    free_quota = free_quota - quota
    write_hold(quota_holds, now, held_quota + quota, hold_ms, 0)
    -- A request that the quota refuses needs no token.
    waiting = math.min(waiting, held_quota + quota)
  end

  local tokens, level, slice = 0, 0, 0
  if rate > 0 then
    local mine, others, sliced = read_holds(token_holds, now)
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
    write_hold(token_holds, now, math.max(slice, held_tokens + tokens - waiting), slice > 0 and hold_ms or HOLD_MS, slice)
  end

  return string.format('[%d,%d,%.9f,%d,%d,%d]', tokens, quota, level, free_quota, used, slice)
end

local grants = {}
for n, report in ipairs(cjson.decode(ARGV[2])) do grants[n] = exchange(report, unpack(KEYS, 4 * n - 3, 4 * n)) end
return '[' .. table.concat(grants, ',') .. ']'
`);

/** Raises each other node's count to what Postgres has recorded of it. */
export const CORRECT = script(`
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

export const ROLL_CALL = script(`
local now = tonumber(redis.call('TIME')[1])
redis.call('ZREMRANGEBYSCORE', KEYS[1], '-inf', now - 5)
redis.call('ZADD', KEYS[1], now, ARGV[1])
redis.call('EXPIRE', KEYS[1], 60)
return redis.call('ZCARD', KEYS[1])
`);
