import { type Bars, openOf } from "@tickwell/analytics";
import { databaseOn, openPool, sql } from "@tickwell/core/db";
import { OperatorError } from "@tickwell/core/errors";
import { analyse, loadBars } from "@tickwell/market/worker";
import { type Columns, everyIndicator } from "../baselines/technical-indicators.ts";
import type { Bench } from "../harness/bench.ts";
import { besidePrices } from "../harness/beside-prices.ts";
import { onServerCore } from "../harness/linux.ts";
import { openMarket } from "../harness/market.ts";
import { race, rowsOf, timed } from "../harness/race.ts";
import type { Result } from "../harness/report.ts";
import { median, turns } from "../harness/rounds.ts";
import { LONG_PATIENCE_MS } from "../harness/run.ts";
import { startTickwell } from "../harness/tickwell.ts";
import { seedWalks } from "../harness/walks.ts";
import { Probe, percentile } from "../load/probe.ts";

const ASSETS = 1000;
const DAYS = 2300;
const REQUESTS = 2000;

const SCREEN = JSON.stringify({
  conditions: [
    { field: "rsi_14", op: "lt", value: 65 },
    { field: "sharpe", op: "gt", value: -0.5 },
    { field: "obv_trend_7", op: "gt", value: -0.5 },
    { field: "adx_14", op: "between", value: [10, 60] },
    { field: "close", op: "gt", value: { field: "sma_200" } },
  ],
  sort: "-sharpe",
});

export async function screener(bench: Bench): Promise<Result[]> {
  const { run } = bench;
  await using db = databaseOn(openPool(bench.stores.DATABASE_URL, 1, 0));
  const assets = Array.from({ length: Math.ceil(ASSETS * bench.options.scale) }, (_, n) => (n === 0 ? "BTC" : `B${n}`));
  const walks = { span: "1d", bars: DAYS, untilMs: openOf(Date.now(), "1d"), swing: 0.1 } as const;
  await run.expect("the candles", seedWalks(db, assets, walks), LONG_PATIENCE_MS);
  const computing = await compute(bench, await loadBars(db, assets, "1d", { limit: DAYS }));

  await using market = await openMarket(bench);
  await using parts = new AsyncDisposableStack();
  const node = await startTickwell(bench, market, parts, "lpo,market");
  await node.untilPriced((await market.assets()).slice(0, 1));
  async function recompute(): Promise<void> {
    const { seconds } = await timed(async () => {
      await db
        .insertInto("analyses_due")
        .values(assets.map((asset) => ({ asset, span: "1d" })))
        .execute();
      while (await db.selectFrom("analyses_due").select("asset").where("span", "=", "1d").executeTakeFirst())
        await run.wait(250);
    });
    console.log(`The worker loaded, analysed and stored them all in ${seconds.toFixed(1)} s.`);
  }
  await recompute();
  const screening = await screen(bench, node.url, assets.length);
  const beside = await besidePrices(bench, node.url, "a recompute", recompute);
  await sql`TRUNCATE candles, analyses`.execute(db);
  return [...screening, computing, beside];
}

async function compute(bench: Bench, all: Map<string, Bars>): Promise<Result> {
  using _core = onServerCore(bench.cores);
  const [series, benchmark] = [[...all.values()], all.get("BTC") as Bars];
  const plain = series.map(
    (bars) => Object.fromEntries(Object.entries(bars).map(([name, column]) => [name, [...column]])) as Columns,
  );
  const ours = () =>
    series.map((bars) => Number(analyse({ bars, benchmark, interval: "1d", lifetime: undefined }).values.rsi_14));
  const expected = ours();
  async function checked(work: () => number[]): Promise<number> {
    const { seconds, result } = await timed(async () => work());
    // The library rounds it to two decimals.
    if (result.every((rsi, n) => Math.abs(rsi - Number(expected[n])) < 0.01)) return seconds;
    throw new OperatorError("The two give different RSIs.");
  }
  const { tickwell, library } = await race("compute", rowsOf(series.length * DAYS), {
    tickwell: () => checked(ours),
    library: () => checked(() => plain.map(everyIndicator)),
  });
  return {
    measure: "Computing every field",
    unit: " s",
    figure: tickwell,
    baseline: { name: "technicalindicators", figure: library },
    target: { is: "at most", ratio: 1 },
  };
}

async function screen(bench: Bench, url: string, assets: number): Promise<Result[]> {
  using probe = await Probe.open(url, bench.apiKey);
  const asks = {
    screen: () => probe.ask("/api/v1/screening/filter", SCREEN),
    lookup: (n: number) => probe.ask(`/api/v1/ohlcv/B${1 + (n % (assets - 1))}?limit=1&to=2100-01-01`),
  };
  const { total, screened } = JSON.parse((await asks.screen()).body);
  if (screened !== assets || !(total > assets / 10))
    throw new OperatorError(`The screen passed ${total} of ${screened}.`);

  const p95s = { screen: [] as number[], lookup: [] as number[] };
  for (const [round, name] of turns(["screen", "lookup"] as const)) {
    const times: number[] = [];
    for (let n = 0; n < 1.5 * REQUESTS; n++) times.push((await asks[name](n)).ms);
    p95s[name].push(percentile(times.slice(-REQUESTS), 0.95));
    console.log(`${`screener-${name}-${round}`.padEnd(20)}${p95s[name].at(-1)?.toFixed(2).padStart(9)} ms at p95`);
  }
  const shared = { measure: `A screen that ${total} of ${assets} pass, p95`, unit: " ms", figure: median(p95s.screen) };
  return [
    { ...shared, baseline: { name: "the limit", figure: 10 }, target: { is: "at most", ratio: 1 } },
    {
      ...shared,
      baseline: { name: "a one-row lookup", figure: median(p95s.lookup) },
      target: { is: "at most", ratio: 3 },
    },
  ];
}
