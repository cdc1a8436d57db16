import { CLOUDWATCH_UNITS, startCloudWatchMetrics } from "@tickwell/core/stats";
import { Metrics } from "@tickwell/core/telemetry";
import {
  ADMIN_KEY,
  eventually,
  http,
  ManualClock,
  pricedNode,
  proxyTo,
  testNode,
  testValkey,
  udpClient,
  uniqueName,
  valkeyUrl,
} from "@tickwell/testing";
import { expect, test } from "vitest";

const adminOf =
  (node) =>
  (path, method = "GET") =>
    http(`${node.url}/admin/${path}`, { method, headers: { "X-Admin-Key": ADMIN_KEY } });

test("the counters follow what a node does, and a reset starts them afresh", async () => {
  const clock = new ManualClock();
  const { node, key } = await pricedNode({}, clock);
  const admin = adminOf(node);
  const { api_key: limited } = await node.newKey({ tier: "free", burst_limit: 1 });
  await node.get("/price?asset=BTC", key);
  expect((await admin("stress-reset", "POST")).status).toBe(200);

  for (const path of ["/price?asset=BTC", "/price?asset=BTC", "/prices?assets=BTC,ETH", "/reports/summary", "/nope"])
    await node.get(path, key);
  for (const _ of [1, 2]) await node.get("/price?asset=BTC", limited);
  const udp = udpClient(node.udpPort);
  udp.send("x");
  await udp.ask({ api_key: key, asset: "ETH" });
  clock.advance(1000);
  await eventually(() => node.prices.meter.isCaughtUp);

  const { body } = await admin("stress-stats");
  expect(body).toMatchObject({
    ...{
      tcp_requests: 8,
      udp_requests: 2,
      lrs_requests: 1,
      prices_answered: 5,
      errors_4xx: 2,
      errors_5xx: 0,
      rate_limit_hits: 1,
    },
    ...{ syncmap_hits: 6, elasticache_hits: 0, cache_misses: 0, syncmap_hit_percent: 100 },
    ...{ udp_packets_received: 2, udp_packets_sent: 1, udp_packets_dropped: 1, udp_drop_percent: 50 },
    ...{ bg_work_submitted: 1, bg_work_completed: 1, bg_work_dropped: 0, batch_rows_queued: 7, db_wait_count: 0 },
    ...{ nodes: 1, counting_seconds: 1 },
  });
  expect([body.db_open_conns > 0, (await admin("stress-stats?node=nobody")).status]).toEqual([true, 404]);
});

test.skipIf(!valkeyUrl)("each node's snapshot is in Valkey for 30 s, and the cluster's view adds them up", async () => {
  const clock = new ManualClock();
  const shared = { VALKEY_URL: valkeyUrl, VALKEY_PREFIX: uniqueName() };
  const { node, key, url } = await pricedNode({ ...shared, NODE_NAME: "one" }, clock);
  const link = await proxyTo(valkeyUrl);
  const other = await testNode({ ...shared, VALKEY_URL: link.url, DATABASE_URL: url, NODE_NAME: "two" }, clock);
  for (const each of [node, other, other]) await each.get("/price?asset=BTC", key);
  const cluster = async () => (await adminOf(node)("cluster-stats")).body;
  clock.advance(3000);
  await expect.poll(cluster).toMatchObject({
    nodes: [
      { cluster_node: "one", prices_answered: 1 },
      { cluster_node: "two", prices_answered: 2 },
    ],
    totals: { prices_answered: 3 },
    feeds: { coinbase: { status: "live" } },
    missing: [],
  });
  const { body, text } = await node.get("/public/status");
  expect([body, /"(one|two)"/.test(text)]).toMatchObject([
    { status: "operational", services: { lpo: { nodes: 2 } } },
    false,
  ]);

  await adminOf(node)("stress-reset");
  await expect.poll(async () => (await cluster()).totals.prices_answered).toBe(0);

  link.set("cut");
  const valkey = await testValkey(valkeyUrl, "");
  const [name] = await valkey.call((client) => client.keys(`${shared.VALKEY_PREFIX}cluster:stats:two*`));
  expect(await valkey.call((client) => client.ttl(name))).toBeOneOf([30, 29, 28, 27, 26, 25]);
  await valkey.call((client) => client.del(name));
  expect(await cluster()).toMatchObject({ nodes: [{ cluster_node: "one" }], missing: ["two"] });
  expect((await adminOf(other)("cluster-stats")).body.complete).toBe(false);
});

test("a snapshot of the whole system is stored, one for each day", async () => {
  const clock = new ManualClock();
  const admin = adminOf((await pricedNode({}, clock)).node);
  for (const days of [0, 0, 1]) {
    clock.jump(days * 86_400_000);
    expect((await admin("snapshots", "POST")).status).toBe(201);
  }
  expect((await admin("snapshots")).body.data).toMatchObject([
    { day: "2026-06-16" },
    {
      day: "2026-06-15",
      status: "operational",
      keys_by_tier: { partner: 1 },
      queue: { dead_letters: 0 },
      failed_jobs_24h: {},
    },
  ]);
});

test("CloudWatch gets each minute's figures, declared, and none that the node does not have", () => {
  const [clock, metrics, lines] = [new ManualClock(), new Metrics(), []];
  const errors = metrics.counter("http_responses_total", "Answers", ["status"])("5xx");
  metrics.gauge("store_up", "Up", ["store"], () => [
    [{ store: "postgres" }, 0],
    [{ store: "valkey" }, 1],
  ]);
  startCloudWatchMetrics({
    clock,
    metrics,
    services: ["lrs", "console"],
    write: (line) => lines.push(JSON.parse(line)),
  });
  for (const count of [3, 4]) {
    errors.count += count;
    clock.advance(60_000);
  }
  const { _aws, Service, ...figures } = lines[1];
  expect([Service, figures]).toMatchObject(["lrs+console", { Requests: 4, Errors5xx: 4, StoresDown: 1 }]);
  expect(figures).not.toHaveProperty("FeedsLive");
  const declared = Object.keys(figures).map((Name) => ({ Name, Unit: CLOUDWATCH_UNITS[Name] }));
  expect(_aws).toEqual({
    Timestamp: clock.now(),
    CloudWatchMetrics: [{ Namespace: "Tickwell", Dimensions: [["Service"]], Metrics: declared }],
  });
});
