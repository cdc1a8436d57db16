import { eventually, ManualClock, pricedNode } from "@tickwell/testing";
import { expect, test } from "vitest";

test("/public/prices needs no key, moves every 5 s, and is limited by address", async () => {
  const clock = new ManualClock();
  const { node, exchanges, key } = await pricedNode({}, clock);
  const btc = async () => (await node.get("/public/prices")).body.data.find(({ asset }) => asset === "BTC").price;
  expect(await btc()).toBe(65_000.5);

  clock.jump(4999);
  exchanges.venue("coinbase").print("BTC-USD", 65_001);
  await eventually(async () => (await node.get("/price?asset=BTC", key)).body.price === 65_001);
  expect(await btc()).toBe(65_000.5);
  clock.jump(1);
  expect(await btc()).toBe(65_001);

  const answers = await Promise.all(Array.from({ length: 40 }, () => node.get("/public/prices")));
  const refused = answers.filter(({ status }) => status === 429);
  expect(refused).toHaveLength(12);
  expect(refused[0].headers.get("retry-after")).toBe("1");
});
