import { randomUUID } from "node:crypto";
import { script, type Valkey } from "../valkey/index.ts";

/** Stores this node's share with the time, drops the nodes that have been silent for 3 s, and returns the rest. */
const EXCHANGE = script(`
local now = tonumber(redis.call('TIME')[1])
redis.call('HSET', KEYS[1], ARGV[1], now .. ' ' .. ARGV[2])
redis.call('EXPIRE', KEYS[1], 30)
local fields, shares = redis.call('HGETALL', KEYS[1]), {}
for i = 1, #fields, 2 do
  local at, share = string.match(fields[i + 1], '(%d+) (.+)')
  if now - tonumber(at) > 3 then redis.call('HDEL', KEYS[1], fields[i]) else shares[#shares + 1] = share end
end
return shares
`);

/**
 * Trades this node's own share of the lowest priority that it sheds for the share that most nodes shed. Once most are
 * overloaded, the rest follow, and keep their room for paid requests. One sick node moves no other.
 */
export function clusterPressure(valkey: Valkey): (own: number) => Promise<number> {
  const id = randomUUID();
  return async (own) => {
    const shares = (await valkey.run<string[]>(EXCHANGE, ["{adaptive:lpo}:shed"], [id, own])) ?? [];
    const sorted = shares.map(Number).sort((a, b) => a - b);
    return sorted.length > 1 ? (sorted[(sorted.length - 1) >> 1] ?? 0) : 0;
  };
}
