import { freePort } from "@tickwell/cli/local";
import { startBaseline } from "../baselines/index.ts";
import type { Bench } from "../harness/bench.ts";
import { openMarket } from "../harness/market.ts";
import type { Result } from "../harness/report.ts";
import { compare } from "../harness/rounds.ts";
import { alternate, type Rival } from "../harness/slices.ts";
import { startTickwell } from "../harness/tickwell.ts";
import { HttpLoad } from "../load/http.ts";
import { type ReplyFormat, TICKWELL_REPLY } from "../load/reply-check.ts";

const FIXED_REPLY: ReplyFormat = { opening: () => TICKWELL_REPLY.opening("BTC") };
const CHAINLINK_REPLY: ReplyFormat = {
  opening: (ticker) => `{"data":{"base":"${ticker}","result":`,
  priceOf: (json) => JSON.parse(json).result,
};
const CHAINLINK_SETTINGS = { EA_HOST: "127.0.0.1", METRICS_ENABLED: "false", LOG_LEVEL: "error" };

export async function http(bench: Bench): Promise<Result[]> {
  const { run, apiKey } = bench;
  await using market = await openMarket(bench);

  const tickwell: Rival = async (parts) => {
    const node = await startTickwell(bench, market, parts);
    const assets = await market.assets();
    const load = parts.use(new HttpLoad(run, { url: node.url, apiKey, assets, format: TICKWELL_REPLY }));
    return { ...node, load, count: () => load.answered, finish: () => node.finish([load]) };
  };
  const cpu = await alternate(bench, "http", {
    tickwell,
    async fastify(parts) {
      const server = parts.use(startBaseline(bench, "fastify"));
      const { url } = await server.listening();
      const load = parts.use(new HttpLoad(run, { url, apiKey, assets: await market.assets(), format: FIXED_REPLY }));
      return { server, load, count: () => load.answered, finish: () => load.finish() };
    },
  });
  // The adapter is busy even while nobody asks, which would slow a rival on its core.
  const rate = await compare(bench, "adapter", {
    tickwell,
    async chainlink(parts) {
      const feedUrl = market.feeds.find(({ row }) => row.exchange_name === "coinbase")?.row.ws_endpoint;
      const env = { ...CHAINLINK_SETTINGS, EA_PORT: String(await freePort()) };
      const server = parts.use(startBaseline(bench, "chainlink", feedUrl, env));
      const { url } = await server.listening();
      const assets = await market.assets();
      await Promise.all(assets.map(({ ticker }) => run.until(`${ticker} in its cache`, () => isCached(url, ticker))));
      const load = parts.use(new HttpLoad(run, { url, apiKey, assets, format: CHAINLINK_REPLY, postBody }));
      return { server, count: () => load.answered, finish: () => load.finish() };
    },
  });

  return [
    {
      measure: "GET /price, server CPU per request",
      unit: " µs",
      figure: 1e6 / cpu.tickwell.perCpuSecond,
      baseline: { name: "Fastify", figure: 1e6 / cpu.fastify.perCpuSecond },
      target: { is: "at most", ratio: 1 },
    },
    {
      measure: "GET /price, requests per second",
      unit: "",
      figure: rate.tickwell.perSecond,
      baseline: { name: "Chainlink adapter", figure: rate.chainlink.perSecond },
      target: { is: "at least", ratio: 2 },
    },
  ];
}

function postBody(ticker: string): string {
  return JSON.stringify({ data: { base: ticker, quote: "USD" } });
}

/** The adapter subscribes to a pair when first asked for it, and answers 504 until a trade has come. */
async function isCached(url: string, ticker: string): Promise<boolean> {
  const headers = { "Content-Type": "application/json" };
  const reply = await fetch(url, { method: "POST", headers, body: postBody(ticker) });
  await reply.arrayBuffer();
  return reply.ok;
}
