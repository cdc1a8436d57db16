import { randomUUID } from "node:crypto";
import { sql } from "@tickwell/core/db";
import { OperatorError } from "@tickwell/core/errors";
import type { Bench } from "../harness/bench.ts";
import { clearPushes, seedKeys, startEngine } from "../harness/engine.ts";
import { openMarket } from "../harness/market.ts";
import { measure } from "../harness/measure.ts";
import type { Result } from "../harness/report.ts";
import { type Receivers, startReceivers } from "../load/receivers.ts";

const SUBSCRIPTIONS = 5000;
const ASSETS = 9;
const INTERVAL_MS = 3000;
/** The hanging ones all begin with it. It ends before any has failed often enough to be backed off. */
const WINDOW_MS = 5 * INTERVAL_MS;
const LIMIT_MS = 500;

const hangs = (receiver: number): boolean => receiver % 10 === 0;

export async function pushes(bench: Bench): Promise<Result[]> {
  const { run } = bench;
  await using market = await openMarket(bench);
  await using parts = new AsyncDisposableStack();
  parts.defer(() => clearPushes(bench));
  const ids = Array.from({ length: SUBSCRIPTIONS }, () => randomUUID());
  const fromMs = Date.now() - (Date.now() % INTERVAL_MS);
  // Worked out here and not taken from the event, so that a push that drifts is late.
  const firstDueMs = ids.map((id) => fromMs + (Number.parseInt(id.slice(0, 8), 16) % INTERVAL_MS || INTERVAL_MS));

  const onTime = new Set<number>();
  const lateness = new Map<string, number>();
  let windowMs = Number.POSITIVE_INFINITY;
  let received = 0;
  const hung: number[] = [];
  const receivers = parts.use(
    await startReceivers(bench, (receiver, body) => {
      const { sequence, prices } = JSON.parse(body).data;
      const dueMs = (firstDueMs[receiver] as number) + (sequence - 1) * INTERVAL_MS;
      const lateMs = Date.now() - dueMs;
      received++;
      if (lateMs < LIMIT_MS && prices.length === ASSETS) onTime.add(receiver);
      if (dueMs < windowMs || dueMs >= windowMs + WINDOW_MS) return true;
      if (lateMs < 0 || prices.length !== ASSETS || lateness.has(`${receiver} ${sequence}`))
        run.fail("A push came early, short of a price, or twice.");
      if (hangs(receiver)) hung.push(receiver);
      else lateness.set(`${receiver} ${sequence}`, lateMs);
      return !hangs(receiver);
    }),
  );
  await subscribe(
    bench,
    ids,
    (await market.assets()).map(({ ticker }) => ticker),
    receivers,
    fromMs,
  );

  const engine = await startEngine(bench, market, receivers.certificateFile, parts);
  const startedMs = Date.now();
  await run.until("half of the receivers to have a push on time", () => onTime.size >= SUBSCRIPTIONS / 2);
  await run.until("every receiver to have a push on time", () => onTime.size === SUBSCRIPTIONS);
  console.log(
    `  All ${SUBSCRIPTIONS} were connected and on time ${((Date.now() - startedMs) / 1000).toFixed(1)} s after the start`,
  );
  windowMs = Date.now();
  await measure(bench, { ...engine, count: () => received }, "pushes-tickwell", WINDOW_MS / 1000);
  await run.wait(INTERVAL_MS);

  const due = (SUBSCRIPTIONS * WINDOW_MS) / INTERVAL_MS;
  if (new Set(hung).size !== SUBSCRIPTIONS / 10) throw new OperatorError("Not every hanging receiver got a push.");
  console.log(`  ${hung.length} pushes hung`);
  const sorted = [...lateness.values()].sort((a, b) => a - b);
  const [p50, p99 = 0, worst] = [0.5, 0.99, 1].map((share) => sorted[Math.ceil(share * sorted.length) - 1]);
  console.log(`  From due to received, p50, p99 and worst: ${p50}, ${p99}, ${worst} ms`);
  return [
    {
      measure: "5,000 subscriptions, pushes to the healthy",
      unit: "",
      figure: lateness.size,
      baseline: { name: "due", figure: due * 0.9 },
      target: { is: "at least", ratio: 1 },
    },
    {
      measure: "5,000 subscriptions, p99 lateness",
      unit: " ms",
      figure: p99,
      baseline: { name: "the limit", figure: LIMIT_MS },
      target: { is: "under", ratio: 1 },
    },
  ];
}

async function subscribe(
  bench: Bench,
  ids: string[],
  tickers: string[],
  receivers: Receivers,
  fromMs: number,
): Promise<void> {
  const keys = await seedKeys(bench, "webhook_enterprise", ids.length);
  const rows = ids.map((id, n) => ({
    id,
    key: keys[n],
    url: receivers.urlOf(n),
    assets: Array.from({ length: ASSETS }, (_, place) => tickers[(n + place * 13) % tickers.length]),
  }));
  await sql`
    WITH wanted AS (
      SELECT * FROM json_to_recordset(${JSON.stringify(rows)}::json) wanted (id uuid, key uuid, url text, assets text[])
    ), subscribed AS (
      INSERT INTO webhook_subscriptions (id, api_key_id, selected_assets, secret, interval_seconds, sequence_from)
      SELECT id, key, assets, ${receivers.secret}, ${INTERVAL_MS / 1000}, ${new Date(fromMs)} FROM wanted
    )
    INSERT INTO webhook_endpoints (webhook_subscription_id, protocol, url, host, status, verified_at, active_since)
    SELECT id, 'https', url, 'localhost', 'active', now(), now() FROM wanted`.execute(bench.db);
}
