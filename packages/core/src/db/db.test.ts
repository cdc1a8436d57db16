import { eventually, ManualClock, proxyTo, testChanges, testDatabase } from "@tickwell/testing";
import { expect, inject, test } from "vitest";
import { databaseOn, isDatabaseDown, migrate, openDatabase, openPool, pendingMigrations, sql } from "./index.ts";

test("two migrations at once apply each file once", async () => {
  const { url, db } = await testDatabase("template0");
  const pending = await pendingMigrations(db);
  expect(pending[0]).toBe("0001_keys");
  expect((await Promise.all([migrate(url), migrate(url)])).flat()).toEqual(pending);
  expect(await pendingMigrations(db)).toEqual([]);
});

const BLOCKED = sql`FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY (pg_blocking_pids(pid))`;

test.each([
  ["ends", (_proxy, holder) => sql`SELECT pg_terminate_backend(pid) ${BLOCKED}`.execute(holder)],
  ["cuts", (proxy) => proxy.set("cut")],
])("a migration fails as an outage if something %s its connection, and can be run again", async (_name, fault) => {
  const { url, db } = await testDatabase("template0");
  const pending = await pendingMigrations(db);
  const proxy = await proxyTo(url);
  await db.transaction().execute(async (holder) => {
    // The migration that makes the same table waits for this one, halfway through its own transaction.
    await sql`CREATE TABLE api_keys ()`.execute(holder);
    const failure = migrate(proxy.url).catch((error) => error);
    await eventually(async () => (await sql`SELECT ${BLOCKED}`.execute(holder)).rows.length > 0);
    await fault(proxy, holder);
    expect(isDatabaseDown(await failure)).toBe(true);
    await sql`DROP TABLE api_keys`.execute(holder);
  });
  expect(await migrate(url)).toEqual(pending);
});

test("an outage is told apart from a wrong query", async () => {
  const proxy = await proxyTo((await testDatabase()).url);
  await using db = openDatabase(proxy.url, 1);
  expect(isDatabaseDown(await sql`SELEC 1`.execute(db).catch((error) => error))).toBe(false);
  proxy.set("cut");
  expect(isDatabaseDown(await sql`SELECT 1`.execute(db).catch((error) => error))).toBe(true);
});

test.each([
  ["a statement", (db, write) => write.execute(db)],
  ["a transaction", (db, write) => db.transaction().execute((tx) => write.execute(tx))],
])("a connection that refuses %s as read-only is an outage, and is replaced", async (_name, run) => {
  await using db = openDatabase(inject("postgresUrl"), 1);
  const write = sql`CREATE TEMPORARY TABLE written ()`;
  await sql`SET default_transaction_read_only = on`.execute(db);
  expect(isDatabaseDown(await run(db, write).catch((error) => error))).toBe(true);
  await expect(run(db, write)).resolves.toBeDefined();
});

test("a query that times out is cancelled, writes nothing later, and holds up no other", async () => {
  const { url, db: other } = await testDatabase();
  await using db = databaseOn(openPool(url, 1, 800));
  await sql`CREATE TABLE written (n int)`.execute(other);
  await other.transaction().execute(async (holder) => {
    await sql`LOCK written`.execute(holder);
    const stuck = sql`INSERT INTO written VALUES (1)`.execute(db);
    expect(isDatabaseDown(await stuck.catch((error) => error))).toBe(true);
    await sql`SELECT 1`.execute(db);
    const waiting = sql`SELECT FROM pg_locks WHERE relation = 'written'::regclass AND NOT granted
      AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`;
    await eventually(async () => (await waiting.execute(holder)).rows.length === 0);
  });
  expect((await sql`SELECT n FROM written`.execute(other)).rows).toEqual([]);
});

test.each(["cut", "hung"])("a %s link is noticed, and followers reload once it is back", async (fault) => {
  const proxy = await proxyTo((await testDatabase()).url);
  const changes = await testChanges(proxy.url);
  let reloads = 0;
  await changes.follow("keys", async () => void reloads++);

  proxy.set(fault);
  await expect.poll(() => changes.connected).toBe(false);
  proxy.set("open");
  await expect.poll(() => [changes.connected, reloads]).toEqual([true, 2]);
});

test("followers also reload every 30 s, and soon after a failure", async () => {
  const clock = new ManualClock();
  const changes = await testChanges((await testDatabase()).url, clock);
  let reloads = 0;
  await changes.follow("keys", async () => {
    if (++reloads === 2) throw new Error("a passing fault");
  });
  clock.advance(30_000);
  await expect.poll(() => reloads).toBe(2);
  await eventually(() => {
    if (reloads === 2) clock.advance(100);
    return reloads === 3;
  });
  expect(clock.now() - new ManualClock().now()).toBeLessThan(60_000);
});

test("followers are polled one at a time, each once in every 30 s", async () => {
  const clock = new ManualClock();
  const changes = await testChanges((await testDatabase()).url, clock);
  const topics = ["keys", "market", "alerts"];
  const polledAt = topics.map(() => []);
  let second = 0;
  for (const [place, topic] of topics.entries()) await changes.follow(topic, async () => polledAt[place].push(second));
  for (second = 1; second <= 60; second++) {
    clock.advance(1000);
    await Promise.all(topics.map((topic) => changes.pending(topic)));
  }
  expect(polledAt).toEqual([
    [0, 30, 60],
    [0, 29, 59],
    [0, 28, 58],
  ]);
});

test("a change announced at any moment around the end of a reload is not lost", async () => {
  const changes = await testChanges((await testDatabase()).url, new ManualClock());
  let version = 0;
  let loaded = -1;
  await changes.follow("keys", async () => {
    loaded = version;
  });
  for (let ticks = 0; ticks < 10; ticks++) {
    const earlier = changes.refresh("keys");
    for (let tick = 0; tick < ticks; tick++) await null;
    version++;
    await Promise.all([earlier, changes.refresh("keys")]);
    expect(loaded).toBe(version);
  }
});
