import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { eventually, http, scratchFolder, simulateMarket, testDatabase, tickwell } from "@tickwell/testing";
import { expect, test } from "vitest";

test("an operator migrates, makes a key, serves prices, and manages the key", async () => {
  const { url, db } = await testDatabase("template0");
  const cwd = scratchFolder();
  writeFileSync(join(cwd, ".env"), `DATABASE_URL=${url}\nPORT=1\nOPS_PORT=0\nUDP_PORT=0\n`);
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
  const price = (secret) => http(`${base}/price?asset=BTC`, { key: secret });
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
  [["keys", "list"], {}, /^No local stack is running/],
  [["start", "--market", "real"], {}, /^--market must be sim, live or replay:DIR/],
])("%j with %j fails in one line", async (args, env, line) => {
  const { code, stderr } = await tickwell(args, { env }).finished;
  expect([code, stderr.trim().split("\n")]).toEqual([1, [expect.stringMatching(line)]]);
});
