import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { eventually, http, scratchFolder, simulateMarket, testDatabase, tickwell } from "@tickwell/testing";
import { expect, test } from "vitest";

test("an operator migrates, makes a key, serves prices, and manages the key", async () => {
  const { url, db } = await testDatabase("template0");
  const cwd = scratchFolder();
  writeFileSync(
    join(cwd, ".env"),
    `DATABASE_URL=${url}\nPORT=1\nOPS_PORT=0\nUDP_PORT=0\nREPORT_PORT=0\nREPORT_OPS_PORT=0\nREPORT_UDP_PORT=0\n`,
  );
  const run = (...args) => tickwell(args, { cwd }).finished;

  expect((await run("keys", "list")).stderr).toContain('run "tickwell migrate" first');
  expect((await run("migrate")).stdout).toContain("Applied 0001_keys");
  await simulateMarket(db, { assets: ["BTC"], tradesPerSecond: 50 });
  const created = await run(
    "keys",
    "create",
    "--email",
    "ada@example.com",
    "--tier",
    "pro",
    "--query-limit",
    "1,500",
    "--json",
  );
  const key = JSON.parse(created.stdout);
  expect(key).toMatchObject({ tier: "pro", query_limit: 1500 });

  const server = tickwell(["serve"], { cwd, env: { PORT: "0", SERVER_TYPE: "APP_SERVER" } });
  await eventually(() => server.output().includes("Listening"));
  const base = /"url":"([^"]+)"/.exec(server.output())[1];
  let served = 0;
  const price = async (secret) => {
    const answer = await http(`${base}/price?asset=BTC`, { key: secret });
    if (answer.status === 200) served++;
    return answer;
  };
  const { body } = await price(key.api_key);
  expect(body.price).toBeGreaterThan(1000);
  expect(body).not.toHaveProperty("simulated");
  expect((await http(`${base}/admin/keys`)).status).toBe(404);

  const rotated = /tw_\w+/.exec((await run("keys", "rotate", key.id)).stdout)[0];
  expect((await price(rotated)).status).toBe(200);
  await run("keys", "revoke", rotated);
  await expect.poll(async () => (await price(rotated)).status).toBe(401);
  expect((await run("keys", "list")).stdout).toMatch(new RegExp(`${key.id} .*ada@example.com +pro .*revoked`));

  server.child.kill("SIGTERM");
  expect((await server.finished).code).toBe(0);
  expect(server.output()).not.toMatch(/tw_|postgres:/);

  // There was no queue, so the server wrote its usage itself, the last of it as it stopped.
  const adminKey = "an-admin-key-for-reports";
  const reporter = tickwell(["serve"], { cwd, env: { SERVER_TYPE: "REPORT_SERVER", ADMIN_KEY: adminKey } });
  await eventually(() => reporter.output().includes("Listening"));
  const reports = /"url":"([^"]+)"/.exec(reporter.output())[1];
  const summary = await http(`${reports}/reports/summary`, { headers: { "X-Admin-Key": adminKey } });
  expect([summary.body.successful_requests, (await http(`${reports}/price`)).status]).toEqual([served, 404]);
});

test.each([
  [["serve", "lpo"], {}, /^Set DATABASE_URL/],
  [["serve", "lpo,nope"], {}, /^There is no service "nope"/],
  [["serve", "lpo"], { PORT: "http" }, /^PORT must be a whole number/],
  [["serve", "console"], { DATABASE_URL: "postgres://127.0.0.1:1/x" }, /^Set ADMIN_KEY/],
  [
    ["migrate"],
    { DATABASE_URL: "postgres://me:hunter2@127.0.0.1:1/x" },
    /^Cannot use Postgres at 127.0.0.1:1: connect ECONNREFUSED/,
  ],
  [["serve", "writer"], { DATABASE_URL: "postgres://127.0.0.1:1/x" }, /^Set USAGE_QUEUE_URL/],
  [["dead-letters", "list"], { USAGE_QUEUE_URL: "http://127.0.0.1:1/a/usage" }, /^Cannot reach the queue/],
  [["keys", "list"], {}, /^No local stack is running/],
  [["start", "--market", "real"], {}, /^--market must be sim, live or replay:DIR/],
])("%j with %j fails in one line", async (args, env, line) => {
  const { code, stderr } = await tickwell(args, { env }).finished;
  expect([code, stderr.trim().split("\n")]).toEqual([1, [expect.stringMatching(line)]]);
});
