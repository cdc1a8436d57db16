import { MINUTE_MS, openOf, STEP_MS } from "@tickwell/analytics";
import { ADMIN_KEY, eventually, http, pricedNode, quietThen } from "@tickwell/testing";
import { expect, test } from "vitest";
import { runBacktest } from "../backtest/backtest.ts";
import { readOrder } from "../backtest/order.ts";
import { putCandles } from "../candles/store.ts";
import { runEngine } from "./engine.ts";
import { putSignals } from "./store.ts";

test("signals are listed, counted, exported, made by hand and backtested, and only an admin steers the engine", async () => {
  const { db, node, key } = await pricedNode({ BACKFILL: "off" });
  const at = (path) => `${node.url}/api/v1/${path}`;
  const call = async (path, method, json) => (await http(at(path), { method, key, json })).body;
  const admin = (method, path, json) => http(at(path), { method, headers: { "X-Admin-Key": ADMIN_KEY }, json });
  expect(await call("backtest", "POST", {})).toMatchObject({
    status: 400,
    detail: expect.stringContaining("5m candles of BTC"),
  });

  // Yesterday, ETH won and SOL lost.
  const startMs = openOf(Date.now(), "1d") - 100 * STEP_MS;
  for (const [asset, moves] of [
    ["BTC", [0, 0, 0, 0]],
    ["ETH", [0.1, 0.1, 0.3, 2]],
    ["SOL", [0.1, 0.1, 0.3, -1]],
  ]) {
    await putCandles(
      db,
      "5m",
      "feed",
      quietThen(moves, { movesFromMs: startMs }).map((candle) => ({ ...candle, asset })),
    );
  }
  await eventually(async () => (await http(`${node.url}/health`)).body.last_scan);
  await db.transaction().execute(async (tx) => {
    await tx.updateTable("signal_engine").set({ scanned_until: null, last_scan: null }).execute();
    for (const steps of [3, 4]) await runEngine(inTransaction(tx), startMs + steps * STEP_MS + 4000);
  });

  const first = await call("signals/archive?limit=1");
  const second = await call(`signals/archive?limit=1&cursor=${first.next_cursor}`);
  expect([first, second]).toMatchObject([
    { data: [{ symbol: "SOL", status: "LOSS" }] },
    { data: [{ symbol: "ETH", status: "WIN" }], next_cursor: null },
  ]);
  expect((await call("signals/by-status/win?symbol=ethereum")).data).toEqual(second.data);
  const rejected = await call(`signals/rejections?symbol=BTC&to=${(startMs + 3 * STEP_MS) / 1000}`);
  expect(rejected.data).toMatchObject([{ rejection: "momentum_5m", momentum_5m: 0, spread: null }]);

  const made = await admin("POST", "signals", { symbol: "pepe", price: 1.2e-7, score: 80, reason: '=cmd|"x"' });
  expect(made).toMatchObject({ status: 201, body: { symbol: "PEPE", confidence: "SNIPER", detector: "manual" } });
  const older = (n) => ({
    asset: "XRP",
    timeMs: Date.now() - 21 * MINUTE_MS - 1000 * n,
    price: 1,
    score: 1,
    reason: "",
  });
  await putSignals(
    db,
    "burst",
    "mid",
    Array.from({ length: 450 }, (_, n) => older(2 * n)),
  );
  expect(await call("signals")).toMatchObject({ data: [made.body], engine: { algorithm_profile: "mid" } });
  expect((await call("signals/by-status/EXPIRED")).data).toHaveLength(50);

  const record = await call("signals/statistics");
  expect(record).toMatchObject({
    trades: 2,
    wins: 1,
    losses: 1,
    open: 0,
    win_rate_pct: 50,
    expectancy_pct: expect.closeTo(0),
  });
  const backtest = await call("backtest", "POST", { symbols: "eth, SOL-USD", fee_pct: "0.1%" });
  expect(backtest).toMatchObject({
    symbols: ["BTC", "ETH", "SOL"],
    simulated: false,
    strategy: { wins: 1, losses: 1 },
  });

  expect(new Set((await call("export/signals")).data.map(({ id }) => id)).size).toBe(453);
  expect((await call("export/trades")).data).toEqual([...second.data, ...first.data]);
  expect(await call("export/market?from=2100-01-01")).toEqual({ data: [] });
  const csv = async (path) => (await (await fetch(at(path), { headers: { "X-API-Key": key } })).text()).split("\n");
  const [header, row] = await csv("export/signals?format=csv&symbol=PEPE");
  expect(header).toContain(",evaluated_profit_pct,momentum_5m,");
  expect(row).toContain(`,"'=cmd|""x""",`);
  expect(row).toContain(",0.00000012,");
  expect(await csv(`export/market?format=csv&symbol=ETH&to=${startMs + 4 * STEP_MS}`)).toHaveLength(4);

  for (const [method, path] of [
    ["GET", "control/engine"],
    ["PUT", "control/engine"],
    ["POST", "signals"],
  ]) {
    expect((await call(path, method)).status).toBe(401);
  }
  expect(
    (await admin("PUT", "control/engine", { algorithm_profile: "advanced", data_source_mode: "simulator" })).status,
  ).toBe(409);
  expect((await admin("GET", "control/engine")).body.algorithm_profile).toBe("mid");
  await admin("PUT", "control/engine", { algorithm_profile: "Advanced", data_source_mode: "real" });
  const health = (await http(`${node.url}/health`)).body;
  expect(health).toMatchObject({ algorithm_profile: "advanced", data_source_mode: "real" });
  expect(health.signals_today).toBe((await call(`export/signals?from=${openOf(Date.now(), "1d")}`)).data.length);

  for (const [path, body, cause] of [
    ["signals/by-status/won", undefined, "ACTIVE, EXPIRED"],
    ["signals/archive?cursor=1", undefined, "next_cursor"],
    ["export/trades?format=xls", undefined, "json, csv"],
    ["backtest", { fee: 1 }, "unknown field"],
    ["backtest", { slippage_pct: -1 }, "from 0 to 5"],
    ["backtest", { symbols: ["NOSUCH"] }, "not among the tickers"],
  ]) {
    expect((await call(path, body && "POST", body)).detail).toContain(cause);
  }
  await db.updateTable("market_origin").set({ mode: "sim", simulator_url: "http://127.0.0.1:1" }).execute();
  expect((await runBacktest(db, readOrder({}))).simulated).toBe(true);
});

/** So that the node's own engine cannot come between two of the test's scans. */
function inTransaction(tx) {
  return { transaction: () => ({ execute: (work) => work(tx) }) };
}
