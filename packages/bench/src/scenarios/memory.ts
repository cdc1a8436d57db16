import type { Bench } from "../harness/bench.ts";
import { residentMegabytes } from "../harness/linux.ts";
import { BUSY_TRADES_PER_SECOND, openMarket } from "../harness/market.ts";
import { measure } from "../harness/measure.ts";
import type { Result } from "../harness/report.ts";
import { WARM_UP_SECONDS } from "../harness/rounds.ts";
import { startTickwell } from "../harness/tickwell.ts";
import { HttpLoad } from "../load/http.ts";
import { TICKWELL_REPLY } from "../load/reply-check.ts";
import { UdpLoad } from "../load/udp.ts";

const LIMIT_MB = 200;
const LENGTH_IN_ROUNDS = 10;
const MAX_GROWTH = 1.1;
const SAMPLE_MS = 100;

/** One process under the other scenarios' loads, all at once. */
export async function memory(bench: Bench): Promise<Result[]> {
  const { run, apiKey, options } = bench;
  await using market = await openMarket(bench, BUSY_TRADES_PER_SECOND);
  await using parts = new AsyncDisposableStack();
  const node = await startTickwell(bench, market, parts);
  const target = { apiKey, assets: await market.assets(), format: TICKWELL_REPLY };
  const http = parts.use(new HttpLoad(run, { ...target, url: node.url }));
  const udp = parts.use(new UdpLoad(run, { ...target, port: node.udpPort }));
  await run.wait(WARM_UP_SECONDS * 1000);

  // Sampled, because the kernel's peak includes the start-up, which could hide a leak that is still below it.
  const highest: number[] = [];
  const startMs = performance.now();
  using _sampler = setInterval(() => {
    const round = Math.min(Math.floor((performance.now() - startMs) / 1000 / options.seconds), LENGTH_IN_ROUNDS - 1);
    highest[round] = Math.max(highest[round] ?? 0, residentMegabytes(node.server.pid).now);
  }, SAMPLE_MS);
  const trial = {
    ...node,
    count: () => http.answered + udp.answered,
    lost: () => udp.lost,
    finish: () => node.finish([http, udp]),
  };
  await measure(bench, trial, "memory-tickwell", options.seconds * LENGTH_IN_ROUNDS);
  console.log(`  Highest MB in each ${options.seconds} s: ${highest.map(Math.round).join(" ")}`);

  return [
    {
      measure: "Resident memory, peak",
      unit: " MB",
      figure: residentMegabytes(node.server.pid).peak,
      baseline: { name: "the limit", figure: LIMIT_MB },
      target: { is: "under", ratio: 1 },
    },
    {
      measure: `Resident memory, ${LENGTH_IN_ROUNDS} times as long`,
      unit: " MB",
      figure: Math.max(...highest),
      baseline: { name: `first ${options.seconds} s`, figure: highest[0] ?? Number.NaN },
      target: { is: "at most", ratio: MAX_GROWTH },
    },
  ];
}
