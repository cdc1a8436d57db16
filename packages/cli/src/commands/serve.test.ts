import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { Agent, get } from "node:http";
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { createKey } from "@tickwell/core/keys";
import {
  ADMIN_KEY,
  eventually,
  http,
  serve,
  simulateMarket,
  testDatabase,
  tickwell,
  udpClient,
  uniqueName,
  valkeyUrl,
} from "@tickwell/testing";
import { expect, test } from "vitest";

async function setUp() {
  const { url, db } = await testDatabase();
  await simulateMarket(db, { assets: ["BTC"], tradesPerSecond: 50 });
  const { api_key: key } = await createKey(db, "ada@example.com", { tier: "partner" });
  const used = async () =>
    (await db.selectFrom("key_usage").select("requests").execute()).reduce((sum, row) => sum + row.requests, 0);
  return {
    db,
    key,
    used,
    env: { DATABASE_URL: url, VALKEY_URL: valkeyUrl, VALKEY_PREFIX: uniqueName(), ADMIN_KEY, JOBS: "off" },
  };
}

const ready = (node) => eventually(async () => (await http(`${node.ops_url}/ready`)).status === 200);

test("it names every missing or weak secret at once, and repeats none", async () => {
  const env = {
    ADMIN_KEY: "changeme-changeme-1",
    STRIPE_SECRET_KEY: "sk_test_1",
    KEY_ENCRYPTION_SECRET: "short",
    TRUSTED_PROXIES: "0.0.0.0/0",
  };
  const { code, stderr } = await tickwell(["serve", "console,writer"], { env }).finished;
  const named = [
    "DATABASE_URL",
    "USAGE_QUEUE_URL",
    "STRIPE_WEBHOOK_SECRET",
    "ADMIN_KEY is too easy",
    "KEY_ENCRYPTION_SECRET must",
    "TRUSTED_PROXIES",
  ];
  expect([code, named.filter((name) => !stderr.includes(name)), /changeme|short|sk_test/.test(stderr)]).toEqual([
    1,
    [],
    false,
  ]);
});

test("several nodes can migrate one empty database as they start", async () => {
  const { url } = await testDatabase("template0");
  const env = { DATABASE_URL: url, SERVER_TYPE: "REPORT_SERVER" };
  const nodes = await Promise.all([1, 2].map(() => serve(["--migrate"], { env })));
  expect(nodes.filter((node) => node.output().includes("Migrated the database"))).toHaveLength(1);
  for (const node of nodes) expect((await http(`${node.url}/health`)).body.status).toBe("ok");
});

test("on SIGTERM it says that it is leaving, closes each connection with an answer, and loses no request", async () => {
  const { env, key, used } = await setUp();
  const node = await serve(["lpo"], { env: { ...env, DRAIN_SECONDS: "3" } });
  await ready(node);
  const agent = new Agent({ keepAlive: true });
  const ask = () =>
    new Promise((resolve, reject) => {
      get(`${node.url}/price?asset=BTC`, { agent, headers: { "X-API-Key": key } }, (answer) =>
        answer.resume().on("end", () => resolve(answer)),
      ).on("error", reject);
    });
  const statuses = [];
  async function untilToldToGo() {
    for (let answer; answer?.headers.connection !== "close"; statuses.push(answer.statusCode)) answer = await ask();
  }
  const callers = Promise.all(Array.from({ length: 16 }, untilToldToGo));
  await eventually(() => statuses.length > 200);
  node.child.kill("SIGTERM");
  await callers;
  expect((await http(`${node.ops_url}/ready`)).body).toEqual({ status: "not_ready", reasons: ["draining"] });
  expect([(await node.finished).code, new Set(statuses), await used()]).toEqual([0, new Set([200]), statuses.length]);
});

test.skipIf(process.platform !== "linux")(
  "workers share the ports and one set of ops routes, keep to max_connections, and one that dies is replaced",
  async () => {
    const { db, env, key, used } = await setUp();
    await db.insertInto("application_parameters").values({ key: "max_connections", value: "100" }).execute();
    const node = await serve(["lpo", "--workers", "2"], { env });
    const perWorker = async (series) =>
      [
        ...(await http(`${node.ops_url}/metrics`)).text.matchAll(
          new RegExp(`^tickwell_${series}.*worker="(\\d)".* [1-9]`, "gm"),
        ),
      ]
        .map(([, worker]) => worker)
        .sort();
    await expect.poll(() => perWorker('feed_live.*"coinbase"')).toEqual(["1", "2"]);

    const crowd = Array.from({ length: 210 }, () => connect(new URL(node.url).port, "127.0.0.1").resume());
    for (const socket of crowd) socket.on("error", () => {});
    const open = () => crowd.filter((socket) => !socket.closed);
    await expect.poll(() => open().length).toBeLessThanOrEqual(200);
    await Promise.all(open().map((socket) => once(socket.end(), "close")));

    let answered = 0;
    const answeredBy = async (transport) => {
      const price =
        transport === "udp"
          ? await udpClient(node.udp_port).ask({ api_key: key, asset: "BTC" })
          : JSON.parse(await askAfresh(node.url, key));
      if (price.price) answered++;
      return perWorker(`answers_total.*"${transport}".*"success"`);
    };
    for (const transport of ["http", "udp"]) await expect.poll(() => answeredBy(transport)).toEqual(["1", "2"]);
    await expect.poll(used).toBe(answered);

    const children = () =>
      readFileSync(`/proc/${node.pid}/task/${node.pid}/children`, "utf8")
        .trim()
        .split(" ")
        .filter((pid) => readFileSync(`/proc/${pid}/cmdline`, "utf8").includes("--workers"));
    const [victim] = children();
    process.kill(Number(victim), "SIGKILL");
    await eventually(() => node.output().includes("A worker has stopped"));
    expect([(await http(`${node.ops_url}/ready`)).status, JSON.parse(await askAfresh(node.url, key)).asset]).toEqual([
      200,
      "BTC",
    ]);
    await expect.poll(() => perWorker('feed_live.*"coinbase"'), { timeout: 30_000 }).toEqual(["1", "2"]);

    const workers = children();
    node.child.kill("SIGTERM");
    expect([(await node.finished).code, await used(), workers.filter((pid) => existsSync(`/proc/${pid}`))]).toEqual([
      0,
      answered + 1,
      [],
    ]);
  },
);

/** On a connection of its own, so that any worker may get it. */
async function askAfresh(url, key) {
  return text(
    await new Promise((resolve) =>
      get(`${url}/price?asset=BTC`, { agent: false, headers: { "X-API-Key": key } }, resolve),
    ),
  );
}
