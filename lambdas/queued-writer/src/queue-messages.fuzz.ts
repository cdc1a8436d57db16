import assert from "node:assert/strict";
import { randomBytes } from "node:crypto";
import { crc32 } from "node:zlib";
import { Uuid } from "@tickwell/core/bytes";
import { createKey } from "@tickwell/core/keys";
import { encodeHeader, SegmentEncoder, usageMessage } from "@tickwell/core/usage";
import { hitsMessage } from "@tickwell/core/visits";
import * as fc from "fast-check";
import { altered, anywhere, damaged, property, REFUSED, stretched } from "../../../test/fuzz/kit.ts";
import { readMessage, whyUnreadable, writeMessage } from "./routes.ts";

const TIME_MS = Date.UTC(2026, 2, 5);
const CHANNEL = { transport: "http", queryType: "price", address: "127.0.0.1" };

const usage = fc.record({
  price: fc.double({ min: 1e-18, max: 1e15, noNaN: true }),
  typed: fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom("\\N", "\\.", "a\tb\n", "\0")),
});

/** A segment's frame of one price and one refusal. */
function frameOf(keyId, { price, typed }) {
  const encoder = new SegmentEncoder();
  const quote = { asset: "BTC", source: "okx-ws", price, timeMs: TIME_MS - 120 };
  encoder.addAnswer(Uuid.parse(keyId), CHANNEL, TIME_MS, [{ quote, cached: true, latencyMs: 3 }]);
  encoder.addRefusals({ ...CHANNEL, keyId, timeMs: TIME_MS, code: "unknown_asset", count: 2, requestedAsset: typed });
  return encoder.takeFrame();
}

function messageOf(frame, spoolId = "00112233445566ff") {
  const header = encodeHeader({ spoolId, offset: 0, node: "fuzz", region: null });
  return usageMessage(`${spoolId}-0`, Buffer.concat([header, frame]));
}

const hits = fc.tuple(fc.uuid(), fc.uuid()).map(([id, visitor_id]) => {
  const common = { id, time_ms: TIME_MS, page_path: "/", visitor_id, session_id: visitor_id };
  const screen = { screen_width: 390, screen_height: 844 };
  return hitsMessage([
    { ...common, ...screen, starts_visit: true, referrer: "example.com", user_agent: "Firefox", country: "FI" },
    { ...common, event_type: "key_issued", event_target: "pro", key_prefix: "tw_abcd" },
  ]);
});

const extremes = fc.constantFrom(2 ** 31 - 1, 2 ** 31, 2 ** 43 - 1, 2 ** 43, "x".repeat(253), "x".repeat(254));

export async function properties(db, pool) {
  const { id: keyId } = await createKey(db, "ada@example.com", { tier: "partner" });
  const clean = usage.map((each) => messageOf(frameOf(keyId, each)));
  const spoil = (texts) =>
    fc.oneof(
      { weight: 20, arbitrary: damaged(texts, 'AB1=+/"{}[],:') },
      {
        weight: 20,
        arbitrary: altered(
          texts.map((text) => JSON.parse(text)),
          extremes,
        ).map(JSON.stringify),
      },
      stretched(texts, ["[", "A", " ", '{"payload":'], 1_000_000),
    );

  return {
    "a damaged usage message is refused with its cause, or holds just what the clean one does": property(
      400,
      clean.chain((body) => fc.tuple(fc.constant(body), spoil(fc.constant(body)))),
      ([body, spoilt]) => {
        if (whyUnreadable(spoilt)) return REFUSED;
        assert.deepEqual(readMessage(spoilt).item, readMessage(body).item);
      },
    ),

    "whatever usage can be read, Postgres takes, with its prices to the last digit": property(
      40,
      fc.tuple(usage, fc.option(fc.tuple(anywhere, fc.nat(255)), { freq: 3 })),
      async ([each, edit]) => {
        const frame = frameOf(keyId, each);
        if (edit) frame[8 + (edit[0] % (frame.length - 8))] = edit[1];
        frame.writeUInt32LE(crc32(frame.subarray(8)), 4);
        const body = messageOf(frame, randomBytes(8).toString("hex"));
        if (edit && whyUnreadable(body)) return REFUSED;
        await writeMessage(pool, body);
        const { rows } = await pool.query("DELETE FROM usage_logs RETURNING price::float8");
        const expected = edit ? readMessage(body).item.rows.map((row) => row.quote?.price) : [each.price];
        assert.deepEqual(rows.flatMap((row) => row.price || []).sort(), expected.filter(Boolean).sort());
      },
    ),

    "whatever page hits can be read, Postgres takes": property(300, spoil(hits), (body) =>
      whyUnreadable(body) ? REFUSED : writeMessage(pool, body),
    ),
  };
}
