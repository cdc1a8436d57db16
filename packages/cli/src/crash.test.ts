import { createSocket } from "node:dgram";
import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as delay } from "node:timers/promises";
import { migrate, openDatabase, sql } from "@tickwell/core/db";
import { createKey } from "@tickwell/core/keys";
import {
  descendantsOf,
  eventually,
  http,
  isRunning,
  killTree,
  scratchFolder,
  serve,
  simulateMarket,
  stackOf,
  testQueue,
  tickwell,
} from "@tickwell/testing";
import { describe, expect, onTestFinished, test } from "vitest";
import { startPostgres } from "./local/index.ts";

/** Eight callers with one request in flight each. `unanswered` counts those that may or may not have been served. */
function traffic(key) {
  const state = { answered: 0, unanswered: 0, target: undefined, running: true };
  const viaHttp = async ({ url }) => (await http(`${url}/prices?assets=BTC,ETH`, { key })).status === 200;
  const viaUdp = async ({ udp_port, gone }) => {
    await using socket = createSocket("udp4").bind(0, "127.0.0.1");
    socket.send(JSON.stringify({ api_key: key, asset: "BTC" }), udp_port, "127.0.0.1");
    return (
      await once(socket, "message", { signal: AbortSignal.any([gone.signal, AbortSignal.timeout(20_000)]) })
    )[0].includes('"price"');
  };
  const caller = async (ask) => {
    while (state.running) {
      const { target } = state;
      const isPrice = target && (await ask(target).catch(() => void state.unanswered++));
      if (isPrice) state.answered++;
      await delay(isPrice ? 1 : 10);
    }
  };
  const callers = Promise.all([1, 2, 3, 4].flatMap(() => [caller(viaHttp), caller(viaUdp)]));
  const stop = async () => {
    state.running = false;
    await callers;
  };
  onTestFinished(stop);
  return Object.assign(state, {
    stop,
    aim({ url, udp_port }) {
      state.target = { url, udp_port, gone: new AbortController() };
    },
    /** Kills the server with the requests that are in flight, and sends no more until `aim`. */
    kill(pid, how = killTree) {
      how(pid);
      const { gone } = state.target;
      state.target = undefined;
      setTimeout(() => gone.abort(), 200);
    },
    async flow(count = 400) {
      const goal = state.answered + count;
      await eventually(() => state.answered >= goal);
    },
  });
}

async function expectExactlyOnce(db, load, kills) {
  const read = async () => {
    const { rows } = await sql`
      SELECT count(*) AS recorded, count(DISTINCT request_id) AS ids,
        (SELECT sum(requests)::int FROM key_usage) AS quota,
        (SELECT sum(requests)::int FROM usage_rollups WHERE span = 'day' AND status = 'success') AS rollups
      FROM usage_logs WHERE status = 'success' AND requests = 1`.execute(db);
    return rows[0];
  };
  const { recorded, ...others } = await read();
  expect(load.unanswered).toBeLessThanOrEqual(8 * kills);
  expect(recorded).toBeGreaterThanOrEqual(load.answered);
  expect(recorded).toBeLessThanOrEqual(load.answered + load.unanswered);
  expect(others).toEqual({ ids: recorded, quota: recorded, rollups: recorded });
  return recorded;
}

/** Several batches a second, so that there is less to wait for and more for a kill to interrupt. */
const shipOften = (db) =>
  sql`INSERT INTO application_parameters (key, value) VALUES ('usage_batch_ms', '250')`.execute(db);

const isShipped = async (opsUrl) => (await http(`${opsUrl}/metrics`)).text.includes("tickwell_usage_spool_bytes 0\n");

describe.skipIf(process.platform !== "linux")(
  "every answered request is counted exactly once",
  { timeout: 180_000 },
  () => {
    test("while the node, the writer and Postgres are killed, and the queue misbehaves", async () => {
      const cwd = scratchFolder();
      const postgres = await startPostgres({ folder: cwd, password: "secret", restartDelayMs: 1000 });
      onTestFinished(() => postgres.daemon.stop());
      await migrate(postgres.url);
      await using db = openDatabase(postgres.url, 1);
      await shipOften(db);
      await simulateMarket(db, { assets: ["BTC", "ETH"], tradesPerSecond: 100 });
      const queue = await testQueue({ visibilitySeconds: 2, maxReceiveCount: 100 });
      queue.setFaults({ failSends: 0.25, loseAcks: 0.25, duplicate: 0.5, reorder: true, seed: 7 });

      const env = { DATABASE_URL: postgres.url, USAGE_QUEUE_URL: queue.url, JOBS: "off" };
      const start = (service) => serve([service], { cwd, env });
      const load = traffic((await createKey(db, "ada@example.com", { tier: "partner", query_limit: 1e9 })).api_key);
      let [node, writer] = await Promise.all([start("lpo"), start("writer")]);
      const shipsMore = async () => {
        const { accepted } = queue.stats();
        await eventually(() => queue.stats().accepted > accepted);
        await load.flow();
      };

      load.aim(node);
      for (let round = 0; round < 2; round++) {
        await shipsMore();
        load.kill(node.pid);
        node = await start("lpo");
        load.aim(node);
        await shipsMore();

        // A lock holds the writer in mid-transaction, with its rows copied, for the kill to find it there.
        const blocker = await db.startTransaction().execute();
        await sql`LOCK TABLE key_usage IN EXCLUSIVE MODE`.execute(blocker);
        await eventually(
          async () => (await sql`SELECT FROM pg_locks WHERE NOT granted`.execute(blocker)).rows.length > 0,
        );
        killTree(round === 0 ? writer.pid : postgres.daemon.pid);
        await blocker
          .rollback()
          .execute()
          .catch(() => {});
        await shipsMore();
        if (round === 0) writer = await start("writer");
      }
      await eventually(async () => (await http(`${node.url}/health`)).body.postgres === "up");
      await load.flow();
      await load.stop();

      await eventually(
        async () => (await isShipped(node.ops_url)) && queue.stats().visible + queue.stats().inFlight === 0,
      );
      expect(queue.stats().dead).toBe(0);
      await using fresh = openDatabase(postgres.url, 1);
      await expectExactlyOnce(fresh, load, 2);
    });

    test("when the local stack is killed, whole or in its main process, and starts again on the same data", async () => {
      const folder = join(scratchFolder(), "data");
      const start = () => stackOf(tickwell(["start", "--port", "0", "--data", folder]), folder);
      const first = await start();
      let stack = first;
      const created = await http(`${stack.url}/admin/keys`, {
        headers: { "X-Admin-Key": stack.admin_key },
        json: { email: "ada@example.com", tier: "partner", query_limit: 1e9 },
      });
      const key = created.body.api_key;
      const load = traffic(key);
      const summary = async () => (await http(`${stack.url}/reports/summary`, { key })).body.successful_requests;

      const killUnderLoad = async (how) => {
        const before = await summary();
        load.aim(stack);
        await eventually(async () => (await summary()) > before);
        await load.flow();
        const processes = [stack.pid, ...descendantsOf(stack.pid)];
        load.kill(stack.pid, how);
        await expect.poll(() => processes.filter(isRunning)).toEqual([]);
      };

      await killUnderLoad(killTree);
      // As after a reboot, the old pids now belong to something else: this test.
      const lockFile = join(folder, "postgres/postmaster.pid");
      writeFileSync(lockFile, readFileSync(lockFile, "utf8").replace(/^\d+/, process.pid));
      writeFileSync(join(folder, "postgres.pid"), `${process.pid}`);
      stack = await start();

      await killUnderLoad((pid) => process.kill(pid, "SIGKILL"));
      stack = await start();
      await load.stop();
      await expect.poll(summary).toBeGreaterThanOrEqual(load.answered);

      await using db = openDatabase(stack.database_url, 1);
      const recorded = await expectExactlyOnce(db, load, 2);
      expect((await http(`${stack.url}/usage`, { key })).body.used).toBe(recorded);

      const { api_key, admin_key, admin_password } = first;
      expect(stack).toMatchObject({ api_key, admin_key, admin_password });
      expect((await http(`${stack.url}/price?asset=BTC`, { key: api_key })).body).toMatchObject({ stale: false });
    });
  },
);
