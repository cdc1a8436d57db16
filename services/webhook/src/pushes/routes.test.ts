import { http, httpReceiver, subscribe, testEngine } from "@tickwell/testing";
import { expect, test } from "vitest";

test("a bad configuration is refused with its cause, and stores nothing", async () => {
  const { customer, db, node } = await testEngine();
  await db
    .updateTable("rate_limit_template")
    .set({ push_max_assets: 2 })
    .where("tier", "=", "webhook_starter")
    .execute();
  const { call } = await customer("webhook_starter");
  const good = { delivery_method: "https", https_url: "https://hooks.example.com/", assets: ["BTC"] };
  for (const [change, status, words] of [
    [{ assets: ["BTC", "ETH", "PEPE"] }, 400, "3 assets, and webhook_starter allows 2"],
    [{ assets: ["BTC", "etherium"] }, 404, '"etherium" is on no feed. Did you mean ETH?'],
    [{ assets: ["SOL"] }, 404, '"SOL" is on no feed'],
    [{ assets: ["ETH/BTC"] }, 400, "USD only"],
    [{ assets: [" "] }, 400, "List the assets"],
    [{ assets: undefined }, 400, "List the assets"],
    [{ assets: [7] }, 400, "assets/0 must be string"],
    [{ delivery_method: "smoke" }, 400, "https, udp, both"],
    [{ delivery_method: "both" }, 400, "udp_host must be"],
    [{ delivery_method: "udp", udp_host: "hooks.example.com", udp_port: 53 }, 400, "udp_port must be"],
    [{ delivery_method: "udp", udp_host: "10.0.0.1", udp_port: 5353 }, 400, "udp_host cannot be used"],
    [{ https_url: "hooks.example.com" }, 400, "must be a whole URL"],
    [{ https_url: "https://a:b@hooks.example.com" }, 400, "no user name or password"],
    [{ https_url: "http://hooks.example.com" }, 400, "Use https://"],
    [{ https_url: "https://hokos.example.com" }, 400, "no address in DNS"],
    [{ url: "https://hooks.example.com" }, 400, 'unknown field, "url"'],
  ]) {
    const answer = await call("POST", "/webhook/configure", { ...good, ...change });
    expect([answer.status, answer.body.detail]).toEqual([status, expect.stringContaining(words)]);
  }
  expect((await call("GET", "/webhook/status")).body).toMatchObject({ status: "not_configured", interval_seconds: 60 });
  expect((await call("POST", "/webhook/resume")).status).toBe(404);

  const { api_key } = await node.newKey({ tier: "webhook_starter", scope: "prices" });
  expect((await node.get("/webhook/status", api_key)).status).toBe(403);
  expect((await node.get("/webhook/status")).status).toBe(401);
  const pro = await (await customer("pro")).call("POST", "/webhook/configure", good);
  expect([pro.status, pro.body.detail]).toEqual([403, expect.stringContaining("no scheduled pushes")]);
});

test("verification messages are limited for a key, and for a public host across keys", async () => {
  const { customer, clock } = await testEngine();
  const receiver = await httpReceiver("hooks.example.com");
  const [first, second] = [await customer("webhook_starter"), await customer("webhook_starter")];
  const configure = ({ call }, https_url) => call("POST", "/webhook/configure", { https_url, assets: ["BTC"] });
  for (let n = 0; n < 20; n++) expect((await configure(first, receiver.url)).status).toBe(200);

  const toHost = await configure(second, receiver.url.replace("hooks.example.com", "HOOKS.example.com."));
  expect([toHost.status, toHost.headers.get("retry-after")]).toEqual([429, "60"]);
  await expect.poll(() => receiver.received.length).toBe(20);
  clock.jump(60_000);
  expect((await configure(second, receiver.url)).status).toBe(200);
  expect((await configure(first, receiver.url)).body.detail).toContain("20 verification messages are sent for a key");
});

test("test events are limited", async () => {
  const { call } = await (await testEngine()).customer("webhook_starter");
  const receiver = await httpReceiver();
  await subscribe(call, { https_url: receiver.url }, receiver);
  const answers = await Promise.all(Array.from({ length: 32 }, () => call("POST", "/webhook/test")));
  expect(answers.filter(({ status }) => status === 429)).toHaveLength(2);
  expect(receiver.ofType("webhook.test")).toHaveLength(30);
});

test("a page on any origin may manage pushes and alerts", async () => {
  const { node } = await testEngine();
  for (const path of ["/webhook/assets", "/api/v1/alerts", "/api/v1/alerts/7"]) {
    const { status, headers } = await http(node.url + path, { method: "OPTIONS" });
    expect([status, headers.get("access-control-allow-methods")]).toEqual([204, "GET, POST, PUT, DELETE"]);
    expect((await node.get(path)).headers.get("access-control-allow-origin")).toBe("*");
  }
});
