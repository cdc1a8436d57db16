// The limits on candles, news and models, tried on the part that keeps them.
import { httpReceiver, ManualClock, silentLog, storedCandles, testDatabase } from "@tickwell/testing";
import { expect, test } from "vitest";
import { PARAMETERS, readDeclared } from "../../packages/core/src/config/index.ts";
import { sql } from "../../packages/core/src/db/index.ts";
import { Metrics } from "../../packages/core/src/telemetry/index.ts";
import { findGaps, markChecked } from "../../services/market/src/backfill/gaps.ts";
import { Recorder } from "../../services/market/src/candles/recorder.ts";
import { ModelCaller } from "../../services/market/src/models/caller.ts";

const MINUTE_MS = 60_000;

async function setUp() {
  const { db } = await testDatabase();
  await sql`DELETE FROM tickers; INSERT INTO tickers (symbol) VALUES ('BTC')`.execute(db);
  return { db, clock: new ManualClock() };
}

test("a backfill looks 5,000 candles back, and an hour of minutes waits for Postgres", async () => {
  const { db, clock } = await setUp();
  const startMs = clock.now();
  const wanted = [];
  for (const missing of [4999, 5001]) {
    await markChecked(db, ["BTC"], "1m", startMs - missing * MINUTE_MS);
    const [gap] = await findGaps(db, ["BTC"], "1m", readDeclared(PARAMETERS, {}).values, startMs + 30_000);
    wanted.push((gap.untilMs - gap.fromMs) / MINUTE_MS);
  }
  expect(wanted).toEqual([4999, 5000]);

  let trade;
  const followTrades = (listener) => {
    trade = listener;
    return { [Symbol.dispose]() {} };
  };
  const recorder = new Recorder({ db, clock, log: silentLog, metrics: new Metrics(), market: { followTrades } });
  // No timer runs, so nothing is stored until it stops.
  for (let minute = 1; minute <= 61; minute++) {
    clock.jump(MINUTE_MS);
    trade({ asset: "BTC", timeMs: clock.now(), price: minute, size: 1 });
  }
  clock.jump(MINUTE_MS + 3000);
  await recorder[Symbol.asyncDispose]();
  const closes = async () => (await storedCandles(db, "BTC", "1m")).map(({ close }) => close);
  await expect.poll(closes).toEqual(Array.from({ length: 60 }, (_, n) => n + 2));
});

async function modelThat(answer) {
  const [clock, server] = [new ManualClock(), await httpReceiver()];
  server.answer = answer;
  const caller = new ModelCaller({ clock, log: silentLog });
  const model = { name: "m", api: "huggingface", task: "sentiment", url: server.url, token: null, timeout_ms: 5000 };
  const ask = async () => (await caller.askAll([model], { sentiment: { symbol: "BTC", headlines: ["Up"] } }))[0];
  return { clock, server, ask };
}

test("a model's answer can be 256 KB", async () => {
  const failureAt = async (bytes) => {
    const { ask } = await modelThat((response) => response.end('[{"label":"positive","score":1}]'.padEnd(bytes)));
    return (await ask()).failure;
  };
  expect([await failureAt(256 * 1024), await failureAt(256 * 1024 + 1)]).toEqual([
    null,
    expect.stringContaining("256 KB"),
  ]);
});

test.each([
  [599, 599_000],
  [601, 600_000],
])("a model that asks for %i s is left alone for %i ms", async (seconds, pauseMs) => {
  const { clock, server, ask } = await modelThat((response) =>
    response.writeHead(429, { "Retry-After": seconds }).end(),
  );
  const calls = [];
  for (const waitMs of [0, pauseMs - 1, 1]) {
    clock.jump(waitMs);
    await ask();
    calls.push(server.received.length);
  }
  expect(calls).toEqual([1, 1, 2]);
});
