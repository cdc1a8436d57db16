import { OperatorError } from "@tickwell/core/errors";
import { startBaseline } from "../baselines/index.ts";
import type { Bench } from "../harness/bench.ts";
import { residentMegabytes } from "../harness/linux.ts";
import { type Feed, openMarket } from "../harness/market.ts";
import type { Trial } from "../harness/measure.ts";
import type { Result } from "../harness/report.ts";
import { compare, median } from "../harness/rounds.ts";
import { startTickwell } from "../harness/tickwell.ts";
import { Audience } from "../load/audience.ts";
import { streamKeys } from "../load/stream-client.ts";
import { subscription } from "./ingest.ts";

const SOCKETS = 5000;
const SOCKETS_PER_KEY = 100;
const LIMITS = { delayMs: 50, megabytes: 400, cpuRatio: 1.5 };

/** With one exchange, every trade changes a price and is that price's timestamp, so a client can time it. */
export async function streams(bench: Bench): Promise<Result[]> {
  await using market = await openMarket(bench, undefined, "coinbase");
  const assets = await market.assets();
  const keys = await streamKeys(bench, SOCKETS / SOCKETS_PER_KEY);
  const delays = { tickwell: [] as number[], ws: [] as number[] };
  const peaks: number[] = [];

  /** The harness counts twice, as the measuring begins and as it ends, and the delays are those between. */
  async function listen(url: string, parts: AsyncDisposableStack, p95s: number[]): Promise<Omit<Trial, "server">> {
    const audience = parts.use(new Audience(bench.run, assets));
    await audience.connect(url, SOCKETS, keys);
    let percentiles: number[] = [];
    return {
      count() {
        percentiles = [0.5, 0.95, 0.99].map((share) => audience.delayMs(share));
        audience.forgetDelays();
        return audience.messages;
      },
      async finish() {
        audience.check();
        audience[Symbol.dispose]();
        p95s.push(percentiles[1] as number);
        console.log(`  From trade to client, p50, p95 and p99: ${percentiles.join(", ")} ms`);
      },
    };
  }

  const { tickwell, ws } = await compare(bench, "streams", {
    async tickwell(parts) {
      const node = await startTickwell(bench, market, parts);
      await node.untilPriced(assets);
      const { count, finish } = await listen(node.url, parts, delays.tickwell);
      return {
        ...node,
        count,
        async finish() {
          await finish();
          const [billed] = await node.counters('answers_total{transport="websocket",outcome="success"}');
          if (!(Number(billed) >= SOCKETS)) throw new OperatorError(`Only ${billed} streams were billed.`);
          await node.finish([]);
          peaks.push(residentMegabytes(node.server.pid).peak);
        },
      };
    },
    async ws(parts) {
      const server = parts.use(startBaseline(bench, "broadcast", subscription(market.feeds[0] as Feed)));
      const { url } = await server.listening();
      await market.untilAllSubscribed();
      return { server, ...(await listen(url, parts, delays.ws)) };
    },
  });

  const subject = `${SOCKETS.toLocaleString("en-US")} WebSockets`;
  return [
    {
      measure: `${subject}, p95 from trade to client`,
      unit: " ms",
      figure: median(delays.tickwell),
      baseline: { name: "the limit", figure: LIMITS.delayMs },
      target: { is: "under", ratio: 1 },
    },
    {
      measure: `${subject}, the same`,
      unit: " ms",
      figure: median(delays.tickwell),
      baseline: { name: "ws broadcast", figure: median(delays.ws) },
    },
    {
      measure: `${subject}, peak resident memory`,
      unit: " MB",
      figure: Math.max(...peaks),
      baseline: { name: "the limit", figure: LIMITS.megabytes },
      target: { is: "under", ratio: 1 },
    },
    {
      measure: `${subject}, server CPU per message`,
      unit: " µs",
      figure: 1e6 / tickwell.perCpuSecond,
      baseline: { name: "ws broadcast", figure: 1e6 / ws.perCpuSecond },
      target: { is: "at most", ratio: LIMITS.cpuRatio },
    },
  ];
}
