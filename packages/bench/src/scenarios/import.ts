import { appendFileSync, createReadStream } from "node:fs";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { MINUTE_MS } from "@tickwell/analytics";
import { copyFrom, openPool, type Pool } from "@tickwell/core/db";
import { OperatorError } from "@tickwell/core/errors";
import { parse } from "csv-parse";
import type { Bench } from "../harness/bench.ts";
import { besidePrices } from "../harness/beside-prices.ts";
import { onLoadCore } from "../harness/child.ts";
import { nodeProcessesUnder, onServerCore, residentMegabytes } from "../harness/linux.ts";
import { openMarket } from "../harness/market.ts";
import { race, rowsOf, timed } from "../harness/race.ts";
import type { Result } from "../harness/report.ts";
import { ADMIN_KEY, startTickwell } from "../harness/tickwell.ts";

const ROWS = 1_000_000;
const UPLOAD = `
  const [url, path, key] = process.argv.slice(1);
  const request = http.request(url, { method: "POST", headers: { "X-Admin-Key": key } }, (reply) => reply.pipe(process.stdout));
  fs.createReadStream(path).pipe(request);`;

export async function importing(bench: Bench): Promise<Result[]> {
  const rows = Math.ceil(ROWS * bench.options.scale);
  const [large, small] = [writeCandles(bench, rows), writeCandles(bench, Math.ceil(rows / 5))];
  await using parts = new AsyncDisposableStack();
  const pool = parts.adopt(openPool(bench.stores.DATABASE_URL, 1, 0), (open) => open.end());
  const market = parts.use(await openMarket(bench));
  const node = await startTickwell(bench, market, parts, "lpo,market");
  await node.untilPriced((await market.assets()).slice(0, 1));

  async function upload(file: { path: string; rows: number }, symbol = "FILE"): Promise<void> {
    const stdout = await onLoadCore(bench, UPLOAD, [`${node.url}/api/v1/ohlcv/${symbol}/import`, file.path, ADMIN_KEY]);
    if (JSON.parse(stdout).imported !== file.rows) throw new OperatorError(`The import answered ${stdout}`);
  }
  async function afresh(work: () => Promise<void>): Promise<number> {
    await pool.query("TRUNCATE candles; CHECKPOINT");
    return (await timed(work)).seconds;
  }
  const peak = (): number =>
    nodeProcessesUnder(node.server.pid).reduce((sum, pid) => sum + residentMegabytes(pid).peak, 0);

  // As many rows in all as the large file has, so that the garbage of each has reached its usual height.
  for (let part = 0; part < 5; part++) await afresh(() => upload(small));
  const smallPeak = peak();
  const { tickwell, copy } = await race("import", rowsOf(rows), {
    tickwell: () => afresh(() => upload(large)),
    copy: () => afresh(() => parseAndCopy(bench, pool, large)),
  });
  const largePeak = peak();
  const beside = await besidePrices(bench, node.url, "an import", (round) => upload(large, `FILE${round}`));
  await pool.query("TRUNCATE candles, analyses");

  return [
    {
      measure: "Candles imported per second",
      unit: "",
      figure: rows / tickwell,
      baseline: { name: "csv-parse into COPY", figure: rows / copy },
      target: { is: "at least", ratio: 0.5 },
    },
    {
      measure: "Import, peak memory with the worker",
      unit: " MB",
      figure: largePeak,
      baseline: { name: "a fifth of the rows", figure: smallPeak },
      target: { is: "at most", ratio: 1.1 },
    },
    beside,
  ];
}

/** Minutes, which make the most longer candles. */
function writeCandles({ folder }: Bench, rows: number): { path: string; rows: number } {
  const path = join(folder, `candles-${rows}.csv`);
  const price = (n: number): number => 60_000 + 5000 * Math.sin(n / 9000) + 40 * Math.sin(n * n);
  let text = "timestamp,open,high,low,close,volume\n";
  for (let n = 0; n < rows; n++) {
    const [open, close] = [price(n), price(n + 1)];
    const prices = [open, Math.max(open, close) + 5, Math.min(open, close) - 5, close].map((each) => each.toFixed(2));
    text += `${Date.UTC(2022, 0) + n * MINUTE_MS},${prices},${(20 + 19 * Math.sin(n)).toFixed(5)}\n`;
    if (text.length < 1e6 && n < rows - 1) continue;
    appendFileSync(path, text);
    text = "";
  }
  return { path, rows };
}

/** It checks nothing, and makes no longer candles. */
async function parseAndCopy(bench: Bench, pool: Pool, file: { path: string; rows: number }): Promise<void> {
  using _core = onServerCore(bench.cores);
  const client = await pool.connect();
  try {
    const copy = client.query(
      copyFrom("COPY candles (asset, span, origin, time, open, high, low, close, volume) FROM STDIN"),
    );
    await pipeline(createReadStream(file.path), parse({ from_line: 2 }), linesOf, copy);
    if (copy.rowCount !== file.rows) throw new OperatorError(`COPY stored ${copy.rowCount} rows.`);
  } finally {
    client.release();
  }
}

async function* linesOf(records: AsyncIterable<string[]>): AsyncGenerator<string> {
  let chunk = "";
  for await (const [time, ...cells] of records) {
    chunk += `FILE\t1m\timport\t${new Date(Number(time)).toISOString()}\t${cells.join("\t")}\n`;
    if (chunk.length < 65_536) continue;
    yield chunk;
    chunk = "";
  }
  yield chunk;
}
