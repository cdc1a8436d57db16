import { ManualClock, pricedNode, udpClient } from "@tickwell/testing";
import { expect, test } from "vitest";

test("an overloaded node refuses a free key with 503, at once and unbilled, and serves a paid one", async () => {
  const clock = new ManualClock();
  const { node, key: paid } = await pricedNode({}, clock);
  const { api_key: free } = await node.newKey({ tier: "free" });
  const { governor } = node.prices;
  for (let sample = 0; sample < 12; sample++) {
    governor.noteLine(300, 20);
    for (let n = 0; n < 200; n++) governor.admit(0, clock.now());
    clock.advance(100);
  }
  expect((await node.get("/public/status")).body.status).toBe("degraded");
  expect(await udpClient(node.udpPort).ask({ api_key: free, asset: "BTC" })).toEqual({
    status: 503,
    code: "overloaded",
  });

  const refused = await node.get("/price?asset=BTC", free);
  expect((await node.get("/price?asset=BTC", paid)).status).toBe(200);
  governor.noteLine(0, 0);
  expect([refused.status, refused.body.code, refused.headers.get("retry-after")]).toEqual([503, "overloaded", "1"]);
  expect([(await node.get("/price?asset=BTC", free)).status, (await node.get("/usage", free)).body.used]).toEqual([
    200, 1,
  ]);
});
