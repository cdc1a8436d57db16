import { eventually, makeSignal, metricOf, proxyTo, streamingNode, testPool, writeUsage } from "@tickwell/testing";
import { expect, onTestFinished, test } from "vitest";
import { Tickwell } from "./index.ts";
import { TickwellUdp } from "./udp.ts";

test("prices, usage and paged reports come from a real node, over HTTP and UDP", async () => {
  const { node, url, clock } = await streamingNode();
  const { id: keyId, api_key } = await node.newKey({ tier: "pro", response_format: "tbc" });
  const client = new Tickwell({ baseUrl: node.url, apiKey: ` ${api_key}\n` });
  expect(await client.price("bitcoin", { detail: true })).toMatchObject({
    price: 65000.5,
    venues: [{ exchange: "coinbase" }],
  });
  expect(await client.prices(["eth", "PEPE"])).toMatchObject({
    data: [{ asset: "ETH", price: 1900 }],
    errors: [{ asset: "PEPE", code: "price_unavailable" }],
  });
  await expect(client.price("ETH/BTC")).rejects.toMatchObject({
    name: "TickwellError",
    status: 400,
    code: "invalid_request",
  });
  expect(await client.usage()).toMatchObject({ tier: "pro", used: 2 });

  const prices = [1, 2, 3, 4, 5];
  await writeUsage(
    testPool(url),
    prices.map((price) => ({ keyId, price, timeMs: clock.now() - 9000 + price })),
  );
  const rows = await Array.fromAsync(client.usageReport({ asset: "btc", limit: 2 }));
  expect(rows.map(({ price }) => price)).toEqual(prices);
  expect((await client.call("GET /reports/report-summary")).by_report_type).toMatchObject({ usage: 1 });
  expect(await client.usageSummary()).toMatchObject({ total_requests: 5 });
  const file = await client.download("GET /reports/usage", { query: { format: "csv" } });
  expect((await file.text()).trim().split("\n")).toHaveLength(6);

  const udp = (port, apiKey = api_key) => {
    const made = new TickwellUdp({ host: "127.0.0.1", port, apiKey, timeoutMs: 10_000 });
    onTestFinished(() => made.close());
    return made;
  };
  expect(await udp(node.udpPort).price("eth")).toMatchObject({ asset: "ETH", price: 1900 });
  await expect(udp(node.udpPort, "").price("S")).rejects.toMatchObject({ status: 401, code: "missing_key" });
  expect(await udp(node.reports.udpPort).summary({ asset: "BTC" })).toMatchObject({ total_requests: 5 });
});

test("a stream survives a cut and a silent link with its assets, and stops for good at a final refusal", async () => {
  const { node, db, clock, trade } = await streamingNode();
  const { id, api_key: apiKey } = await node.newKey();
  const proxy = await proxyTo(node.url);
  const direct = new Tickwell({ baseUrl: node.url, apiKey });
  const [seen, causes, unavailable] = [new Map(), [], []];
  const options = {
    onPrices(prices) {
      for (const { asset, price } of prices) seen.set(asset, price);
    },
    onUnavailable: (assets) => unavailable.push(...assets),
    onReconnecting: ({ code }) => causes.push(code),
  };
  const open = () => metricOf(node, 'streams_open{transport="websocket"}');

  const signals = [];
  const onSignal = ({ symbol }) => signals.push(symbol);
  const signal = (asset, score) => makeSignal(db, { asset, score, timeMs: clock.now() });
  await Promise.all([signal("SOL", 70), signal("XRP", 40)]);

  const stream = new Tickwell({ baseUrl: proxy.url, apiKey }).stream(["bitcoin"], {
    ...options,
    onSignal,
    minConfidence: "HIGH",
  });
  onTestFinished(() => stream.close());
  expect(await stream.subscribe(["ethereum", "PEPE"])).toEqual(["BTC", "ETH", "PEPE"]);
  await expect(stream.subscribe(["NOPE"])).rejects.toMatchObject({ code: "unknown_asset" });
  await trade("ETH", 1901);
  await eventually(() => seen.get("ETH") === 1901);
  expect([seen.get("BTC"), unavailable]).toEqual([65000.5, ["PEPE"]]);

  // A change that is lost with the link is sent again.
  proxy.set("hung");
  const change = stream.unsubscribe(["XBT"]);
  await trade("ETH", 1902);
  await signal("ADA", 90);
  proxy.set("open");
  expect([await change, seen.get("ETH"), causes]).toEqual([["ETH", "PEPE"], 1902, ["unreachable"]]);
  await expect.poll(() => signals).toEqual(["SOL", "ADA"]);
  stream.close();
  await stream.done;
  await expect(stream.subscribe(["BTC"])).rejects.toThrow("closed");

  // The node's clock stands still, so no heartbeat comes. This client holds no key.
  const quiet = new AbortController();
  const session = (assets) => direct.call("POST /stream/sessions", { body: { assets } });
  const keyless = new Tickwell({ baseUrl: node.url, retries: 99 });
  const silent = keyless.stream(["BTC"], { ...options, session, silenceMs: 100, signal: quiet.signal });
  await eventually(() => causes.includes("timeout") && silent.assets.length > 0);
  quiet.abort();
  await silent.done;
  await expect.poll(open).toBe(0);

  await expect(direct.stream(["NOPE"], options).done).rejects.toMatchObject({ code: "unknown_asset" });
  const thrown = direct.stream(["BTC"], { onPrices: () => JSON.parse("{") });
  await expect(thrown.done).rejects.toThrow(SyntaxError);

  const free = new Tickwell({ baseUrl: node.url, apiKey: (await node.newKey({ tier: "free" })).api_key, retries: 0 });
  const first = free.stream([], options);
  await first.subscribe(["BTC"]);
  await expect(free.stream(["BTC"], options).done).rejects.toMatchObject({ status: 429, code: "rate_limited" });
  first.close();

  causes.length = 0;
  const doomed = direct.stream([], options);
  await doomed.subscribe(["BTC"]);
  const ending = doomed.done.catch((error) => error.code);
  await db.updateTable("api_keys").set({ revoked: true }).where("id", "=", id).execute();
  await node.changes.refresh("keys");
  await trade("BTC", 65001);
  expect([await ending, causes]).toEqual(["invalid_key", []]);
});
