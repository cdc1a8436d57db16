import { startBaseline } from "../baselines/index.ts";
import type { Bench } from "../harness/bench.ts";
import { openMarket } from "../harness/market.ts";
import type { Result } from "../harness/report.ts";
import { alternate } from "../harness/slices.ts";
import { startTickwell } from "../harness/tickwell.ts";
import { TICKWELL_REPLY } from "../load/reply-check.ts";
import { UdpLoad } from "../load/udp.ts";

export async function udp(bench: Bench): Promise<Result[]> {
  const { run, apiKey } = bench;
  await using market = await openMarket(bench);

  const { tickwell, dgram } = await alternate(bench, "udp", {
    async tickwell(parts) {
      const node = await startTickwell(bench, market, parts);
      const assets = await market.assets();
      const load = parts.use(new UdpLoad(run, { port: node.udpPort, apiKey, assets, format: TICKWELL_REPLY }));
      return { ...node, load, count: () => load.answered, lost: () => load.lost, finish: () => node.finish([load]) };
    },
    async dgram(parts) {
      const server = parts.use(startBaseline(bench, "dgram"));
      const port = Number(new URL((await server.listening()).url).port);
      const format = { opening: TICKWELL_REPLY.opening };
      const load = parts.use(new UdpLoad(run, { port, apiKey, assets: await market.assets(), format }));
      return { server, load, count: () => load.answered, lost: () => load.lost, finish: () => load.finish() };
    },
  });

  return [
    {
      measure: "UDP, requests per server CPU second",
      unit: "",
      figure: tickwell.perCpuSecond,
      baseline: { name: "node:dgram", figure: dgram.perCpuSecond },
      target: { is: "at least", ratio: 4 },
    },
  ];
}
