import { Uuid } from "../bytes/index.ts";
import { messageOf } from "../errors/index.ts";
import { FLAG, MAGIC, MAX_ROWS, TAG } from "./format.ts";
import { UnreadableError, wholeFrames } from "./frames.ts";
import type { Channel, QuotedPrice, SegmentHeader } from "./usage.ts";

const UUID = /^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/;
const NAME = /^[\w.:-]{1,64}$/;
const TIMES = { fromMs: Date.UTC(2000, 0), toMs: Date.UTC(2200, 0) };

interface RowBase extends Channel {
  keyId: string;
  timeMs: number;
  /** Its request's number within the batch. */
  request: number;
  /** Its place within its request. */
  position: number;
  requests: number;
}

interface PriceRow extends RowBase {
  quote: QuotedPrice;
  cached: boolean;
  latencyMs: number;
}

interface RefusalRow extends RowBase {
  quote: undefined;
  code: string;
  requestedAsset: string;
}

export type UsageRow = PriceRow | RefusalRow;

/** One segment, read. */
export interface Batch extends SegmentHeader {
  size: number;
  rows: UsageRow[];
}

/** Reads and checks a whole segment. None of its text holds a control character. */
export function decodeSegment(segment: Buffer): Batch {
  const { payloads, end } = wholeFrames(segment);
  const [header, ...frames] = payloads;
  if (!header || end < segment.length) throw new UnreadableError("its segment is cut short or fails its checksum");
  try {
    const [reader, version] = [new Reader(Buffer.concat(frames)), segment.readUInt8(MAGIC.length)];
    return { ...readHeader(header), size: segment.length, rows: readRows(reader, version) };
  } catch (error) {
    throw new UnreadableError(`its segment is malformed: ${messageOf(error)}`);
  }
}

function readHeader(payload: Buffer): SegmentHeader {
  const { spoolId, offset, node, region } = JSON.parse(payload.toString());
  const matches = (value: unknown, pattern: RegExp): boolean => typeof value === "string" && pattern.test(value);
  check(matches(spoolId, /^[0-9a-f]{16}$/) && Number.isInteger(offset) && offset >= 0 && offset < 2 ** 44, "batch id");
  check(matches(node, NAME) && (region === null || matches(region, NAME)), "node or region");
  return { spoolId, offset, node, region };
}

function readRows(reader: Reader, version: number): UsageRow[] {
  const rows: UsageRow[] = [];
  const callers: { keyId: string; address: string }[] = [];
  const quotes: QuotedPrice[] = [];
  let caller: (typeof callers)[number] | undefined;
  let timeMs = 0;
  let request = -1;
  let position = 0;

  while (!reader.done) {
    const tag = reader.integer(1);
    if (tag === TAG.time) {
      timeMs = reader.time();
    } else if (tag === TAG.newCaller || tag === TAG.newTextCaller) {
      // No checksum covers the version byte, so this is where a wrong one shows.
      check((tag === TAG.newTextCaller) === (version === 1), "version");
      caller = { keyId: tag === TAG.newCaller ? reader.uuid() : reader.text(UUID), address: reader.anyText() };
      callers.push(caller);
    } else if (tag === TAG.newNeighbour) {
      check(caller !== undefined, "caller");
      caller = { keyId: reader.uuid(), address: caller.address };
      callers.push(caller);
    } else if (tag === TAG.caller) {
      caller = callers[reader.integer(2)];
    } else if (tag === TAG.newQuote) {
      quotes.push({
        asset: reader.text(NAME),
        source: reader.text(NAME),
        price: reader.price(),
        timeMs: reader.time(),
      });
    } else {
      check(tag === TAG.refusals || tag >= TAG.price, "entry");
      check(caller !== undefined && timeMs > 0 && rows.length < MAX_ROWS, "row");
      const flags = tag === TAG.refusals ? reader.integer(1) & ~FLAG.continues : tag;
      position = flags & FLAG.continues ? position + 1 : 0;
      if (position === 0) request++;
      check(request >= 0 && position < 2 ** 15, "batch");
      const { keyId, address } = caller;
      const isMarket = (flags & FLAG.market) === FLAG.market;
      const stream = isMarket ? undefined : flags & FLAG.websocket ? "websocket" : flags & FLAG.sse ? "sse" : undefined;
      const transport = stream ?? (flags & FLAG.udp ? "udp" : "http");
      const queryType = isMarket ? "market" : stream ? "stream" : flags & FLAG.batch ? "prices" : "price";

      if (tag === TAG.refusals) {
        const requests = reader.integer(4);
        check(requests < 2 ** 31, "count");
        const rest = { quote: undefined, code: reader.text(NAME), requestedAsset: reader.anyText() };
        rows.push({ keyId, address, transport, queryType, timeMs, request, position, requests, ...rest });
      } else {
        const quote = quotes[reader.integer(2)];
        check(quote !== undefined, "quote");
        check(quote.price > 0 || isMarket, "price");
        const cached = (flags & FLAG.uncached) === 0;
        const latencyMs = flags & FLAG.waited ? reader.integer(2) : 0;
        const requests = position === 0 ? 1 : 0;
        rows.push({
          keyId,
          address,
          transport,
          queryType,
          timeMs,
          request,
          position,
          requests,
          quote,
          cached,
          latencyMs,
        });
      }
    }
  }
  return rows;
}

function check(condition: boolean, what: string): asserts condition {
  if (!condition) throw new Error(`bad ${what}`);
}

/** Reading past the end throws. */
class Reader {
  readonly #bytes: Buffer;
  #at = 0;

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
  }

  get done(): boolean {
    return this.#at === this.#bytes.length;
  }

  integer(size: number): number {
    return this.#bytes.readUIntLE(this.#take(size), size);
  }

  time(): number {
    const timeMs = this.integer(6);
    check(timeMs >= TIMES.fromMs && timeMs < TIMES.toMs, "time");
    return timeMs;
  }

  price(): number {
    const price = this.#bytes.readDoubleLE(this.#take(8));
    check(price >= 0 && Number.isFinite(price), "price");
    return price;
  }

  uuid(): string {
    return Uuid.textAt(this.#bytes, this.#take(16));
  }

  text(pattern: RegExp): string {
    const text = this.anyText();
    check(pattern.test(text), "name");
    return text;
  }

  /** Postgres refuses NUL, and the other unprintables would break a line of a report. */
  anyText(): string {
    const size = this.integer(1);
    const start = this.#take(size);
    return this.#bytes.toString("utf8", start, start + size).replaceAll(/[\p{Cc}\p{Zl}\p{Zp}\p{NChar}]/gu, "\uFFFD");
  }

  #take(size: number): number {
    check(this.#at + size <= this.#bytes.length, "length");
    this.#at += size;
    return this.#at - size;
  }
}
