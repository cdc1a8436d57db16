import type { RefusalCode } from "../errors/index.ts";

export type StreamTransport = "websocket" | "sse";
export type Transport = "http" | "udp" | StreamTransport;
/** A `stream` is one minute of one, and goes only with a stream's transport. `market` data goes only with HTTP. */
type QueryType = "price" | "prices" | "stream" | "market";

/** Where a request came from. */
export interface Channel {
  transport: Transport;
  queryType: QueryType;
  address: string;
}

/** A price as the book holds it. Answers that share one are spooled as references to it. */
export interface QuotedPrice {
  readonly asset: string;
  readonly source: string;
  /** 0 in an answer of market data, which has no one price. */
  readonly price: number;
  /** When its trade was. */
  readonly timeMs: number;
  /** Its number in the segment that last took it, which the encoder notes here to spare itself a search. */
  spooledAs?: number;
}

/** One price in an answer. */
export interface ServedPrice {
  readonly quote: QuotedPrice;
  readonly cached: boolean;
  readonly latencyMs: number;
}

/** The refusals of one key, for one reason, in one second. The rest is the first one's. */
export interface Refusals extends Channel {
  keyId: string;
  timeMs: number;
  code: RefusalCode;
  /** Empty if they did not all ask for the same. */
  requestedAsset: string;
  count: number;
}

/** Who wrote a segment, and where in their spool it starts. */
export interface SegmentHeader {
  spoolId: string;
  offset: number;
  node: string;
  region: string | null;
}

/** The age that an answer gives for its price. */
export function ageSeconds(tradeTimeMs: number, nowMs: number): number {
  return Math.max(0, Math.round((nowMs - tradeTimeMs) / 10)) / 100;
}
