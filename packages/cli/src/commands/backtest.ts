import { PROFILE_NAMES } from "@tickwell/analytics";
import { databaseOn, openPool } from "@tickwell/core/db";
import type { BacktestReport } from "@tickwell/market/worker";
import { Command, Option } from "commander";
import { connectMigrated } from "../database.ts";
import { dataOption, target } from "./target.ts";

const BLOCKS = "▁▂▃▄▅▆▇█";
const CURVE_WIDTH = 56;

type Flags = Partial<Record<"from" | "to" | "profile" | "fee" | "slippage" | "data", string>> & { json?: boolean };

export function backtestCommand(): Command {
  return new Command("backtest")
    .description("Run the signal engine over stored 5m candles, beside random entries and buy-and-hold")
    .argument("[symbols...]", "the assets, besides BTC (default: every ticker)")
    .option("--from <date>", "the first day or time (default: 30 days before the last)")
    .option("--to <date>", "the last day or time (default: that of BTC's newest candle)")
    .addOption(new Option("--profile <name>", "the engine's rules").choices(PROFILE_NAMES).default("mid"))
    .option("--fee <percent>", "paid each way (default: 0.1)")
    .option("--slippage <percent>", "lost each way (default: 0.05)")
    .addOption(dataOption())
    .option("--json", "print the whole report, with its trades and its curve")
    .action(async (symbols: string[], { data, json, fee, slippage, ...rest }: Flags) => {
      const { readOrder, runBacktest } = await import("@tickwell/market/worker");
      const order = readOrder({ symbols, ...rest, fee_pct: fee, slippage_pct: slippage });
      const url = await target("DATABASE_URL", data);
      await (await connectMigrated(url, 1)).destroy();
      await using db = databaseOn(openPool(url, 1, 0));
      const report = await runBacktest(db, order);
      console.log(json ? JSON.stringify(report) : describe(report));
    });
}

function describe(report: BacktestReport): string {
  const { strategy, random_entries, buy_and_hold, guard_trips, equity_curve } = report;
  const minute = (time: string | Date): string => String(time).slice(0, 16).replace("T", " ");
  const percent = (value: number | null): string => (value === null ? "-" : `${value.toFixed(2)}%`);
  const line = (name: string, ...cells: (string | number)[]): string =>
    name.padEnd(16) + cells.map((cell) => String(cell).padStart(20)).join("");
  const traded = (name: string, cell: (record: typeof strategy) => string | number): string =>
    line(name, cell(strategy), cell(random_entries));
  const grown = (name: string, key: keyof typeof buy_and_hold): string =>
    line(name, ...[strategy, random_entries, buy_and_hold].map((each) => percent(each[key])));
  const leftOut = Object.entries(report.left_out).map(([name, count]) => `${name} (${count} signals)`);
  return [
    `${report.symbols.length} assets, ${report.candles.toLocaleString("en-US")} ${report.simulated ? "SIMULATED " : ""}candles, from ${minute(report.from)} to ${minute(report.until)} UTC.`,
    `Profile ${report.profile}, with a fee of ${report.fee_pct}% and slippage of ${report.slippage_pct}% each way.`,
    "",
    line("", "Signals", "Random entries", "Buy and hold"),
    traded("Trades", ({ trades }) => trades),
    traded("Win rate", ({ win_rate_pct }) => percent(win_rate_pct)),
    traded("  95% interval", (each) => `${percent(each.win_rate_low_pct)} to ${percent(each.win_rate_high_pct)}`),
    traded("Per trade", ({ expectancy_pct }) => percent(expectancy_pct)),
    traded("  give or take", ({ expectancy_margin_pct }) => percent(expectancy_margin_pct)),
    grown("Return", "return_pct"),
    grown("Deepest fall", "max_drawdown_pct"),
    "",
    `Equity            ${sparkline(equity_curve.map((point) => point.strategy))}`,
    `Crash guard       ${guard_trips.length} trips, on ${new Set(guard_trips.map(({ from }) => minute(from).slice(0, 10))).size} days`,
    `Factors left out  ${leftOut.join(", ") || "none"}`,
    "",
    "Each trade stakes a tenth of the equity. This is the past, and not financial advice.",
  ].join("\n");
}

function sparkline(values: number[]): string {
  const [low, high] = [Math.min(...values), Math.max(...values)];
  return Array.from({ length: CURVE_WIDTH }, (_, n) => {
    const value = values[Math.round((n * (values.length - 1)) / (CURVE_WIDTH - 1))] as number;
    return BLOCKS[Math.round(((BLOCKS.length - 1) * (value - low)) / (high - low || 1))];
  }).join("");
}
