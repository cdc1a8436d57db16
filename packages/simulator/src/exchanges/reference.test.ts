import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, describe, expect, test, vi } from "vitest";
import { LEVELS } from "../market/levels.ts";
import { closeAll, simulate } from "../test-support.ts";

const data = process.env.TICKWELL_REFERENCE_DATA;
const linesOf = (file) => readFileSync(join(data, file), "utf8").trim().split("\n");

afterEach(closeAll);

/** Every leaf as `path:type`, with array positions merged. */
function leaves(value, path = "") {
  if (typeof value !== "object" || value === null) return [`${path}:${typeof value}`];
  return Object.entries(value).flatMap(([key, child]) =>
    leaves(child, Array.isArray(value) ? `${path}[]` : `${path}.${key}`),
  );
}

function shapeOf(texts, tradeFrame) {
  return [...new Set(texts.filter((text) => tradeFrame.test(text)).flatMap((text) => leaves(JSON.parse(text))))].sort();
}

describe.skipIf(!data)("against recorded data", () => {
  // `added` lists the fields that an exchange has gained since its recording. Gemini's current API has no recording.
  test.each([
    { name: "coinbase", tradeFrame: /"channel":"market_trades"/ },
    { name: "kraken", tradeFrame: /^\{"channel":"trade"/ },
    { name: "bybit", tradeFrame: /"topic":"publicTrade/ },
    { name: "binance", tradeFrame: /"e":"trade"/, path: "/stream" },
    {
      name: "gateio",
      tradeFrame: /"spot.trades","event":"update"/,
      added: [".time_ms:number", ".result.id_market:number", ".result.range:string"],
    },
    {
      name: "okx",
      tradeFrame: /"channel":"trades".*"data"/,
      added: [".data[].count:string", ".data[].source:string", ".data[].seqId:number"],
    },
  ])("$name trade frames have the recorded keys and value types", async ({ name, tradeFrame, path, added = [] }) => {
    const recorded = shapeOf(linesOf(`feeds/${name}.jsonl`), tradeFrame);
    expect(recorded.length).toBeGreaterThan(5);
    const sim = await simulate(name, { tradesPerSecond: 1000 });
    const client = await sim.connect(path);
    client.send(sim.subscribe("BTC", "PEPE"));
    await vi.waitFor(() => expect(client.texts.length).toBeGreaterThan(10));
    expect(shapeOf(client.texts, tradeFrame)).toEqual([...recorded, ...added].sort());
  });

  test("every asset of the market list has a level", () => {
    const assets = new Set(linesOf("markets.csv").map((line) => line.split(",")[1]));
    expect([...assets].filter((asset) => !LEVELS.has(asset))).toEqual(["asset"]);
  });
});
