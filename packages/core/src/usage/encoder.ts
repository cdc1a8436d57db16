import { crc32 } from "node:zlib";
import { Uuid, writeShortText } from "../bytes/index.ts";
import { FLAG, FRAME_HEADER_BYTES, MAGIC, TAG, VERSION } from "./format.ts";
import type { Channel, QuotedPrice, Refusals, SegmentHeader, ServedPrice } from "./usage.ts";

/** A frame that has grown this large must be taken before more is added. */
const FULL_FRAME_BYTES = 32 * 1024;
const MAX_TEXT_LENGTH = 64;
/** A caller who has lost its place to another is written out again. A power of two. */
const RECENT_CALLERS = 512;

/**
 * Encodes one segment, a frame at a time. Times, callers and quotes are written when they change or first appear, so
 * most requests take three bytes. That is what keeps metering cheap, on the disk and in the queue.
 */
export class SegmentEncoder {
  rows = 0;
  readonly #frame: Buffer;
  readonly #view: DataView;
  /** In each place, a key's id and then the caller's number. */
  readonly #recent = new Int32Array(5 * RECENT_CALLERS);
  readonly #recentAddresses = new Array<string | undefined>(RECENT_CALLERS).fill(undefined);
  readonly #quotes: QuotedPrice[] = [];
  #end = FRAME_HEADER_BYTES;
  #timeMs = Number.NaN;
  #callers = 0;
  #caller = -1;
  #address: string | undefined;

  /** Encoders that never overlap can share one `scratch` buffer. */
  constructor(scratch: Buffer = newScratch()) {
    this.#frame = scratch;
    this.#view = new DataView(scratch.buffer, scratch.byteOffset, scratch.length);
  }

  get frameIsFull(): boolean {
    return this.#end >= FULL_FRAME_BYTES;
  }

  addAnswer(keyId: Uuid, channel: Channel, timeMs: number, prices: readonly ServedPrice[]): void {
    const frame = this.#frame;
    let flags = this.#setScene(keyId, channel, timeMs);
    for (const { quote, cached, latencyMs } of prices) {
      const noted = quote.spooledAs ?? 0;
      const index = this.#quotes[noted] === quote ? noted : this.#addQuote(quote);
      const at = this.#end;
      frame[at] = TAG.price | flags | (cached ? 0 : FLAG.uncached) | (latencyMs > 0 ? FLAG.waited : 0);
      frame[at + 1] = index;
      frame[at + 2] = index >> 8;
      this.#end = latencyMs > 0 ? frame.writeUInt16LE(Math.min(latencyMs, 0xffff), at + 3) : at + 3;
      flags |= FLAG.continues;
    }
    this.rows += prices.length;
  }

  addRefusals(refusals: Refusals): void {
    const flags = this.#setScene(Uuid.parse(refusals.keyId), refusals, refusals.timeMs);
    this.#byte(TAG.refusals);
    this.#byte(flags);
    this.#end = this.#frame.writeUInt32LE(refusals.count, this.#end);
    this.#text(refusals.code);
    this.#text(refusals.requestedAsset);
    this.rows++;
  }

  /** What was added since the last call. The bytes are only valid until the next addition. */
  takeFrame(): Buffer {
    const frame = sealFrame(this.#frame.subarray(0, this.#end));
    this.#end = FRAME_HEADER_BYTES;
    return frame;
  }

  /** Returns the channel's flags. */
  #setScene(keyId: Uuid, { address, transport, queryType }: Channel, timeMs: number): number {
    if (timeMs !== this.#timeMs) {
      this.#timeMs = timeMs;
      this.#byte(TAG.time);
      this.#time(timeMs);
    }
    this.#setCaller(keyId, address);
    if (queryType === "market") return FLAG.market;
    return (transport === "http" ? 0 : FLAG[transport]) | (queryType === "prices" ? FLAG.batch : 0);
  }

  #setCaller(keyId: Uuid, address: string): void {
    const place = keyId.hash & (RECENT_CALLERS - 1);
    if (keyId.isAt(this.#recent, 5 * place) && this.#recentAddresses[place] === address) {
      const known = this.#recent[5 * place + 4] as number;
      if (known === this.#caller) return;
      this.#caller = known;
      this.#byte(TAG.caller);
      this.#end = this.#frame.writeUInt16LE(known, this.#end);
    } else {
      this.#caller = this.#callers++;
      keyId.copyTo(this.#recent, 5 * place);
      this.#recent[5 * place + 4] = this.#caller;
      this.#recentAddresses[place] = address;
      const isNeighbour = address === this.#address;
      this.#byte(isNeighbour ? TAG.newNeighbour : TAG.newCaller);
      this.#end = keyId.write(this.#view, this.#end);
      if (!isNeighbour) this.#text(address);
    }
    this.#address = address;
  }

  #addQuote(quote: QuotedPrice): number {
    this.#byte(TAG.newQuote);
    this.#text(quote.asset);
    this.#text(quote.source);
    this.#view.setFloat64(this.#end, quote.price, true);
    this.#end += 8;
    this.#time(quote.timeMs);
    quote.spooledAs = this.#quotes.push(quote) - 1;
    return quote.spooledAs;
  }

  #byte(value: number): void {
    this.#frame[this.#end++] = value;
  }

  #time(timeMs: number): void {
    this.#end = this.#frame.writeUIntLE(Math.floor(timeMs), this.#end, 6);
  }

  #text(text: string): void {
    const size = writeShortText(this.#frame, this.#end + 1, text.slice(0, MAX_TEXT_LENGTH));
    this.#byte(size);
    this.#end += size;
  }
}

/** Room for a full frame, plus the largest request: 200 prices that are all new to the segment. */
export function newScratch(): Buffer {
  return Buffer.alloc(FULL_FRAME_BYTES + 32 * 1024);
}

/** What a segment starts with. */
export function encodeHeader(header: SegmentHeader): Buffer {
  const frame = Buffer.concat([Buffer.alloc(FRAME_HEADER_BYTES), Buffer.from(JSON.stringify(header))]);
  return Buffer.concat([Buffer.from(MAGIC), Buffer.of(VERSION), sealFrame(frame)]);
}

function sealFrame(frame: Buffer): Buffer {
  frame.writeUInt32LE(frame.length - FRAME_HEADER_BYTES, 0);
  frame.writeUInt32LE(crc32(frame.subarray(FRAME_HEADER_BYTES)), 4);
  return frame;
}
