import { ManualClock, pricedNode } from "@tickwell/testing";
import { expect, test } from "vitest";

test("rates are the sound prices, in plain decimals, for one request", async () => {
  const clock = new ManualClock();
  const { node, exchanges } = await pricedNode({}, clock);
  for (const name of ["coinbase", "gemini", "kraken", "gateio", "bybit", "okx"])
    exchanges.venue(name).setRestDown(true);
  const { api_key: key } = await node.newKey({ tier: "pro" });
  const rates = () => node.get("/api/v1/rates/", key);
  expect((await rates()).text).toBe('{"BTC":65000.5,"ETH":1900}');
  expect([(await node.get("/usage", key)).body.used, (await node.get("/api/v1/rates")).status]).toEqual([1, 401]);

  const kraken = exchanges.venue("kraken");
  await expect.poll(() => kraken.subscribed()).toContain("PEPE/USD");
  kraken.print("ETH/USD", 2500);
  kraken.print("PEPE/USD", 0.00000012);
  await expect.poll(() => node.market.latest("PEPE", clock.now())).toBeDefined();
  expect((await rates()).text).toBe('{"BTC":65000.5,"PEPE":0.00000012}');
  clock.jump(14_000);
  expect((await rates()).body.code).toBe("price_unavailable");
});
