import { script, type Valkey } from "@tickwell/core/valkey";
import { type Listing, listingId, type Trade } from "../book/trade.ts";
import { MAX_CLOCK_SKEW_MS, readPrice, readTradeId } from "../protocol/values.ts";

/** A value starts with its trade's time and id, padded, so a node that lags cannot overwrite a newer trade. */
const RANK_LENGTH = 40;

const WRITE_NEWER = script(`
for i = 1, #ARGV, 2 do
  local held = redis.call('HGET', KEYS[1], ARGV[i])
  if not held or string.sub(held, 1, ${RANK_LENGTH}) <= string.sub(ARGV[i + 1], 1, ${RANK_LENGTH}) then
    redis.call('HSET', KEYS[1], ARGV[i], ARGV[i + 1])
  end
end
return redis.call('EXPIRE', KEYS[1], 86400)
`);

/** Tier 2: each venue's last trade, in Valkey, for a node whose own feed has missed it. */
export class SharedTrades {
  readonly #valkey: Valkey;
  readonly #key: string;
  readonly #shared = new WeakSet<Trade>();

  /** Nodes share trades only within one `market`, so that simulated prices never reach a live node. */
  constructor(valkey: Valkey, market: string) {
    this.#valkey = valkey;
    this.#key = `trades:${market}`;
  }

  /** Writes, in one call, those of the trades that it has not written before. */
  async write(trades: Trade[]): Promise<void> {
    if (!this.#valkey.up) return;
    const news = trades.filter((trade) => !this.#shared.has(trade));
    if (news.length === 0) return;
    const fields = news.flatMap(({ listing, quotePrice, timeMs, id, confirmedAtMs }) => {
      const rank = String(timeMs).padStart(14, "0") + String(id).slice(-26).padStart(26, "0");
      return [listingId(listing), rank + JSON.stringify([quotePrice, timeMs, id, confirmedAtMs])];
    });
    if (await this.#valkey.run(WRITE_NEWER, [this.#key], fields)) for (const trade of news) this.#shared.add(trade);
  }

  async read(listings: Listing[], nowMs: number): Promise<Trade[]> {
    if (listings.length === 0) return [];
    const values = await this.#valkey.call((client) => client.hmget(this.#key, ...listings.map(listingId)));
    const trades = listings.flatMap((listing, index) => decode(listing, values?.[index], nowMs) ?? []);
    for (const trade of trades) this.#shared.add(trade);
    return trades;
  }
}

function decode(listing: Listing, value: string | null | undefined, nowMs: number): Trade | undefined {
  if (!value) return undefined;
  const isPast = (time: unknown): time is number =>
    typeof time === "number" && time >= 0 && time <= nowMs + MAX_CLOCK_SKEW_MS;
  try {
    const [price, timeMs, id, confirmedAtMs]: unknown[] = JSON.parse(value.slice(RANK_LENGTH));
    const quotePrice = readPrice(price);
    if (quotePrice === undefined || !isPast(timeMs) || !isPast(confirmedAtMs)) return undefined;
    return { listing, quotePrice, timeMs, id: readTradeId(id), confirmedAtMs };
  } catch {
    return undefined;
  }
}
