import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { OperatorError } from "@tickwell/core/errors";
import { ChartReader } from "@tickwell/market/screenshot";
import type { Bench } from "../harness/bench.ts";
import { besidePrices } from "../harness/beside-prices.ts";
import { onLoadCore } from "../harness/child.ts";
import { onServerCore } from "../harness/linux.ts";
import { openMarket } from "../harness/market.ts";
import { race, timed } from "../harness/race.ts";
import type { Result } from "../harness/report.ts";
import { startTickwell } from "../harness/tickwell.ts";

const CHARTS = 12;
const UPLOAD = `
  const [url, key, ...paths] = process.argv.slice(1);
  for (const path of paths) {
    const body = new FormData();
    body.set("file", await fs.openAsBlob(path), "chart");
    console.log(await (await fetch(url, { method: "POST", headers: { "X-API-Key": key }, body })).text());
  }`;

interface Chart {
  image: Buffer;
  close: number;
}

export async function screenshot(bench: Bench): Promise<Result[]> {
  // On demand, so that the other benchmarks load no image library.
  const { renderChart, variedChart } = await import("@tickwell/market/test/charts");
  const charts: Chart[] = [];
  for (let seed = 0; seed < Math.ceil(CHARTS * bench.options.scale); seed++) {
    const { candles, options } = variedChart(seed);
    charts.push({ image: await renderChart(candles, options), close: candles.at(-1)?.close ?? 0 });
  }
  const { reading, ocr } = await raceOcr(bench, charts);

  await using market = await openMarket(bench);
  await using parts = new AsyncDisposableStack();
  const node = await startTickwell(bench, market, parts, "lpo,market");
  await node.untilPriced((await market.assets()).slice(0, 1));
  const paths = charts.map(({ image }, n) => {
    const path = join(bench.folder, `chart-${n}`);
    writeFileSync(path, image);
    return path;
  });
  const beside = await besidePrices(bench, node.url, "screenshots", async () => {
    const answers = await onLoadCore(bench, UPLOAD, [`${node.url}/api/v1/analyze/screenshot`, bench.apiKey, ...paths]);
    const lines = answers.trim().split("\n");
    for (const [n, chart] of charts.entries()) {
      const answer = JSON.parse(lines[n] ?? "{}");
      if (!answer.chart) throw new OperatorError(`The screenshot was refused: ${lines[n]}`);
      check(chart, answer.chart.last_price);
    }
  });
  return [
    {
      ...{ measure: "A screenshot", unit: " ms", figure: 1000 * reading, target: { is: "at most", ratio: 2 } },
      baseline: { name: "one plain OCR pass", figure: 1000 * ocr },
    },
    beside,
  ];
}

/** Seconds a chart, with both engines warm and on one core. */
async function raceOcr(bench: Bench, charts: readonly Chart[]): Promise<Record<"reading" | "ocr", number>> {
  const { startTesseract } = await import("@tickwell/market/screenshot/ocr");
  using _core = onServerCore(bench.cores);
  await using reader = new ChartReader();
  await using engines = new AsyncDisposableStack();
  const plain = engines.adopt(await startTesseract(), async (worker) => void (await worker.terminate()));
  const overAll = (read: (chart: Chart) => Promise<unknown>) => async () => {
    const { seconds } = await timed(async () => {
      for (const chart of charts) await read(chart);
    });
    return seconds / charts.length;
  };
  const contenders = {
    reading: overAll(async (chart) => check(chart, (await reader.read(chart.image)).lastPrice)),
    ocr: overAll(({ image }) => plain.recognize(image)),
  };
  for (const warmUp of Object.values(contenders)) await warmUp();
  return await race("screenshot", `each of ${charts.length} charts`, contenders);
}

function check({ close }: Chart, lastPrice: number): void {
  if (Math.abs(lastPrice / close - 1) < 0.02) return;
  throw new OperatorError(`A chart that closes at ${close} was read as ${lastPrice}.`);
}
