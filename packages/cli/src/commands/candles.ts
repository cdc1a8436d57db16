import { statSync } from "node:fs";
import { basename } from "node:path";
import { INTERVALS } from "@tickwell/analytics";
import { type Database, databaseOn, openPool } from "@tickwell/core/db";
import { OperatorError, orThrow } from "@tickwell/core/errors";
import { loadAssetNames } from "@tickwell/feeds";
import type { Imported, importFile, Progress } from "@tickwell/market/worker";
import { Command, Option } from "commander";
import { connectMigrated } from "../database.ts";
import { userPath } from "../environment.ts";
import { dataOption, target } from "./target.ts";

const BAR_WIDTH = 30;

type Order = Parameters<typeof importFile>[1];

interface Flags extends Pick<Order, "interval" | "decimal" | "volume"> {
  symbol?: string;
  dateOrder?: Order["date_order"];
  data?: string;
  json?: boolean;
}

export function candlesCommand(): Command {
  const command = new Command("candles").description("Work with stored candles");
  const choice = (flags: string, description: string, choices: readonly string[]) =>
    new Option(flags, description).choices(choices);
  command
    .command("import")
    .description("Import CSV files of candles. Each is stored whole or not at all, and can be imported again")
    .argument("<files...>", "as downloaded from an exchange, TradingView, Yahoo, CoinMarketCap and the like")
    .option("-s, --symbol <ticker>", "the asset (default: the pair in each file's name, such as BTCUSDT or BTC-USD)")
    .addOption(choice("--interval <interval>", "if the rows do not show it", INTERVALS))
    .addOption(
      choice("--date-order <order>", "if the dates do not show whether the day or the month is first", ["dmy", "mdy"]),
    )
    .addOption(choice("--decimal <mark>", "if the numbers do not show their decimal mark", ["point", "comma"]))
    .addOption(
      choice("--volume <unit>", "whether the volume is in the asset or in dollars, if the header misleads", [
        "base",
        "quote",
      ]),
    )
    .addOption(dataOption())
    .option("--json", "print a line of JSON for each file")
    .action(importFiles);
  return command;
}

async function importFiles(files: string[], { symbol, dateOrder, data, json, ...hints }: Flags): Promise<void> {
  const missing = files.find((file) => !statSync(userPath(file), { throwIfNoEntry: false })?.isFile());
  if (missing !== undefined) throw new OperatorError(`${missing} is not a file. To name the asset, use --symbol.`);
  const url = await target("DATABASE_URL", data);
  await (await connectMigrated(url, 1)).destroy();
  await using db = databaseOn(openPool(url, 1, 0));
  const { importFile } = await import("@tickwell/market/worker");

  const symbols = await Promise.all(files.map((file) => symbolFor(db, symbol ?? pairIn(file))));
  for (const [n, file] of files.entries()) {
    const order = { ...hints, date_order: dateOrder, path: userPath(file), symbol: symbols[n] as string, actor: "cli" };
    using bar = progressBar(basename(file));
    const result = await importFile(db, order, Date.now(), bar.show).catch((error: Error) => {
      error.message = `${file}: ${error.message.replaceAll(/(?<=[Ss]et )(date_order|decimal|interval|volume)/g, (name) => `--${name.replace("_", "-")}`)}`;
      throw error;
    });
    bar[Symbol.dispose]();
    console.log(json ? JSON.stringify(result) : describe(result));
  }
}

function pairIn(file: string): string {
  const [, pair] = /(?:^|[^a-z0-9])([a-z0-9]+?[-_]?usdt?)(?![a-z])/i.exec(basename(file)) ?? [];
  if (!pair)
    throw new OperatorError(`The name of ${file} does not say which asset it is of. Add --symbol, as in --symbol BTC.`);
  return pair;
}

async function symbolFor(db: Database, text: string): Promise<string> {
  const known = await db
    .selectFrom("tickers")
    .select("symbol")
    .where("symbol", "=", text.trim().toUpperCase())
    .executeTakeFirst();
  return known?.symbol ?? orThrow((await loadAssetNames(db)).resolve(text));
}

function describe({ symbol, imported, interval, from, to, warnings }: Imported): string {
  const [first, last] = [from, to].map((time) => time.slice(0, /[mh]$/.test(interval) ? 16 : 10).replace("T", " "));
  const summary = `${symbol}: imported ${imported.toLocaleString("en-US")} ${interval} candles, from ${first} to ${last} UTC.`;
  return [summary, ...warnings].join("\n  ");
}

/** Only on a terminal, where it is wiped at the end. */
function progressBar(name: string): { show: Progress } & Disposable {
  const draw = (text: string): void => void (process.stderr.isTTY && process.stderr.write(`\r\x1b[K${text}`));
  return {
    show(step, share) {
      const bar = "█".repeat(Math.round(Math.min(1, share) * BAR_WIDTH)).padEnd(BAR_WIDTH, "░");
      draw(`${step} ${bar} ${String(Math.round(share * 100)).padStart(3)}%  ${name.slice(0, 32)}`);
    },
    [Symbol.dispose]: () => draw(""),
  };
}
