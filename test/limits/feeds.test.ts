// The limits on asking exchanges for a last price.
import { ManualClock, silentLog } from "@tickwell/testing";
import { expect, onTestFinished, test } from "vitest";
import { Metrics } from "../../packages/core/src/telemetry/index.ts";
import { Fallback } from "../../packages/feeds/src/fallback/fallback.ts";
import { RestClient } from "../../packages/feeds/src/fallback/rest-client.ts";
import { serve } from "../../packages/simulator/src/serve.ts";

/** A client of an exchange that takes one call a second. */
async function setUp(status = 200, headers = {}) {
  const { url, close } = await serve(0, (_, response) => response.writeHead(status, headers).end("7"));
  onTestFinished(close);
  const clock = new ManualClock();
  const client = new RestClient(1, clock, silentLog);
  const protocol = { urlFor: () => url, isError: () => false, isBusy: () => false, priceOf: Number };
  return { clock, client, ask: () => client.lastPrice(protocol, "BTC") };
}

test.each([
  [1199, 7],
  [1201, "unavailable"],
])("a call that would queue for %i ms gives %s", async (waitMs, outcome) => {
  const { clock, ask } = await setUp();
  const calls = [ask(), ask()];
  clock.advance(2000 - waitMs);
  calls.push(ask());
  clock.advance(waitMs);
  const last = (await Promise.all(calls)).at(-1);
  expect(last.quotePrice ?? last).toBe(outcome);
});

test.each([
  [429, 600],
  [418, 3 * 86_400],
])("the Retry-After of a %i is heeded up to %i s", async (status, most) => {
  const pauses = [];
  for (const seconds of [most - 1, most + 1]) {
    const { clock, client, ask } = await setUp(status, { "Retry-After": seconds });
    await ask();
    pauses.push(client.waitMs(clock.now()) / 1000);
  }
  expect(pauses).toEqual([most - 1, most]);
});

test("the last 10,000 disowned tickers are remembered", async () => {
  const catalog = { assets: new Map(), exchanges: new Map() };
  const fallback = new Fallback({
    ...{ book: { quote() {} }, shared: { read: () => [] }, catalog: () => catalog },
    ...{ clock: new ManualClock(0), log: silentLog, metrics: new Metrics() },
  });
  // Each is asked for late enough to be allowed, while the clock that would expire them stands still.
  const lookUp = (n) => fallback.lookUp(`C${n}`, n * 2000);
  for (let n = 0; n < 10_000; n++) await lookUp(n);
  expect(fallback.isDisowned("C0", 0)).toBe(true);
  await lookUp(10_000);
  expect(["C1", "C2"].map((ticker) => fallback.isDisowned(ticker, 0))).toEqual([false, true]);
});
