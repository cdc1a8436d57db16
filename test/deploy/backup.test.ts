import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import {
  ADMIN_KEY,
  DAY_MS,
  eventually,
  http,
  httpReceiver,
  ROOT,
  run,
  scratchFolder,
  simulateMarket,
  subscribe,
  testDatabase,
  testNode,
  testPool,
  testShop,
  uniqueName,
  valkeyUrl,
  verifies,
  writeUsage,
} from "@tickwell/testing";
import { expect, onTestFinished, test } from "vitest";
import { startPostgres } from "../../packages/cli/src/local/index.ts";
import { installedPostgres } from "../../packages/cli/src/local/postgres-programs.ts";
import { systemClock } from "../../packages/core/src/clock/index.ts";
import { ChangeCursor, openDatabase, sql } from "../../packages/core/src/db/index.ts";
import { createKey, revokeKey } from "../../packages/core/src/keys/index.ts";
import { read } from "./files.ts";

const programs = installedPostgres();
const NO_PG_DUMP = "the embedded Postgres has no pg_dump: install Postgres 17";

/** Stands in for Docker: what would run in the Postgres container runs here, and the rest is only noted. */
const DOCKER = `#!/bin/sh
case "$*" in
  "compose exec -T postgres "*) shift 4; exec "$@" ;;
  *) echo "$*" >>"$HOME/docker.log" ;;
esac`;

/** Runs the first commands under a heading of docs/backup.md. */
function follow(heading, databaseUrl, home, more = {}) {
  const [, commands] = new RegExp(`^## ${heading}\n[^]*?\`\`\`sh\n([^]*?)\`\`\``, "m").exec(read("docs/backup.md"));
  mkdirSync(join(home, "bin"), { recursive: true });
  writeFileSync(join(home, "bin/docker"), DOCKER, { mode: 0o755 });
  const { hostname, port, username, password, pathname } = new URL(databaseUrl);
  const env = {
    ...{ PGHOST: hostname, PGPORT: port, PGUSER: username, PGPASSWORD: password, PGDATABASE: pathname.slice(1) },
    ...{ HOME: home, PATH: [join(home, "bin"), programs, process.env.PATH].join(delimiter), ...more },
  };
  return run("sh", ["-ec", commands], { cwd: ROOT, env }).finished;
}

/** Another cluster, as on a new server. */
async function emptyServer() {
  const { url, daemon } = await startPostgres({ folder: scratchFolder(), password: uniqueName() });
  onTestFinished(() => daemon.stop());
  const server = openDatabase(new URL("/postgres", url).href, 1);
  onTestFinished(() => server.destroy());
  await sql`ALTER SYSTEM SET fsync = off`.execute(server);
  await sql`SELECT pg_reload_conf()`.execute(server);
  await sql`CREATE DATABASE tickwell`.execute(server);
  return { server, url: new URL("/tickwell", url).href };
}

/** Every row of every table, partitions and pg-boss's included, and every sequence. */
async function contentsOf(db) {
  const { rows } = await sql`
    SELECT schemaname || '.' || tablename AS name FROM pg_tables WHERE schemaname !~ '^(pg_|information_schema)'
  `.execute(db);
  const contents = {};
  for (const { name } of rows)
    contents[name] = (await sql`SELECT t::text FROM ONLY ${sql.table(name)} t ORDER BY 1`.execute(db)).rows;
  contents.sequences = (await sql`SELECT sequencename, last_value FROM pg_sequences ORDER BY 1`.execute(db)).rows;
  return contents;
}

test("a backup restored into an empty database keeps every key, plan and report", async ({ skip }) => {
  skip(!programs, NO_PG_DUMP);
  const home = scratchFolder();
  const shop = await testShop({ clock: systemClock });
  const { db } = shop;
  const bought = await shop.buy("webhook_starter");
  const buyer = bought.receipt.api_key;
  const [partner, spent, revoked] = await Promise.all(
    [{ tier: "partner" }, { tier: "pro", query_limit: 3 }, { tier: "pro" }].map((terms, n) =>
      createKey(db, `user${n}@example.com`, terms),
    ),
  );
  await revokeKey(db, revoked.id);
  const now = Date.now();
  await writeUsage(testPool(shop.url), [
    ...[0, 1, 40].map((days) => ({ keyId: partner.id, timeMs: now - days * DAY_MS, assets: ["BTC", "ETH"] })),
    ...[1, 2, 3].map(() => ({ keyId: spent.id, timeMs: now })),
    { keyId: bought.keyId, timeMs: now },
    { keyId: bought.keyId, timeMs: now, code: "unknown_asset", typed: "a\\b\t'é" },
  ]);

  // One venue, so that its trades are the price.
  await sql`UPDATE exchange_feeds SET enabled = exchange_name = 'coinbase', hello_message = NULL`.execute(db);
  const coinbase = (await simulateMarket(db, { assets: ["BTC"] })).venue("coinbase");
  // Each node gets a Valkey prefix of its own, which is as empty as the restore leaves Valkey.
  const start = (url) => testNode({ ...shop.environment, DATABASE_URL: url, VALKEY_URL: valkeyUrl, JOBS: "on" });
  const admin = { "X-Admin-Key": ADMIN_KEY };
  const before = await start(shop.url);
  const receiver = await httpReceiver();
  const call = (node) => (method, path, json) => http(node.url + path, { method, key: buyer, json });
  const secret = await subscribe(call(before), { delivery_method: "https", https_url: receiver.url }, receiver);
  const newAlert = (target_price) => ({ ticker: "BTC", target_price, condition: "gt", webhook_url: receiver.url });
  const alert = (await call(before)("POST", "/api/v1/alerts", newAlert(70_000))).body;

  async function seenAt(node) {
    const answers = await Promise.all([
      ...[buyer, partner.api_key, spent.api_key].map((key) => node.get("/api/v1/users/me", key)),
      ...["summary", "usage", "usage?format=csv"].map((report) => node.get(`/reports/${report}`, partner.api_key)),
      http(`${node.url}/reports/usage?format=csv`, { headers: admin }),
      http(`${node.url}/admin/keys`, { headers: admin }),
      node.get("/public/tiers"),
      node.get("/api/v1/alerts", buyer),
      node.get("/webhook/assets", buyer),
    ]);
    expect(answers.map(({ status }) => status)).toEqual(answers.map(() => 200));
    return answers.map(({ text }) => text);
  }
  const seen = await seenAt(before);
  expect(JSON.parse(seen[3])).toMatchObject({ total_requests: 3 });
  await before[Symbol.asyncDispose]();

  // A server that has run for a while stamps its rows with transaction ids far ahead of a new one's.
  await db.transaction().execute(async (tx) => {
    await sql`SET LOCAL session_replication_role = replica`.execute(tx);
    for (const table of ["api_keys", "webhook_endpoints", "price_alerts"])
      await sql`UPDATE ${sql.table(table)} SET changed_in = '5000000000'`.execute(tx);
  });
  const contents = await contentsOf(db);
  expect(contents["pgboss.schedule"]).not.toEqual([]);
  const backup = await follow("Back up", shop.url, home);
  expect(backup).toMatchObject({ code: 0, stderr: "" });
  const BACKUP = backup.stdout.trim();
  expect(statSync(BACKUP).mode & 0o777).toBe(0o600);

  // A file that was cut short changes nothing.
  const { server, url } = await emptyServer();
  const databases = async () => (await sql`SELECT oid, datname FROM pg_database ORDER BY 1`.execute(server)).rows;
  const untouched = await databases();
  writeFileSync(join(home, "cut.dump"), readFileSync(BACKUP).subarray(0, 2000));
  const refused = await follow("Restore", url, home, { BACKUP: join(home, "cut.dump") });
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining("Nothing was changed.") });
  expect(await databases()).toEqual(untouched);
  expect(readFileSync(join(home, "docker.log"), "utf8")).not.toContain("stop");

  expect(await follow("Restore", url, home, { BACKUP })).toMatchObject({ code: 0, stderr: "" });
  expect(readFileSync(join(home, "docker.log"), "utf8")).toMatch(/stop lpo.*\n.*FLUSHALL\ncompose up --detach\n$/);
  await using restored = openDatabase(url, 2);
  expect(await contentsOf(restored)).toEqual(contents);

  await using after = await start(url);
  expect(await seenAt(after)).toEqual(seen);
  await eventually(async () => {
    coinbase.print("BTC-USD", 65_000);
    return (await http(`${after.opsUrl}/ready`)).status === 200;
  });
  const outcomeOf = async (key) => (await after.get("/price?asset=BTC", key)).body.code ?? "price";
  expect(await Promise.all([buyer, spent.api_key, revoked.api_key].map(outcomeOf))).toEqual([
    "price",
    "quota_exceeded",
    "invalid_key",
  ]);

  // Changes made behind the node's back still reach it.
  const added = await createKey(restored, "grace@example.com", { tier: "partner" });
  await revokeKey(restored, partner.id);
  await expect.poll(() => outcomeOf(partner.api_key)).toBe("invalid_key");
  expect(await outcomeOf(added.api_key)).toBe("price");

  // The old secrets sign, the old alert fires beside a new one, and a new day gets its partition.
  await call(after)("POST", "/webhook/test");
  await expect.poll(() => verifies(receiver.ofType("webhook.test")[0], secret)).toBe(true);
  const laterAlert = (await call(after)("POST", "/api/v1/alerts", newAlert(69_000))).body;
  await eventually(() => {
    coinbase.print("BTC-USD", 70_001);
    return receiver.ofType("alert.triggered").length >= 2;
  });
  for (const { id, secret } of [alert, laterAlert]) {
    const delivery = receiver.ofType("alert.triggered").find(({ event }) => event.data.alert_id === id);
    expect(verifies(delivery, secret)).toBe(true);
  }
  await writeUsage(testPool(url), [{ keyId: added.id, timeMs: now - 20 * DAY_MS }]);
  const day = new Date(now - 20 * DAY_MS).toISOString().slice(0, 10);
  const late = await after.get(`/reports/usage?start_date=${day}&end_date=${day}`, added.api_key);
  expect(late.body.data).toHaveLength(1);
});

test("a dump that fails leaves no file", async ({ skip }) => {
  skip(!programs, NO_PG_DUMP);
  const home = scratchFolder();
  const { url } = await testDatabase("template0");
  const failed = await follow("Back up", `${url}_missing`, home);
  expect(failed).toMatchObject({ code: 1, stderr: expect.stringContaining("does not exist") });
  expect(readdirSync(join(home, "tickwell-backups"))).toEqual([]);
});

test("a reader that outlives a restore reads every row again", async () => {
  const [restored, original] = [await testDatabase(), await testDatabase()];
  const kept = await createKey(restored.db, "ada@example.com", { tier: "pro" });
  // As a pool that reconnects to the same address, and finds another database there.
  let db = original.db;
  const cursor = new ChangeCursor({ selectNoFrom: (columns) => db.selectNoFrom(columns) }, "k");
  const changed = async () => {
    const pages = cursor.pages((where) => db.selectFrom("api_keys as k").select("id").where(where).execute());
    return (await Array.fromAsync(pages)).flat();
  };
  // Until every transaction of other tests that is older than the key has ended.
  const isSettled = sql`changed_in < pg_snapshot_xmin(pg_current_snapshot())`;
  await eventually(() => restored.db.selectFrom("api_keys").select("id").where(isSettled).executeTakeFirst());
  expect(await changed()).toEqual([]);
  db = restored.db;
  expect(await changed()).toEqual([{ id: kept.id }]);
  expect(await changed()).toEqual([]);
});
