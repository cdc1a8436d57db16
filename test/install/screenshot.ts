import { expect } from "vitest";
import { randomCandles, renderChart } from "../../services/market/test/charts/index.ts";

/** It takes a native addon, a WebAssembly engine and its data, none of which is in the bundle. */
export async function expectScreenshotRead(url: string, key: string): Promise<void> {
  const candles = randomCandles(1);
  const body = new FormData();
  body.set("file", new Blob([new Uint8Array(await renderChart(candles))]), "chart.png");
  const headers = { "X-API-Key": key };
  const response = await fetch(`${url}/api/v1/analyze/screenshot`, { method: "POST", headers, body });
  expect(await response.json()).toMatchObject({ chart: { last_price: Math.round(candles.at(-1)?.close ?? 0) } });
}
