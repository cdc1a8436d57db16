import { randomBytes } from "node:crypto";
import { Uuid } from "@tickwell/core/bytes";
import {
  type Channel,
  encodeHeader,
  type QuotedPrice,
  SegmentEncoder,
  type ServedPrice,
  usageMessage,
} from "@tickwell/core/usage";
import { rotation } from "./assets.ts";

/** The mix repeats after this many rows, and no request spans two blocks. */
export const BLOCK_ROWS = 1000;
const BATCHED = { rowsPerBlock: 200, size: 10 };
const UNCACHED_SHARE = 0.01;
const QUOTE_LIFE_MS = 400;
const EXCHANGES = ["coinbase", "kraken", "gemini", "binance", "okx", "bybit"];
/** Where a node's spool ends a segment. */
const FULL_SEGMENT = { bytes: 128 * 1024, rows: 50_000 };

export interface Traffic {
  keyIds: string[];
  /** Largest first. */
  tickers: string[];
  /** A whole number of blocks. */
  rows: number;
  timeOf(row: number): number;
}

/** The queue messages that one node would ship for this traffic, with every segment full but the last. */
export function* usageMessages(traffic: Traffic): Generator<string> {
  const spoolId = randomBytes(8).toString("hex");
  const addRequest = requests(traffic);
  for (let row = 0, offset = 0; row < traffic.rows;) {
    const encoder = new SegmentEncoder();
    let segment = encodeHeader({ spoolId, offset, node: "bench", region: "us-east-1" });
    const hasRoom = (): boolean => row + encoder.rows < traffic.rows && encoder.rows < FULL_SEGMENT.rows;
    while (hasRoom() && segment.length < FULL_SEGMENT.bytes) {
      while (hasRoom() && !encoder.frameIsFull) addRequest(encoder, row + encoder.rows);
      segment = Buffer.concat([segment, encoder.takeFrame()]);
    }
    yield usageMessage(`${spoolId}-${offset}`, segment);
    row += encoder.rows;
    offset += segment.length;
  }
}

/** Gives a function that adds the request that starts at a row. Every run makes the same choices. */
function requests({ keyIds, tickers, timeOf }: Traffic): (encoder: SegmentEncoder, row: number) => void {
  let seed = 1;
  function random(): number {
    seed = (seed * 48_271) % 0x7fffffff;
    return seed / 0x7fffffff;
  }
  const below = (count: number): number => Math.floor(random() * count);
  const nextTicker = rotation(tickers);
  const quotes = new Map<string, QuotedPrice>();

  function nextPrice(timeMs: number): ServedPrice {
    const asset = nextTicker();
    let quote = quotes.get(asset);
    if (!quote || timeMs - quote.timeMs > QUOTE_LIFE_MS) {
      const source = `${EXCHANGES[below(EXCHANGES.length)]}-ws`;
      quote = { asset, source, price: (1 + below(1e7)) / 100, timeMs: timeMs - below(50) };
      quotes.set(asset, quote);
    }
    const cached = random() >= UNCACHED_SHARE;
    return { quote, cached, latencyMs: cached ? 0 : 20 + below(200) };
  }

  return (encoder, row) => {
    const [timeMs, place, key] = [timeOf(row), row % BLOCK_ROWS, below(keyIds.length)];
    const keyId = keyIds[key] as string;
    const isBatch = place < BATCHED.rowsPerBlock;
    const channel: Channel = {
      transport: random() < 0.5 ? "http" : "udp",
      queryType: isBatch ? "prices" : "price",
      address: `192.0.2.${key + 1}`,
    };
    if (place === BLOCK_ROWS - 1) {
      const [code, requestedAsset] =
        random() < 0.5 ? (["rate_limited", ""] as const) : (["unknown_asset", "BTX"] as const);
      encoder.addRefusals({ ...channel, keyId, timeMs, code, requestedAsset, count: 1 + below(20) });
    } else {
      const prices = Array.from({ length: isBatch ? BATCHED.size : 1 }, () => nextPrice(timeMs));
      encoder.addAnswer(Uuid.parse(keyId), channel, timeMs, prices);
    }
  };
}
