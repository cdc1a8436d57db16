// Limits that would take too long to reach through a node, tried on the part that keeps them.
import { ManualClock, silentLog } from "@tickwell/testing";
import { expect, test } from "vitest";
import { Refusal } from "../../packages/core/src/errors/index.ts";
import { AdminGate } from "../../packages/core/src/http/admin-gate.ts";
import { Metrics } from "../../packages/core/src/telemetry/index.ts";
import { jsonDatagrams } from "../../packages/core/src/udp/index.ts";
import { readSubscriberFile } from "../../services/console/src/newsletters/subscriber-file.ts";
import { readOrder } from "../../services/lpo/src/coingecko/order.ts";
import { priceDatagrams } from "../../services/lpo/src/prices/udp.ts";

test("20,000 datagrams wait, the next is overloaded, and a place is free again once one is answered", async () => {
  const lookup = Promise.withResolvers();
  const answers = [lookup.promise];
  const endless = new Promise(() => {});
  const desk = { answer: () => answers.shift() ?? endless, release: (answer) => answer };
  const handlers = jsonDatagrams(priceDatagrams(desk, new ManualClock()), silentLog, new Metrics());
  const request = Buffer.from(JSON.stringify({ api_key: "tw_x", asset: "BTC" }).padEnd(64));
  const codes = [];
  const datagram = {
    ...{ bytes: new DataView(request.buffer), start: request.byteOffset, size: request.length, address: "127.0.0.1" },
    text: () => request.toString(),
    reply: (body) => codes.push(JSON.parse(body).code),
    keep: () => datagram,
  };
  const send = (count) => {
    for (let n = 0; n < count; n++) handlers.onDatagram(datagram);
    handlers.onBatchEnd();
    return codes.splice(0);
  };
  expect([send(20_000), send(1)]).toEqual([[], ["overloaded"]]);
  lookup.resolve(new Refusal("unknown_asset", "No."));
  await lookup.promise;
  expect([send(1), send(1)]).toEqual([["unknown_asset"], ["overloaded"]]);
});

test("coins times currencies can be 10,000", () => {
  const names = (count) => Array.from({ length: count }, (_, n) => `c${n}`);
  const tickers = new Map(names(200).map((name) => [name, name.toUpperCase()]));
  const ask = (coins, currencies) =>
    readOrder(
      { ids: names(coins).join(), vs_currencies: names(currencies).join() },
      { ids: tickers, currencies: tickers },
    );
  expect([ask(100, 100).coins.size, ask(137, 73).detail]).toEqual([100, expect.stringContaining("at most 10000")]);
});

test("a file of subscribers can have 100,000 rows", async () => {
  // The test of one more is beside the reader.
  expect((await readSubscriberFile(Buffer.from(`email\n${"x\n".repeat(100_000)}`))).unusable).toBe(100_000);
});

test.each([
  [10_000, "rate_limited"],
  [10_001, "unauthenticated"],
])("once %i addresses have guessed at the admin key, the first is %s", (addresses, code) => {
  const gate = new AdminGate("the key", new ManualClock(), silentLog);
  const guess = (n) => gate.refusalOf({ headers: { "x-admin-key": "a guess" }, ip: `10.0.${n >> 8}.${n & 255}` }).code;
  for (let n = 0; n < 20; n++) guess(0);
  for (let n = 1; n < addresses; n++) guess(n);
  expect(guess(0)).toBe(code);
});
