import { eventually, ManualClock, metricSum, pricedNode, udpClient } from "@tickwell/testing";
import { expect, test } from "vitest";

test("an overloaded node refuses a free key with 503, a moment later and unbilled, and serves a paid one", async () => {
  const clock = new ManualClock();
  const { node, key: paid } = await pricedNode({}, clock);
  const { api_key: free } = await node.newKey({ tier: "free" });
  const { governor } = node.prices;
  for (let sample = 0; sample < 12; sample++) {
    governor.noteLine(300, 50);
    for (let n = 0; n < 200; n++) governor.admit(0, clock.now());
    clock.advance(100);
  }
  expect((await node.get("/public/status")).body.status).toBe("degraded");
  expect(await udpClient(node.udpPort).ask({ api_key: free, asset: "BTC" })).toEqual({
    status: 503,
    code: "overloaded",
  });

  let refused;
  const before = await metricSum(node, "shed_total");
  void node.get("/price?asset=BTC", free).then((answer) => {
    refused = answer;
  });
  await eventually(async () => (await metricSum(node, "shed_total")) > before);
  expect([(await node.get("/price?asset=BTC", paid)).status, refused]).toEqual([200, undefined]);
  governor.noteLine(0, 0);
  clock.advance(1);
  await eventually(() => refused);
  expect([refused.status, refused.body.code, refused.headers.get("retry-after")]).toEqual([503, "overloaded", "1"]);
  expect([(await node.get("/price?asset=BTC", free)).status, (await node.get("/usage", free)).body.used]).toEqual([
    200, 1,
  ]);
});
