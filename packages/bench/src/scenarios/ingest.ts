import { startBaseline } from "../baselines/index.ts";
import type { Subscription } from "../baselines/ws.ts";
import type { Bench } from "../harness/bench.ts";
import { BUSY_TRADES_PER_SECOND, type Feed, openMarket } from "../harness/market.ts";
import type { Result } from "../harness/report.ts";
import { compare } from "../harness/rounds.ts";
import { startTickwell } from "../harness/tickwell.ts";

export async function ingest(bench: Bench): Promise<Result[]> {
  await using market = await openMarket(bench, BUSY_TRADES_PER_SECOND);

  function total(counts: number[]): number {
    const delivering = counts.filter((count) => count > 0).length;
    if (delivering !== market.feeds.length) bench.run.fail(`Only ${delivering} exchanges delivered trades.`);
    return counts.reduce((sum, count) => sum + count, 0);
  }

  const { tickwell, ws } = await compare(bench, "ingest", {
    async tickwell(parts) {
      const node = await startTickwell(bench, market, parts);
      const count = async (): Promise<number> => total(await node.counters("feed_trades_total"));
      return { ...node, count, finish: () => node.finish([]) };
    },
    async ws(parts) {
      const server = parts.use(startBaseline(bench, "ws", market.feeds.map(subscription)));
      await market.untilAllSubscribed();
      return { server, count: async () => total(await server.ask()), finish: market.untilAllSubscribed };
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
