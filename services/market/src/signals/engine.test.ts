import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { BURST_WINDOW_MS, DAY_MS, HOUR_MS, MINUTE_MS, STEP_MS } from "@tickwell/analytics";
import { sql } from "@tickwell/core/db";
import { Metrics } from "@tickwell/core/telemetry";
import {
  eventually,
  ManualClock,
  quietThen,
  referenceData,
  silentLog,
  testDatabase,
  tickwell,
} from "@tickwell/testing";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { runBacktest } from "../backtest/backtest.ts";
import { readOrder } from "../backtest/order.ts";
import { putCandles } from "../candles/store.ts";
import { BurstWatcher } from "./burst-watcher.ts";
import { judgeBursts } from "./bursts.ts";
import { runEngine } from "./engine.ts";
import { readingView, signalView } from "./views.ts";

const START = Date.UTC(2026, 5, 15);
const RISE = [0.1, 0.1, 0.3];
const closeOf = (steps) => START + steps * STEP_MS;
const candlesOf = (asset, moves) => quietThen(moves, { movesFromMs: START }).map((candle) => ({ ...candle, asset }));
const calm = (count) => Array(count).fill(0);

async function setUp(market, origin = "feed") {
  const { url, db } = await testDatabase();
  const put = (candles, from = origin) => putCandles(db, "5m", from, candles);
  await put(Object.entries(market).flatMap(([asset, moves]) => candlesOf(asset, moves)));
  const signals = () => db.selectFrom("signals").selectAll().orderBy("id").execute();
  return { url, db, put, signals };
}

test("two nodes make a signal once, store why the others had none, and follow it to its target", async () => {
  const { db, signals } = await setUp({ BTC: calm(9), ETH: [...RISE, 0.15, -0.1, 0, 0, 1.3, 0], SOL: [0.1, 0.1] });
  await Promise.all([runEngine(db, closeOf(3) + 4000), runEngine(db, closeOf(3) + 4000)]);
  const viewAt = async (steps) => (await signals()).map((row) => signalView(row, closeOf(steps)));
  expect(await viewAt(3)).toMatchObject([
    {
      ...{ id: "ETH_20260615_001500", status: "ACTIVE", entry_price: null, left_out: ["relative_strength", "spread"] },
      reason: expect.stringMatching(/^Up 0.30% in 5 minutes and 0.50% in 15, on 2.5 times the usual volume/),
    },
  ]);

  await runEngine(db, closeOf(4) + 4000);
  const readings = await db.selectFrom("signal_readings").selectAll().orderBy("time").orderBy("asset").execute();
  expect(readings.map(({ asset, rejection }) => `${asset} ${rejection}`).join()).toBe(
    "BTC momentum_5m,ETH null,SOL stale,BTC momentum_5m,ETH cooldown,SOL stale",
  );
  expect(readings[4].factors.momentum_5m).toBeCloseTo(0.15);

  await runEngine(db, closeOf(7) + 4000);
  expect(await viewAt(7)).toMatchObject([
    { status: "EXPIRED", entry_price: expect.closeTo(100.5, 1), exit_price: null },
  ]);
  await runEngine(db, closeOf(9) + 4000);
  const [won] = await viewAt(9);
  expect(won).toMatchObject({ status: "WIN", exit_price: won.target_price, exited_at: new Date(closeOf(8)) });
  expect(won.evaluated_profit_pct).toBeCloseTo(0.8969, 4);

  await runEngine(db, closeOf(9) + 30 * DAY_MS + MINUTE_MS);
  expect(await db.selectFrom("signal_readings").select("time").distinct().execute()).toEqual([
    { time: new Date(closeOf(9)) },
  ]);
});

test("a close waits a minute for its candles, is never judged late, and a gap leaves no invented result", async () => {
  const { db, put, signals } = await setUp({ BTC: calm(2), ETH: RISE, SOL: [0, 0, 0, ...RISE] });
  await runEngine(db, closeOf(3) + 1000);
  await put(candlesOf("BTC", calm(6)));
  await runEngine(db, closeOf(3) + 4000);
  await runEngine(db, closeOf(6) + 3 * MINUTE_MS);
  expect(await signals()).toMatchObject([{ asset: "ETH", outcome: null }]);
  await runEngine(db, closeOf(3 + 52) + HOUR_MS);
  expect(await signals()).toMatchObject([{ outcome: "INCOMPLETE", entry_price: null, evaluated_profit_pct: null }]);
});

test("a partial candle is a gap, and one venue's volume is not compared with that of all", async () => {
  const { db, put, signals } = await setUp({ BTC: calm(3), ETH: RISE.slice(0, 2), SOL: RISE.slice(0, 2) }, "okx-rest");
  await put(candlesOf("ETH", RISE).slice(-1), "feed");
  await put(candlesOf("SOL", RISE).slice(-1), "partial");
  await runEngine(db, closeOf(3) + 4000);
  expect(await signals()).toMatchObject([{ asset: "ETH", factors: { relative_volume: null } }]);
});

test("the live engine and the backtest give the same signals, with the same results", async () => {
  const STEPS = 24;
  const ASSETS = ["BTC", "ETH", "SOL", "XRP", "DOGE", "LINK"];
  const { db, put, signals } = await setUp({ BTC: [] });
  const step = fc.record({ move: fc.integer({ min: -50, max: 60 }), volume: fc.integer({ min: 50, max: 500 }) });
  const series = fc.array(step, { minLength: STEPS, maxLength: STEPS });
  const market = fc.array(series, { minLength: ASSETS.length, maxLength: ASSETS.length });
  let compared = 0;
  await fc.assert(
    fc.asyncProperty(market, fc.constantFrom("mid", "advanced"), fc.nat(STEPS - 1), async (all, profile, hole) => {
      await sql`TRUNCATE candles, signals, signal_readings CASCADE`.execute(db);
      await db.updateTable("signal_engine").set({ profile, scanned_until: null, last_scan: null }).execute();
      const candles = all
        .flatMap((steps, n) =>
          candlesOf(
            ASSETS[n],
            steps.map(({ move }) => move / 100),
          ).map((candle, bar) => ({ ...candle, volume: steps[bar - 100]?.volume ?? 100 })),
        )
        .filter(({ asset, time }) => asset !== "LINK" || time !== closeOf(hole));
      // The live engine is handed each candle only as it closes.
      await put(candles.filter(({ time }) => time < START));
      for (let n = 0; n < STEPS; n++) {
        await put(candles.filter(({ time }) => time === closeOf(n)));
        await runEngine(db, closeOf(n + 1) + 4000);
      }
      const report = await runBacktest(db, readOrder({ from: new Date(START).toISOString(), profile }));
      const live = await signals();
      const lines = (rows) => rows.map((row) => row.join()).sort();
      expect(report.signals).toBe(live.length);
      expect(
        lines(report.trades.map((each) => [each.symbol, each.generated_at, each.score, each.status, each.profit_pct])),
      ).toEqual(
        lines(
          live
            .filter(({ outcome }) => outcome)
            .map((each) => [
              each.asset,
              each.generated_at.toISOString(),
              each.score,
              each.outcome,
              each.evaluated_profit_pct,
            ]),
        ),
      );
      const { rows } =
        await sql`SELECT rejection, count(*)::int FROM signal_readings WHERE rejection IS NOT NULL GROUP BY 1`.execute(
          db,
        );
      expect(report.rejections).toEqual(Object.fromEntries(rows.map(({ rejection, count }) => [rejection, count])));
      compared += report.trades.length;
    }),
    { seed: 9, numRuns: 5 },
  );
  expect(compared).toBeGreaterThan(15);
});

test("a burst that two nodes see is one signal, and none while BTC is crashing", async () => {
  const { db, signals } = await setUp({ BTC: [0, 0, -3] });
  const clock = new ManualClock(START);
  const listeners = [];
  const market = { followTrades: (listener) => listeners.push(listener) && { [Symbol.dispose]() {} } };
  const watch = () => new BurstWatcher({ db, market, clock, log: silentLog, metrics: new Metrics() });
  const watchers = [watch(), watch()];
  const trade = (asset, price, size) => listeners.map((listener) => listener({ asset, price, size }));
  async function pass(windows, bursting) {
    for (let n = 1; n <= windows; n++) {
      for (const asset of ["ETH", "SOL"]) trade(asset, 100, 20);
      for (let count = 0; n === windows && count < 20; count++) trade(bursting, 100.5, 20);
      await clock.advance(BURST_WINDOW_MS);
    }
  }
  await pass(61, "ETH");
  await eventually(async () => (await signals()).length > 0);
  await pass(130, "SOL");
  for (const watcher of watchers) await watcher[Symbol.asyncDispose]();
  expect(await signals()).toMatchObject([
    { id: "BURST_ETH_20260615_000505", reason: "Up 0.50% in 5 seconds, on 21.1 times the usual volume." },
  ]);
});

test("a rejected burst is stored with its reason and features, once a minute for an asset", async () => {
  const { db, signals } = await setUp({ BTC: [0, 0, -3], ETH: [], SOL: [], XRP: [], DOGE: [] });
  const burst = (asset, timeMs) => ({ asset, timeMs, price: 100, movePct: 0.5, timesUsual: 8, score: 45 });
  const see = (timeMs, ...assets) =>
    judgeBursts(
      db,
      assets.map((asset) => burst(asset, timeMs)),
    );
  // The second is another node's sight of the same window.
  for (const lateMs of [20_000, 21_000]) await see(closeOf(1) + lateMs, "ETH", "SOL", "XRP", "DOGE");
  for (const earlyMs of [MINUTE_MS, 5000, 0]) await see(closeOf(2) - earlyMs, "ETH");
  await runEngine(db, closeOf(2) + 4000);
  await see(closeOf(3) + 20_000, "DOGE");

  const rows = db.selectFrom("signal_readings").selectAll().where("rejection", "^@", "burst_").orderBy("time");
  expect((await rows.execute()).map(readingView)).toMatchObject([
    { symbol: "DOGE", rejection: "burst_outranked", price: 100, score: 45, burst_move_pct: 0.5, burst_times_usual: 8 },
    { symbol: "ETH", rejection: "burst_cooldown" },
    { symbol: "ETH", rejection: "burst_cooldown" },
    { symbol: "DOGE", rejection: "burst_btc_crash" },
  ]);
  expect((await signals()).map(({ asset }) => asset)).toEqual(["ETH", "SOL", "XRP"]);
});

test.skipIf(!referenceData)(
  "on four real weeks, the crash guard trips on 5 August, and the docs have the result",
  async () => {
    const { url } = await testDatabase();
    const folder = join(referenceData, "candles/5m");
    const run = (...args) => tickwell(args, { env: { DATABASE_URL: url } }).finished;
    await run("candles", "import", ...readdirSync(folder).map((name) => join(folder, name)));
    const report = JSON.parse((await run("backtest", "--json")).stdout);
    expect(report).toMatchObject({ from: "2024-07-22T00:00:00.000Z", candles: 80_640, simulated: false });
    const lowPoint = "2024-08-05T01:15:00.000Z";
    expect(report.guard_trips.filter(({ from, until }) => from <= lowPoint && lowPoint < until)).toHaveLength(1);
    const docs = readFileSync(new URL("../../../../docs/backtest.md", import.meta.url), "utf8");
    expect(docs).toContain((await run("backtest")).stdout);
  },
);
