import { crc32 } from "node:zlib";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { decodeSegment, encodeHeader, SegmentEncoder, splitFrames, UnreadableError } from "./index.ts";

const HEADER = { spoolId: "00112233445566ff", offset: 4096, node: "node-a", region: null };
const KEYS = [crypto.randomUUID(), crypto.randomUUID()];
const QUOTES = [1.2e-7, 1900.25, 65_083.67].map((price, n) => ({
  asset: `A${n}`,
  source: "okx-ws",
  price,
  timeMs: 1.78e12 + n,
}));

const anyChannel = fc.oneof(
  fc.record({ transport: fc.constantFrom("http", "udp"), queryType: fc.constantFrom("price", "prices") }),
  fc.record({ transport: fc.constantFrom("websocket", "sse"), queryType: fc.constant("stream") }),
);
const anyRequest = fc.record({
  keyId: fc.constantFrom(...KEYS),
  address: fc.constantFrom("127.0.0.1", "::1", ""),
  timeMs: fc.integer({ min: 0, max: 3 }).map((ms) => 1.78e12 + ms),
  prices: fc.array(fc.record({ quote: fc.constantFrom(...QUOTES), cached: fc.boolean(), latencyMs: fc.nat(3000) }), {
    maxLength: 3,
  }),
  count: fc.integer({ min: 1, max: 1e6 }),
  endsFrame: fc.boolean(),
});
const anyRequests = fc.array(
  fc.tuple(anyRequest, anyChannel).map(([request, channel]) => ({ ...request, ...channel })),
  { minLength: 1, maxLength: 30 },
);

/** A request without prices was refused. */
function encode(requests, requestedAsset = "btc") {
  const encoder = new SegmentEncoder();
  const frames = [encodeHeader(HEADER)];
  requests.forEach((request, n) => {
    if (request.prices.length > 0) encoder.addAnswer(request.keyId, request, request.timeMs, request.prices);
    else encoder.addRefusals({ ...request, code: "rate_limited", requestedAsset });
    if (request.endsFrame || n === requests.length - 1) frames.push(Buffer.from(encoder.takeFrame()));
  });
  return frames;
}

test("what is encoded is decoded", () => {
  fc.assert(
    fc.property(anyRequests, (requests) => {
      const rows = requests.flatMap(({ prices, count, endsFrame, ...common }, request) =>
        prices.length === 0
          ? [{ ...common, request, position: 0, requests: count, code: "rate_limited", requestedAsset: "btc" }]
          : prices.map((price, position) => ({
              ...common,
              ...price,
              request,
              position,
              requests: position === 0 ? 1 : 0,
            })),
      );
      const segment = Buffer.concat(encode(requests));
      expect(decodeSegment(segment)).toEqual({ ...HEADER, size: segment.length, rows });
    }),
  );
});

test("a segment cut at any byte, with or without zeros after it, keeps every whole frame", () => {
  fc.assert(
    fc.property(anyRequests, fc.nat(), fc.constantFrom(0, 4096), (requests, anywhere, zeros) => {
      const frames = encode(requests);
      const whole = Buffer.concat(frames);
      const cut = anywhere % (whole.length + 1);
      const { payloads, end, rest } = splitFrames(Buffer.concat([whole.subarray(0, cut), Buffer.alloc(zeros)]));
      const complete = frames.filter((_, n) => Buffer.concat(frames.slice(0, n + 1)).length <= cut).length;
      // Zeros can happen to be just what a frame was missing.
      expect(payloads.length - complete).toBeOneOf(zeros ? [0, 1] : [0]);
      expect(rest).not.toBe("damaged");
      if (payloads.length > 0) expect(() => decodeSegment(whole.subarray(0, end))).not.toThrow();
    }),
    { numRuns: 500 },
  );
});

test("no changed byte goes unnoticed, and none causes anything but a refusal", () => {
  fc.assert(
    fc.property(anyRequests, fc.nat(), fc.integer({ min: 1, max: 255 }), (requests, anywhere, flip) => {
      const segment = Buffer.concat(encode(requests));
      segment[anywhere % segment.length] ^= flip;
      expect(() => decodeSegment(segment)).toThrow(UnreadableError);
    }),
    { numRuns: 500 },
  );
});

test("junk under a good checksum is read or refused, never anything else", () => {
  fc.assert(
    fc.property(anyRequests, fc.nat(), fc.nat(255), (requests, anywhere, byte) => {
      const frames = encode(requests);
      const last = frames.at(-1);
      last[8 + (anywhere % (last.length - 8))] = byte;
      last.writeUInt32LE(crc32(last.subarray(8)), 4);
      try {
        for (const row of decodeSegment(Buffer.concat(frames)).rows) expect(row.keyId).toHaveLength(36);
      } catch (error) {
        expect(error).toBeInstanceOf(UnreadableError);
      }
    }),
    { numRuns: 1000 },
  );
});

test("a caller's text comes out short and printable", async () => {
  const [request] = await fc.sample(
    anyRequest.filter(({ prices }) => prices.length === 0),
    1,
  );
  const read = (text) => decodeSegment(Buffer.concat(encode([request], text))).rows[0].requestedAsset;
  expect(read('a\0\t\r\n\uFFFF\uD800"\\é')).toBe(`a${"\uFFFD".repeat(6)}"\\é`);
  expect(read("比".repeat(500))).toBe("比".repeat(64));
});

test("the largest request fits after the fullest frame", () => {
  const encoder = new SegmentEncoder();
  const channel = { transport: "http", queryType: "prices", address: "f".repeat(45) };
  const longest = () => ({
    quote: { ...QUOTES[0], asset: "A".repeat(20), source: "s".repeat(37) },
    cached: false,
    latencyMs: 1e6,
  });
  while (!encoder.frameIsFull) encoder.addAnswer(KEYS[0], channel, 1.78e12, [longest()]);
  encoder.addAnswer(KEYS[1], channel, 1.78e12 + 1, Array.from({ length: 200 }, longest));
  expect(decodeSegment(Buffer.concat([encodeHeader(HEADER), encoder.takeFrame()])).rows).toHaveLength(encoder.rows);
});

test("a segment stored by a release without streams reads the same", () => {
  const stored =
    "VFdTUAFCAAAAyZKOsnsic3Bvb2xJZCI6IjAwMTEyMjMzNDQ1NTY2ZmYiLCJvZmZzZXQiOjAsIm5vZGUiOiJhIiwicmVnaW9uIjpu" +
    "dWxsfVMAAAAlx2bTAQCIRHCeAQIkMDAwMDAwMDAtMDAwMC00MDAwLTgwMDAtMDAwMDAwMDAwMDAwAzo6MQQDQlRDBm9reC13cwAA" +
    "AAAAAABAAIhEcJ4BmQAABwCCAAA=";
  expect(decodeSegment(Buffer.from(stored, "base64")).rows).toMatchObject([
    { transport: "udp", queryType: "price", cached: false, latencyMs: 7, quote: { asset: "BTC", price: 2 } },
    { transport: "http", queryType: "prices", cached: true, latencyMs: 0, quote: { asset: "BTC", price: 2 } },
  ]);
});
