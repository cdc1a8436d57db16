import { verifies } from "@tickwell/testing";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { datagramsOf } from "../delivery/datagrams.ts";
import { generateSecret } from "../delivery/signing.ts";
import { priceEvent } from "./price-event.ts";

test("any push splits into datagrams that fit, verify alone, and together hold it all", async () => {
  const asset = fc.record({
    ticker: fc.stringMatching(/^[A-Z0-9]{1,20}$/),
    quotes: fc.option(fc.integer({ min: 20, max: 70 })),
  });
  const assets = fc.uniqueArray(asset, { selector: ({ ticker }) => ticker, maxLength: 150, size: "max" });
  await fc.assert(
    fc.property(assets, fc.integer({ min: 1, max: 4 }), (list, secretCount) => {
      const market = {
        latest(wanted) {
          const { quotes } = list.find(({ ticker }) => ticker === wanted);
          return (
            quotes && { readAt: () => ({ json: JSON.stringify({ asset: wanted, filler: Array(quotes).fill("") }) }) }
          );
        },
      };
      const options = { id: `msg_${"f".repeat(32)}_123456789`, type: "prices.updated", sequence: 123_456_789 };
      const event = priceEvent(market, { ...options, assets: list.map(({ ticker }) => ticker), nowMs: Date.now() });
      const secrets = Array.from({ length: secretCount }, generateSecret);
      const datagrams = datagramsOf(event, secrets, Math.floor(Date.now() / 1000));

      const parts = datagrams.map((datagram, n) => {
        const { id, timestamp, signature, payload } = JSON.parse(datagram);
        const headers = { "webhook-id": id, "webhook-timestamp": `${timestamp}`, "webhook-signature": signature };
        expect(Buffer.byteLength(datagram)).toBeLessThanOrEqual(1200);
        expect([id, verifies({ headers, body: payload }, secrets.at(-1))]).toEqual([`${options.id}_${n + 1}`, true]);
        const { data } = JSON.parse(payload);
        expect(data).toMatchObject({ sequence: options.sequence, part: n + 1, parts: datagrams.length });
        return data;
      });
      const { prices, unavailable } = JSON.parse(event.body).data;
      expect(prices.length + unavailable.length).toBe(list.length);
      expect([parts.flatMap((part) => part.prices), parts.flatMap((part) => part.unavailable)]).toEqual([
        prices,
        unavailable,
      ]);
    }),
    { numRuns: 30 },
  );
});
