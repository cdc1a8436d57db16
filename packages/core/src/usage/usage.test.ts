import { expect, test } from "vitest";
import { Uuid } from "../bytes/index.ts";
import { decodeSegment, encodeHeader, readEnvelope, readUsageMessage, SegmentEncoder, usageMessage } from "./index.ts";

const HEADER = { spoolId: "00112233445566ff", offset: 4096, node: "node-a", region: null };
const KEYS = [crypto.randomUUID(), crypto.randomUUID()];
const QUOTES = [1.2e-7, 1900.25, 65_083.67].map((price, n) => ({
  asset: `A${n}`,
  source: "okx-ws",
  price,
  timeMs: 1.78e12 + n,
}));

test("a caller's text comes out short and printable", () => {
  function read(requestedAsset) {
    const encoder = new SegmentEncoder();
    const channel = { transport: "http", queryType: "price", address: "::1" };
    encoder.addRefusals({
      ...channel,
      keyId: KEYS[0],
      timeMs: 1.78e12,
      code: "rate_limited",
      count: 1,
      requestedAsset,
    });
    return decodeSegment(Buffer.concat([encodeHeader(HEADER), encoder.takeFrame()])).rows[0].requestedAsset;
  }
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
  while (!encoder.frameIsFull) encoder.addAnswer(Uuid.parse(KEYS[0]), channel, 1.78e12, [longest()]);
  encoder.addAnswer(Uuid.parse(KEYS[1]), channel, 1.78e12 + 1, Array.from({ length: 200 }, longest));
  expect(decodeSegment(Buffer.concat([encodeHeader(HEADER), encoder.takeFrame()])).rows).toHaveLength(encoder.rows);
});

test("a stored segment of version 1 reads the same", () => {
  const stored =
    "VFdTUAFCAAAAyZKOsnsic3Bvb2xJZCI6IjAwMTEyMjMzNDQ1NTY2ZmYiLCJvZmZzZXQiOjAsIm5vZGUiOiJhIiwicmVnaW9uIjpu" +
    "dWxsfVMAAAAlx2bTAQCIRHCeAQIkMDAwMDAwMDAtMDAwMC00MDAwLTgwMDAtMDAwMDAwMDAwMDAwAzo6MQQDQlRDBm9reC13cwAA" +
    "AAAAAABAAIhEcJ4BmQAABwCCAAA=";
  expect(decodeSegment(Buffer.from(stored, "base64")).rows).toMatchObject([
    { transport: "udp", queryType: "price", cached: false, latencyMs: 7, quote: { asset: "BTC", price: 2 } },
    { transport: "http", queryType: "prices", cached: true, latencyMs: 0, quote: { asset: "BTC", price: 2 } },
  ]);
});

test("a segment that claims the wrong version is refused", () => {
  const encoder = new SegmentEncoder();
  const channel = { transport: "http", queryType: "price", address: "::1" };
  encoder.addAnswer(Uuid.parse(KEYS[0]), channel, 1.78e12, [{ quote: QUOTES[0], cached: true, latencyMs: 0 }]);
  const segment = Buffer.concat([encodeHeader(HEADER), encoder.takeFrame()]);
  expect(() => decodeSegment(segment.fill(1, 4, 5))).toThrow("bad version");
  expect(() => decodeSegment(segment.fill(3, 4, 5))).toThrow("it has version 3, and this release reads 1 to 2");
});

test("a message that is cut between two frames is refused", () => {
  const encoder = new SegmentEncoder();
  const channel = { transport: "http", queryType: "price", address: "::1" };
  encoder.addAnswer(Uuid.parse(KEYS[0]), channel, 1.78e12, [{ quote: QUOTES[0], cached: true, latencyMs: 0 }]);
  const header = encodeHeader(HEADER);
  const envelope = readEnvelope(usageMessage("batch", Buffer.concat([header, encoder.takeFrame()])));
  expect(readUsageMessage(envelope).rows).toHaveLength(1);
  envelope.payload.segment = header.toString("base64");
  expect(() => readUsageMessage(envelope)).toThrow("not of its stated size");
  // Also when the size itself is lost.
  delete envelope.payload.size;
  expect(() => readUsageMessage(envelope)).toThrow("not of its stated size");
});

test("a quote is written once in each segment, and a changed copy is not taken for it", () => {
  const encoders = [new SegmentEncoder(), new SegmentEncoder()];
  const channel = { transport: "http", queryType: "price", address: "::1" };
  const add = (n, quote) => encoders[n].addAnswer(Uuid.parse(KEYS[0]), channel, 1.78e12, [{ quote, latencyMs: 0 }]);
  const [first, second] = QUOTES.map((quote) => ({ ...quote }));
  for (const quote of [first, first, second, first]) add(0, quote);
  add(0, { ...first, price: 7 });
  for (const quote of [second, first]) add(1, quote);
  const [rows, others] = encoders.map(
    (encoder) => decodeSegment(Buffer.concat([encodeHeader(HEADER), encoder.takeFrame()])).rows,
  );
  expect([...rows, ...others].map(({ quote }) => quote.price)).toEqual([
    1.2e-7, 1.2e-7, 1900.25, 1.2e-7, 7, 1900.25, 1.2e-7,
  ]);
  expect(new Set(rows.map(({ quote }) => quote)).size).toBe(3);
});
