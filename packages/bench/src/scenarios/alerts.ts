import { sql } from "@tickwell/core/db";
import { OperatorError } from "@tickwell/core/errors";
import { type Bench, withOwnDatabase } from "../harness/bench.ts";
import { clearPushes, seedKeys, startEngine } from "../harness/engine.ts";
import { openMarket } from "../harness/market.ts";
import type { Result } from "../harness/report.ts";
import { alternate, type Rival } from "../harness/slices.ts";
import type { Asset } from "../load/assets.ts";
import { type Receivers, startReceivers } from "../load/receivers.ts";

/** Less than in `ingest`, since Postgres has 100,000 alerts to serve from the simulator's core. */
const TRADES_PER_SECOND = 30_000;
const ACTIVE = 100_000;
/** So that there are still enough when those nearest to the price have fired. */
const SPARE = 5000;
/** A full collection comes every few seconds, and whether a short round held one would decide its figure. */
const LENGTH_IN_ROUNDS = 3;
const ALERTS_PER_KEY = 1000;
/** How far from the price the targets lie, spread evenly on a log scale. In a storm, hundreds fire in each round. */
const DISTANCE = { calm: 0.005, storm: 0.001, most: 0.2 };

export async function alerts(bench: Bench): Promise<Result[]> {
  await using stores = new AsyncDisposableStack();
  const quiet = await withOwnDatabase(bench, "no_alerts", stores);
  let delivered = 0;
  using receivers = await startReceivers(bench, () => ++delivered > 0);
  const keys = await seedKeys(bench, "enterprise", (ACTIVE + SPARE) / ALERTS_PER_KEY);
  await seedKeys(quiet, "enterprise", keys.length);

  const none: Rival = async (parts) => {
    parts.defer(() => clearPushes(quiet));
    const market = parts.use(await openMarket(quiet, TRADES_PER_SECOND));
    const engine = await startEngine(quiet, market, receivers.certificateFile, parts);
    return { ...engine, load: market, count: () => engine.metric("feed_trades_total") };
  };
  const withAlerts =
    (nearest: number): Rival =>
    async (parts) => {
      parts.defer(() => clearPushes(bench));
      const market = parts.use(await openMarket(bench, TRADES_PER_SECOND));
      await seedAlerts(bench, keys, await market.assets(), receivers, nearest);
      delivered = 0;
      const engine = await startEngine(bench, market, receivers.certificateFile, parts);
      // Some hold from the start, since the price has moved while they were made.
      await bench.run.until("the first alerts", async () => delivered >= (await engine.metric("alerts_fired_total")));
      async function finish(): Promise<void> {
        await engine.finish();
        const [active, fired] = [await engine.metric("alerts_active"), await engine.metric("alerts_fired_total")];
        if (active < ACTIVE || fired === 0)
          throw new OperatorError(`${active} alerts were active, and ${fired} fired.`);
        await bench.run.until("the alerts that fired", () => delivered >= fired);
        console.log(`  ${fired} fired and were delivered`);
      }
      return { ...engine, load: market, count: () => engine.metric("feed_trades_total"), finish };
    };

  const seconds = LENGTH_IN_ROUNDS * bench.options.seconds;
  const calm = await alternate(bench, "alerts", { many: withAlerts(DISTANCE.calm), none }, { seconds });
  const storm = await alternate(bench, "storm", { many: withAlerts(DISTANCE.storm), none });
  return [
    {
      measure: "100,000 alerts, trades per CPU second",
      unit: "",
      figure: calm.many.perCpuSecond,
      baseline: { name: "no alerts", figure: calm.none.perCpuSecond },
      target: { is: "at least", ratio: 0.9 },
    },
    {
      measure: "The same, with the delivery of a storm",
      unit: "",
      figure: storm.many.perCpuSecond,
      baseline: { name: "no alerts", figure: storm.none.perCpuSecond },
    },
  ];
}

/** Each asset gets as many above its price as below. The first alert already holds, which shows that they can fire. */
async function seedAlerts(
  { db }: Bench,
  keys: string[],
  assets: Asset[],
  receivers: Receivers,
  least: number,
): Promise<void> {
  const perSide = (ACTIVE + SPARE) / assets.length / 2;
  for (const [place, key] of keys.entries()) {
    const rows = Array.from({ length: ALERTS_PER_KEY }, (_, index) => {
      const n = place * ALERTS_PER_KEY + index;
      const { ticker, usd } = assets[n % assets.length] as Asset;
      const turn = Math.floor(n / assets.length);
      const distance = n === 0 ? -0.5 : least * (DISTANCE.most / least) ** (turn / 2 / perSide);
      return {
        ticker,
        condition: turn % 2 === 0 ? "gt" : "lt",
        price: usd * (turn % 2 === 0 ? 1 + distance : 1 - distance),
      };
    });
    await sql`
      INSERT INTO price_alerts (api_key_id, ticker, condition, target_price, webhook_url, host, secret)
      SELECT ${key}, ticker, condition, price, ${receivers.urlOf(0)}, 'localhost', ${receivers.secret}
      FROM json_to_recordset(${JSON.stringify(rows)}::json) wanted (ticker text, condition text, price float8)
    `.execute(db);
  }
  // Or Postgres would do this during the round, on the simulator's core.
  await sql`VACUUM ANALYZE price_alerts`.execute(db);
  await sql`CHECKPOINT`.execute(db);
}
