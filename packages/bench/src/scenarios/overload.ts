import { createHistogram } from "node:perf_hooks";
import { createKey } from "@tickwell/core/keys";
import type { Bench } from "../harness/bench.ts";
import { residentMegabytes } from "../harness/linux.ts";
import { openMarket } from "../harness/market.ts";
import type { Result } from "../harness/report.ts";
import { compare, MANY_ROUNDS, median } from "../harness/rounds.ts";
import { startTickwell } from "../harness/tickwell.ts";
import { HttpLoad } from "../load/http.ts";
import { TICKWELL_REPLY } from "../load/reply-check.ts";

const CONNECTIONS = { paid: 4000, free: 1000 };
const LIMITS = { latencyMs: 1000, megabytes: 400 };
/** With the usual warm-up, long enough for the governor to find its level. */
const SETTLE_MS = 9000;

export async function overload(bench: Bench): Promise<Result[]> {
  const { run, apiKey } = bench;
  await using market = await openMarket(bench);
  const assets = await market.assets();
  // Free in its priority, but with no limit of its own to meet first.
  const free = await createKey(bench.db, "bench@example.com", { tier: "free", rate_limit_qps: 0, query_limit: 1e11 });
  const p99s: number[] = [];
  const peaks: number[] = [];

  const { crowded, best } = await compare(
    bench,
    "overload",
    {
      async crowded(parts) {
        const node = await startTickwell(bench, market, parts);
        await node.untilPriced(assets);
        const latencies = createHistogram();
        const shed = { paid: 0, free: 0 };
        const [paidLoad, freeLoad] = (["paid", "free"] as const).map((kind) => {
          const onAnswer = (ms: number, wasShed: boolean): void =>
            void (wasShed ? shed[kind]++ : latencies.record(Math.ceil(ms) || 1));
          const crowd = { connections: CONNECTIONS[kind], onAnswer };
          const target = {
            url: node.url,
            apiKey: kind === "paid" ? apiKey : free.api_key,
            assets,
            format: TICKWELL_REPLY,
            crowd,
          } as const;
          return parts.use(new HttpLoad(run, target));
        }) as [HttpLoad, HttpLoad];
        await run.wait(SETTLE_MS);

        let window = "";
        return {
          ...node,
          // The harness counts as the measuring begins and as it ends, so these are the figures between the two.
          count() {
            const unheard = CONNECTIONS.paid + CONNECTIONS.free - paidLoad.heard.size - freeLoad.heard.size;
            if (unheard > 0) run.fail(`${unheard} connections have had no answer.`);
            if (window !== "") p99s.push(latencies.percentile(99));
            window = `p50 ${latencies.percentile(50)} ms, p99 ${latencies.percentile(99)} ms; shed ${shed.free} free and ${shed.paid} paid`;
            latencies.reset();
            shed.free = shed.paid = 0;
            return paidLoad.answered + freeLoad.answered;
          },
          async finish() {
            console.log(`  Good answers: ${window}`);
            peaks.push(residentMegabytes(node.server.pid).peak);
            await Promise.all([node.finish([paidLoad]), freeLoad.stop()]);
            await run.until(
              "the governor to stop shedding",
              async () => (await node.counters("governor_shed_share"))[0] === 0,
            );
          },
        };
      },
      async best(parts) {
        const node = await startTickwell(bench, market, parts);
        await node.untilPriced(assets);
        const load = parts.use(new HttpLoad(run, { url: node.url, apiKey, assets, format: TICKWELL_REPLY }));
        return { ...node, count: () => load.answered, finish: () => node.finish([load]) };
      },
    },
    MANY_ROUNDS,
  );

  return [
    {
      measure: "5,000 connections, good answers per second",
      unit: "",
      figure: crowded.perSecond,
      baseline: { name: "64 connections", figure: best.perSecond },
      target: { is: "at least", ratio: 0.8 },
    },
    {
      measure: "5,000 connections, p99 of good answers",
      unit: " ms",
      figure: median(p99s),
      baseline: { name: "the limit", figure: LIMITS.latencyMs },
      target: { is: "under", ratio: 1 },
    },
    {
      measure: "5,000 connections, peak resident memory",
      unit: " MB",
      figure: Math.max(...peaks),
      baseline: { name: "the limit", figure: LIMITS.megabytes },
      target: { is: "under", ratio: 1 },
    },
  ];
}
