import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import {
  eventually,
  http,
  httpReceiver,
  ROOT,
  run,
  scratchFolder,
  serve,
  simulateMarket,
  subscribe,
  testWriter,
} from "@tickwell/testing";
import { expect, onTestFinished, test } from "vitest";
import { findValkey, freePort, startPostgres, startValkey } from "../packages/cli/src/local/index.ts";
import { migrate, openDatabase } from "../packages/core/src/db/index.ts";
import { createKey } from "../packages/core/src/keys/index.ts";
import { startQueue } from "../packages/simulator/src/index.ts";

const CALLERS = 4;

/** Callers behind a load balancer that, like a real one, learns of a node's state only from /ready. */
function traffic(key) {
  const nodes = new Set();
  const state = { answered: 0, failures: [], running: true };
  const isReady = (node) =>
    http(`${node.ops_url}/ready`).then(
      ({ status }) => status === 200,
      () => false,
    );
  async function checkHealth() {
    for (; state.running; await delay(100)) for (const node of nodes) node.isReady = await isReady(node);
  }
  async function call(turn) {
    for (; state.running; await delay(5)) {
      const ready = [...nodes].filter((node) => node.isReady);
      const node = ready[turn++ % ready.length];
      const status = await http(`${node?.url}/price?asset=BTC`, { key }).then(({ status }) => status, String);
      if (status === 200) state.answered++;
      else state.failures.push({ node, status });
    }
  }
  const loops = [checkHealth()];
  async function stop() {
    state.running = false;
    await Promise.all(loops);
  }
  onTestFinished(stop);
  return Object.assign(state, {
    stop,
    async add(node) {
      nodes.add(node);
      await eventually(() => node.isReady);
      while (loops.length <= CALLERS) loops.push(call(loops.length));
      return node;
    },
    async flow() {
      const goal = state.answered + 150;
      await eventually(() => state.answered >= goal);
    },
  });
}

test.skipIf(!findValkey())(
  "a cluster serves and counts through outages, a killed node and a rolling restart",
  { timeout: 240_000 },
  async () => {
    const cwd = scratchFolder();
    const local = { folder: cwd, password: "secret" };
    const [postgres, valkey] = await Promise.all([startPostgres(local), startValkey(findValkey(), local)]);
    const queueOptions = {
      directory: join(cwd, "queue"),
      port: await freePort(),
      account: "a",
      visibilitySeconds: 2,
      maxReceiveCount: 100,
    };
    let queue = await startQueue(queueOptions);
    onTestFinished(() => Promise.all([postgres.daemon.stop(), valkey.daemon.stop(), queue.close()]));
    await migrate(postgres.url);
    await using db = openDatabase(postgres.url, 1);
    await simulateMarket(db, { assets: ["BTC"], tradesPerSecond: 30 });
    const limits = {
      tier: "webhook_enterprise",
      rate_limit_qps: 10_000,
      burst_limit: 10_000,
      query_limit: 1e9,
      lrs_enabled: true,
    };
    const { api_key: key } = await createKey(db, "ada@example.com", limits);
    testWriter(queue.url, postgres.url);

    const env = { DATABASE_URL: postgres.url, VALKEY_URL: valkey.url, USAGE_QUEUE_URL: queue.url, DRAIN_SECONDS: "2" };
    async function startEngine() {
      const command = run(process.execPath, [join(ROOT, "test/support/engine-process.ts")], { env });
      await eventually(() => command.output().includes("http://"));
      return { ...command, url: /http:\S+/.exec(command.output())[0] };
    }
    const startLrs = () => serve(["lrs"], { cwd, env: { ...env, DRAIN_SECONDS: "0" } });
    const [first, second, firstLrs, ...engines] = await Promise.all([
      serve(["lpo"], { cwd, env }),
      serve(["lpo"], { cwd, env }),
      startLrs(),
      startEngine(),
      startEngine(),
    ]);
    let reports = firstLrs;
    const load = traffic(key);
    const prices = [await load.add(first), await load.add(second)];
    const startLpo = async () => load.add(await serve(["lpo"], { cwd, env }));
    const receiver = await httpReceiver();
    await subscribe(
      (method, path, json) => http(engines[0].url + path, { method, key, json }),
      { https_url: receiver.url },
      receiver,
    );
    const pushes = () => receiver.ofType("prices.updated");

    const healthOf = (field) => Promise.all(prices.map(async ({ url }) => (await http(`${url}/health`)).body[field]));
    async function outage(field, state, stop, start, meanwhile) {
      await stop();
      await expect.poll(() => healthOf(field)).toEqual([state, state]);
      await load.flow();
      await meanwhile?.();
      await start();
      await expect.poll(() => healthOf("status"), { timeout: 30_000 }).toEqual(["ok", "ok"]);
    }
    const stopAndStart = ({ daemon }) => [() => daemon.stop(), () => daemon.start()];
    const reportsAreReady = async () => (await http(`${reports.ops_url}/ready`)).status;
    await outage("valkey", "down", ...stopAndStart(valkey));
    await outage("postgres", "down", ...stopAndStart(postgres), () => expect.poll(reportsAreReady).toBe(503));
    await expect.poll(reportsAreReady).toBe(200);
    await outage(
      "usage",
      "waiting",
      () => queue.close(),
      async () => {
        queue = await startQueue(queueOptions);
      },
    );
    expect(load.failures).toEqual([]);

    const [killed] = prices;
    killed.child.kill("SIGKILL");
    await load.flow();
    prices[0] = await startLpo();
    async function restart(old, start) {
      old.child.kill("SIGTERM");
      expect((await old.finished).code).toBe(0);
      return start();
    }
    // One of each kind at a time, as a deploy rolls its services side by side.
    for (const place of [0, 1]) {
      [prices[place], engines[place], reports] = await Promise.all([
        restart(prices[place], startLpo),
        restart(engines[place], startEngine),
        place === 0 ? restart(reports, startLrs) : reports,
      ]);
    }
    const pushed = pushes().length;
    await expect.poll(() => pushes().length, { timeout: 30_000 }).toBeGreaterThan(pushed);
    await load.stop();

    expect(load.failures.filter(({ node }) => node !== killed)).toEqual([]);
    expect(new Set(pushes().map(({ id }) => id)).size).toBe(pushes().length);
    const spooled = () =>
      Promise.all(
        prices.map(async ({ ops_url }) => /spool_bytes (\d+)/.exec((await http(`${ops_url}/metrics`)).text)[1]),
      );
    const reported = async () => (await http(`${reports.url}/reports/summary`, { key })).body.successful_requests;
    await expect.poll(reported, { timeout: 30_000, interval: 250 }).toBeGreaterThanOrEqual(load.answered);
    await expect
      .poll(async () => [await spooled(), queue.stats()])
      .toMatchObject([["0", "0"], { visible: 0, inFlight: 0, dead: 0 }]);
    // A request under way when its node was killed may have been recorded without its answer arriving.
    const total = await reported();
    expect(total - load.answered).toBeLessThanOrEqual(Math.min(CALLERS, load.failures.length));
    await expect.poll(async () => (await http(`${prices[0].url}/usage`, { key })).body.used).toBe(total);
  },
);
