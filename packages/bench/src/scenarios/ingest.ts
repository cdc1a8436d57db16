import { startBaseline } from "../baselines/index.ts";
import type { Subscription } from "../baselines/ws.ts";
import type { Bench } from "../harness/bench.ts";
import { BUSY_TRADES_PER_SECOND, type Feed, type Market, openMarket } from "../harness/market.ts";
import type { Result } from "../harness/report.ts";
import { alternate } from "../harness/slices.ts";
import { startTickwell } from "../harness/tickwell.ts";

export async function ingest(bench: Bench): Promise<Result[]> {
  function total({ feeds }: Market, counts: number[]): number {
    const delivering = counts.filter((count) => count > 0).length;
    if (delivering !== feeds.length) bench.run.fail(`Only ${delivering} exchanges delivered trades.`);
    return counts.reduce((sum, count) => sum + count, 0);
  }

  // Each has a simulator of its own, to pause. Tickwell follows the rows, so its simulator must be the last to set them.
  await using bare = await openMarket(bench, BUSY_TRADES_PER_SECOND);
  await using market = await openMarket(bench, BUSY_TRADES_PER_SECOND);
  bare.pause();

  const { tickwell, ws } = await alternate(bench, "ingest", {
    async tickwell(parts) {
      market.resume();
      const node = await startTickwell(bench, market, parts);
      const count = async (): Promise<number> => total(market, await node.counters("feed_trades_total"));
      return { ...node, load: market, count, finish: () => node.finish([]) };
    },
    async ws(parts) {
      bare.resume();
      const server = parts.use(startBaseline(bench, "ws", bare.feeds.map(subscription)));
      await bare.untilAllSubscribed();
      return {
        server,
        load: bare,
        count: async () => total(bare, await server.ask()),
        finish: bare.untilAllSubscribed,
      };
    },
  });

  return [
    {
      measure: "Trades ingested per CPU second",
      unit: "",
      figure: tickwell.perCpuSecond,
      baseline: { name: "ws and JSON.parse", figure: ws.perCpuSecond },
      target: { is: "at least", ratio: 0.5 },
    },
  ];
}

/** The messages that Tickwell sends for this row. */
export function subscription({ row, symbols }: Feed): Subscription {
  const messages = row.hello_message ? [row.hello_message] : [];
  for (let first = 0; first < symbols.length; first += row.symbols_per_message) {
    const list = symbols
      .slice(first, first + row.symbols_per_message)
      .map((symbol) => row.symbol_template.replace("{SYMBOL}", symbol).replace("{symbol}", symbol.toLowerCase()));
    messages.push(
      row.subscribe_template
        .replace("{SYMBOLS}", list.join())
        .replace("{ID}", String(first + 1))
        .replace("{TIME}", String(Math.floor(Date.now() / 1000))),
    );
  }
  return { exchange: row.exchange_name, url: row.ws_endpoint, messages, gapMs: row.message_gap_ms };
}
