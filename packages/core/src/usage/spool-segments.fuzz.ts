import assert from "node:assert/strict";
import { crc32 } from "node:zlib";
import * as fc from "fast-check";
import { anywhere, property, REFUSED } from "../../../../test/fuzz/kit.ts";
import { Uuid } from "../bytes/index.ts";
import { decodeSegment, encodeHeader, newScratch, SegmentEncoder, splitFrames, UnreadableError } from "./index.ts";

const HEADER = { spoolId: "00112233445566ff", offset: 4096, node: "node-a", region: null };
// The last two compete for one place among the encoder's recent callers.
const KEYS = [
  "00000000-0000-0000-0000-000000000000",
  "00000000-0000-4000-8000-000000000002",
  "ffffffff-8000-4000-b000-0000ffff0002",
];
const QUOTES = [1e-18, 1.2e-7, 1900.25, 65_083.67].map((price, n) => ({
  asset: `A${n}`,
  source: "okx-ws",
  price,
  timeMs: 1.78e12 + n,
}));

const channel = fc.oneof(
  fc.record({ transport: fc.constantFrom("http", "udp"), queryType: fc.constantFrom("price", "prices") }),
  fc.record({ transport: fc.constantFrom("websocket", "sse"), queryType: fc.constant("stream") }),
  fc.constant({ transport: "http", queryType: "market" }),
);
const price = fc.record({ quote: fc.constantFrom(...QUOTES), cached: fc.boolean(), latencyMs: fc.nat(0xffff) });
/** One without prices was refused. */
const request = fc.record({
  keyId: fc.constantFrom(...KEYS),
  address: fc.constantFrom("127.0.0.1", "::1", ""),
  timeMs: fc.nat(3).map((ms) => 1.78e12 + ms),
  prices: fc.array(price, { maxLength: 3 }),
  count: fc.integer({ min: 1, max: 2 ** 31 - 1 }),
  requestedAsset: fc.constantFrom("", "btc", '"\\é😀', "比".repeat(64)),
  endsFrame: fc.boolean(),
});
const requests = fc.array(
  fc.tuple(request, channel).map((parts) => Object.assign({}, ...parts)),
  { minLength: 1, maxLength: 12 },
);

const scratch = newScratch();

function framesOf(all) {
  const encoder = new SegmentEncoder(scratch);
  const frames = [encodeHeader(HEADER)];
  for (const [n, each] of all.entries()) {
    if (each.prices.length > 0) encoder.addAnswer(Uuid.parse(each.keyId), each, each.timeMs, each.prices);
    else encoder.addRefusals({ ...each, code: "rate_limited" });
    if (each.endsFrame || n === all.length - 1) frames.push(Buffer.from(encoder.takeFrame()));
  }
  return frames;
}

function rowsOf(all) {
  return all.flatMap(({ prices, count, requestedAsset, endsFrame, ...common }, request) =>
    prices.length === 0
      ? [{ ...common, request, position: 0, requests: count, quote: undefined, code: "rate_limited", requestedAsset }]
      : prices.map(({ quote: { spooledAs, ...quote }, ...each }, position) => ({
          ...common,
          ...each,
          quote,
          request,
          position,
          requests: position === 0 ? 1 : 0,
        })),
  );
}

export const properties = () => ({
  "what is encoded is decoded": property(150, requests, (all) => {
    const segment = Buffer.concat(framesOf(all));
    assert.deepEqual(decodeSegment(segment), { ...HEADER, size: segment.length, rows: rowsOf(all) });
  }),

  "a segment cut at any byte, with or without zeros after it, keeps every whole frame": property(
    300,
    fc.tuple(requests, anywhere, fc.constantFrom(0, 4096)),
    ([all, position, zeros]) => {
      const frames = framesOf(all);
      const whole = Buffer.concat(frames);
      const cut = position % (whole.length + 1);
      const { payloads, end, rest } = splitFrames(Buffer.concat([whole.subarray(0, cut), Buffer.alloc(zeros)]));
      const complete = frames.filter((_, n) => Buffer.concat(frames.slice(0, n + 1)).length <= cut).length;
      // Zeros can happen to be just what a frame was missing.
      assert((zeros ? [0, 1] : [0]).includes(payloads.length - complete));
      assert.notEqual(rest, "damaged");
      if (payloads.length === 0) return REFUSED;
      const { rows } = decodeSegment(whole.subarray(0, end));
      assert.deepEqual(rows, rowsOf(all).slice(0, rows.length));
    },
  ),

  "no changed byte goes unnoticed, and none before the last frame passes for a torn write": property(
    300,
    fc.tuple(requests, anywhere, fc.integer({ min: 1, max: 255 })),
    ([all, position, flip]) => {
      const frames = framesOf(all);
      const segment = Buffer.concat(frames);
      const at = position % segment.length;
      segment[at] ^= flip;
      assert.throws(() => decodeSegment(segment), UnreadableError);
      const isInside = at >= "TWSP1".length && at < segment.length - frames.at(-1).length;
      if (isInside) assert.equal(splitFrames(segment).rest, "damaged");
    },
  ),

  "junk under a good checksum is refused, or spoils no earlier frame and gives only sound rows": property(
    500,
    fc.tuple(
      requests,
      fc.array(fc.tuple(anywhere, fc.oneof(fc.nat(255), fc.constant(255))), { minLength: 1, maxLength: 3 }),
    ),
    ([all, edits]) => {
      const frames = framesOf(all);
      const last = frames.at(-1);
      for (const [position, byte] of edits) last[8 + (position % (last.length - 8))] = byte;
      last.writeUInt32LE(crc32(last.subarray(8)), 4);
      let rows;
      try {
        rows = decodeSegment(Buffer.concat(frames)).rows;
      } catch (error) {
        assert(error instanceof UnreadableError, error);
        return REFUSED;
      }
      const before = decodeSegment(Buffer.concat(frames.slice(0, -1))).rows;
      assert.deepEqual(rows.slice(0, before.length), before);
      for (const { keyId, quote, address, requestedAsset = "", queryType } of rows) {
        assert.match(keyId, /^[-0-9a-f]{36}$/);
        assert.doesNotMatch(address + requestedAsset, /\p{Cc}/u);
        assert(!quote || (Number.isFinite(quote.price) && (quote.price > 0 || queryType === "market")));
      }
    },
  ),

  "a queue's largest message, in which every few bytes look like the start of a long frame, is refused at once":
    property(1, fc.integer({ min: 2 ** 16, max: 2 ** 19 }), (size) => {
      const junk = Buffer.alloc(768 * 1024, Buffer.from(Uint32Array.of(size).buffer));
      assert.throws(() => decodeSegment(Buffer.concat([encodeHeader(HEADER), junk])), UnreadableError);
    }),
});
