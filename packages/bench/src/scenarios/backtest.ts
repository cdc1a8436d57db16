import { type Bars, DAY_MS, openOf, relativeVolume, roc, rsi, STEP_MS } from "@tickwell/analytics";
import { databaseOn, openPool, sql } from "@tickwell/core/db";
import { OperatorError } from "@tickwell/core/errors";
import { loadBars, readOrder, runBacktest } from "@tickwell/market/worker";
import type { Bench } from "../harness/bench.ts";
import { besidePrices } from "../harness/beside-prices.ts";
import { onServerCore } from "../harness/linux.ts";
import { openMarket } from "../harness/market.ts";
import { race, rowsOf, timed } from "../harness/race.ts";
import type { Result } from "../harness/report.ts";
import { MANY_ROUNDS } from "../harness/rounds.ts";
import { LONG_PATIENCE_MS } from "../harness/run.ts";
import { startTickwell } from "../harness/tickwell.ts";
import { seedWalks } from "../harness/walks.ts";

const ASSETS = ["BTC", ...Array.from({ length: 9 }, (_, n) => `B${n + 1}`)];
/** Four weeks. */
const BARS = 8064;

export async function backtest(bench: Bench): Promise<Result[]> {
  await using db = databaseOn(openPool(bench.stores.DATABASE_URL, 1, 0));
  const bars = Math.ceil(BARS * bench.options.scale);
  const untilMs = openOf(Date.now(), "1d") - DAY_MS;
  const walks = { span: "5m", bars: 10 * bars, untilMs, swing: 0.01 } as const;
  await bench.run.expect("the candles", seedWalks(db, ASSETS, walks), LONG_PATIENCE_MS);
  const orderOf = (count: number) => ({ from: new Date(untilMs - count * STEP_MS).toISOString(), symbols: ASSETS });

  async function replay(count: number): Promise<number> {
    const { seconds, result } = await timed(() => runBacktest(db, readOrder(orderOf(count))));
    if (result.candles === count * ASSETS.length && result.strategy.trades > count / 100) return seconds;
    throw new OperatorError(`The backtest made ${result.strategy.trades} trades of ${result.candles} candles.`);
  }
  const indicators = (each: Bars) => [
    rsi(each.close, 14),
    roc(each.close, 1),
    roc(each.close, 3),
    relativeVolume(each, 20),
  ];
  const load = async () => [...(await loadBars(db, ASSETS, "5m", { limit: bars })).values()].map(indicators);
  const { usual, tenfold, loading } = await (async () => {
    using _core = onServerCore(bench.cores);
    const contenders = {
      tenfold: async () => (await replay(10 * bars)) / 10,
      usual: () => meanOfTen(() => replay(bars)),
      loading: () => meanOfTen(async () => (await timed(load)).seconds),
    };
    for (const warmUp of Object.values(contenders)) await warmUp();
    return await race("backtest", rowsOf(bars * ASSETS.length), contenders, MANY_ROUNDS);
  })();

  await using market = await openMarket(bench);
  await using parts = new AsyncDisposableStack();
  const node = await startTickwell(bench, market, parts, "lpo,market");
  await node.untilPriced((await market.assets()).slice(0, 1));
  const beside = await besidePrices(bench, node.url, "a backtest", async () => {
    const headers = { "X-API-Key": bench.apiKey };
    const response = await fetch(`${node.url}/api/v1/backtest`, {
      method: "POST",
      headers,
      body: JSON.stringify(orderOf(10 * bars)),
    });
    const text = await response.text();
    if (!response.ok) throw new OperatorError(`The backtest was refused: ${text}`);
  });
  await sql`TRUNCATE candles, analyses`.execute(db);
  return [
    {
      ...{ measure: "A backtest", unit: " ms", figure: 1000 * usual, target: { is: "at most", ratio: 3 } },
      baseline: { name: "loading, and the indicators", figure: 1000 * loading },
    },
    {
      ...{
        measure: "Ten times as long, a tenth",
        unit: " ms",
        figure: 1000 * tenfold,
        target: { is: "at most", ratio: 1.2 },
      },
      baseline: { name: "the usual size", figure: 1000 * usual },
    },
    beside,
  ];
}

/** So that a short job meets as much drift, and as many collections, as one ten times as long. */
async function meanOfTen(job: () => Promise<number>): Promise<number> {
  let seconds = 0;
  for (let n = 0; n < 10; n++) seconds += await job();
  return seconds / 10;
}
