import { once } from "node:events";
import { Agent, get } from "node:http";
import { Queue } from "@tickwell/core/queue";
import {
  eventually,
  http,
  messageOfUsage,
  pricedNode,
  scratchFolder,
  simulateMarket,
  testDatabase,
  testNode,
  testPool,
  testQueue,
  testWriter,
  tickwell,
  udpClient,
  uniqueName,
  valkeyUrl,
} from "@tickwell/testing";
import { expect, onTestFinished, test } from "vitest";

async function metered(queueOptions) {
  const { url, db } = await testDatabase();
  await simulateMarket(db, { assets: ["BTC", "ETH"], tradesPerSecond: 100 });
  const queue = await testQueue(queueOptions);
  testWriter(queue.url, url);
  const start = async (environment) => {
    const node = await testNode({ DATABASE_URL: url, USAGE_QUEUE_URL: queue.url, ...environment });
    await eventually(() => node.prices.market.isWarm());
    return node;
  };
  return { url, queue, start };
}

test("after 20,000 mixed requests, the summary, the CSV and /usage all equal the client's own count", async () => {
  const node = await (await metered()).start({ VALKEY_URL: valkeyUrl });
  const { api_key } = await node.newKey({
    tier: "unlimited",
    rate_limit_qps: 1e6,
    burst_limit: 1e6,
    query_limit: 19_000,
  });
  const paths = ["/price?asset=BTC", "/prices?assets=BTC,ETH", "/price?asset=eth&detail=true"];
  const counted = { sent: 0, successful: 0 };
  const caller = async (ask) => {
    while (counted.sent < 20_000) {
      const n = counted.sent++;
      if (await ask(n % 100 === 0 ? "ETH/BTC" : undefined, n)) counted.successful++;
    }
  };
  // Node's own client: through `fetch`, asking costs many times more than answering.
  const options = { agent: new Agent({ keepAlive: true }), headers: { "X-API-Key": api_key } };
  onTestFinished(() => options.agent.destroy());
  const viaHttp = async (bad, n) => {
    const [response] = await once(get(node.url + (bad ? `/price?asset=${bad}` : paths[n % 3]), options), "response");
    await once(response.resume(), "end");
    return response.statusCode === 200;
  };
  const viaUdp = (udp) => async (bad) => "price" in (await udp.ask({ api_key, asset: bad ?? "BTC" }));
  await Promise.all([1, 2, 3, 4, 5, 6, 7, 8].flatMap(() => [caller(viaHttp), caller(viaUdp(udpClient(node.udpPort)))]));
  expect(counted).toEqual({ sent: 20_000, successful: 19_000 });

  const summary = async () => (await node.get("/reports/summary", api_key)).body;
  await expect.poll(summary, { interval: 200 }).toMatchObject({ total_requests: 20_000, successful_requests: 19_000 });
  const rows = (await node.get("/reports/usage?format=csv", api_key)).text
    .trim()
    .split("\n")
    .slice(1)
    .map((line) => line.split(","));
  const billed = rows.filter(([, , requests, status]) => requests === "1" && status === "success");
  expect([rows.reduce((sum, row) => sum + Number(row[2]), 0), new Set(billed.map((row) => row[1])).size]).toEqual([
    20_000, 19_000,
  ]);
  expect(new Set(billed.map((row) => row[11]))).toEqual(new Set(["http", "udp"]));
  expect((await node.get("/usage", api_key)).body.used).toBe(19_000);
});

test.each([
  ["without Valkey", undefined],
  ["with an emptied Valkey", valkeyUrl],
])("a quota survives a restart %s", async (_name, VALKEY_URL) => {
  const { url, start } = await metered();
  const first = await start({ VALKEY_URL, VALKEY_PREFIX: uniqueName() });
  const { api_key } = await first.newKey({ tier: "partner", query_limit: 10 });
  const admitted = async (node, count) => {
    const answers = await Promise.all(Array.from({ length: count }, () => node.get("/price?asset=BTC", api_key)));
    return answers.filter((answer) => answer.status === 200).length;
  };
  expect(await admitted(first, 7)).toBe(7);
  await first[Symbol.asyncDispose]();
  const pool = testPool(url);
  await eventually(async () => (await pool.query("SELECT FROM key_usage WHERE requests = 7")).rowCount);

  const second = await start({ VALKEY_URL, VALKEY_PREFIX: uniqueName() });
  expect(await admitted(second, 20)).toBe(3);
  expect((await second.get("/usage", api_key)).body.used).toBe(10);
});

test("with the queue down prices flow until the spool is full, and then nothing goes unbilled", async () => {
  const queue = await testQueue();
  queue.setFaults({ down: true });
  const { node, url } = await pricedNode({ USAGE_QUEUE_URL: queue.url, SPOOL_MAX_BYTES: "1024" });
  const { api_key } = await node.newKey({ tier: "partner", query_limit: 1000 });
  let answered = 0;
  let answer = await node.get("/price?asset=BTC", api_key);
  for (; answer.status === 200; answered++) answer = await node.get("/price?asset=BTC", api_key);
  expect(answered).toBeGreaterThan(10);
  expect([answer.status, answer.body.code, answer.headers.get("retry-after")]).toEqual([503, "overloaded", "5"]);
  expect(await udpClient(node.udpPort).ask({ api_key, asset: "BTC" })).toEqual({ status: 503, code: "overloaded" });
  expect((await node.get("/health")).body).toMatchObject({ status: "degraded", usage: "refusing" });
  expect((await http(`${node.opsUrl}/ready`)).body.reasons).toEqual(["the usage spool is full"]);
  expect((await node.get("/usage", api_key)).body.used).toBe(answered);

  queue.setFaults({});
  testWriter(queue.url, url);
  const summary = async () => (await node.get("/reports/summary", api_key)).body;
  await expect
    .poll(summary, { interval: 200 })
    .toMatchObject({ successful_requests: answered, total_requests: answered + 2 });
  expect((await node.get("/price?asset=BTC", api_key)).status).toBe(200);
});

test("what cannot be written ends as a dead letter, blocks nothing, and can be listed and redriven", async () => {
  const { url, queue, start } = await metered({ maxReceiveCount: 2 });
  const pool = testPool(url);
  const sender = new Queue(queue.url);
  onTestFinished(() => sender.close());
  const [blocked, fine] = [crypto.randomUUID(), crypto.randomUUID()];
  const written = async () => (await pool.query("SELECT api_key_id FROM key_usage")).rows.map((row) => row.api_key_id);
  await pool.query(`ALTER TABLE key_usage ADD CONSTRAINT broken CHECK (api_key_id <> '${blocked}')`);
  await sender.send("not json");
  for (const keyId of [blocked, fine]) await sender.send(messageOfUsage([{ keyId, timeMs: Date.now() }]));
  await expect.poll(() => queue.stats()).toMatchObject({ visible: 0, inFlight: 0, dead: 2 });
  expect(await written()).toEqual([fine]);
  const node = await start({});
  await expect
    .poll(async () => (await http(`${node.opsUrl}/metrics`)).text)
    .toContain('usage_dead_letters{queue="usage"} 2');

  const run = (...args) =>
    tickwell(["dead-letters", ...args], { cwd: scratchFolder(), env: { USAGE_QUEUE_URL: queue.url } }).finished;
  const letters = JSON.parse((await run("list", "--json")).stdout);
  expect(letters.map((letter) => letter.problem).sort()).toEqual(["it is not JSON", null]);
  await pool.query("ALTER TABLE key_usage DROP CONSTRAINT broken");
  expect((await run("redrive")).stdout).toBe("Redrove 2 messages.\n");
  await expect.poll(written).toHaveLength(2);
  await expect.poll(() => queue.stats()).toMatchObject({ visible: 0, inFlight: 0, dead: 1 });
});
