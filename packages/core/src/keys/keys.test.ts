import { createHash } from "node:crypto";
import { ManualClock, proxyTo, silentLog, testChanges, testDatabase } from "@tickwell/testing";
import { describe, expect, onTestFinished, test } from "vitest";
import { openDatabase, sql } from "../db/index.ts";
import { createKey, KeyDirectory, revokeKey, rotateKey, updateKey } from "./index.ts";
import { generateSecret } from "./secret.ts";

describe("the store", () => {
  test("holds a key's SHA-256, never the key", async () => {
    const { db } = await testDatabase();
    const { api_key } = await createKey(db, " Ada@Example.com ", { tier: " Pro" });
    const row = await db.selectFrom("api_keys").selectAll().executeTakeFirstOrThrow();
    expect(api_key).toMatch(/^tw_[0-9a-f]{32}$/);
    expect(row.key_hash).toBe(createHash("sha256").update(api_key).digest("hex"));
    expect(JSON.stringify(row)).not.toContain(api_key.slice(9));
  });

  test("has the eleven tiers", async () => {
    const { db } = await testDatabase();
    const rows = await db.selectFrom("rate_limit_template").selectAll().execute();
    const limits = rows.map((row) => [
      row.tier,
      [row.query_limit, row.rate_limit_qps, row.burst_limit, row.min_wait_seconds],
    ]);
    expect(Object.fromEntries(limits)).toEqual({
      free: [1000, 1, 5, 1],
      pro: [50_000, 10, 20, 0.1],
      enterprise: [500_000, 50, 100, 0.02],
      unlimited: [null, 100, 200, 0.01],
      lifetime: [null, 100, 200, 0.01],
      partner: [null, 0, 0, 0],
      webhook_starter: [999, 3, 6, 0.3],
      webhook_standard: [4998, 6, 12, 0.15],
      webhook_professional: [9999, 12, 24, 0.06],
      webhook_enterprise: [49_998, 24, 48, 0.03],
      webhook_partner: [null, 0, 0, 0],
    });
  });

  test("a key's own limits last until it moves to another tier", async () => {
    const { db } = await testDatabase();
    const { id } = await createKey(db, "ada@example.com", { tier: "free", query_limit: 7, rate_limit_qps: 3 });
    expect(await updateKey(db, id, { tier: "free" })).toMatchObject({ query_limit: 7, rate_limit_qps: 3 });
    expect(await updateKey(db, id, { query_limit: null })).toMatchObject({ query_limit: 1000, rate_limit_qps: 3 });
    expect(await updateKey(db, id, { tier: "pro", burst_limit: 2 })).toMatchObject({
      rate_limit_qps: 10,
      burst_limit: 2,
    });
  });

  test("a rate on a tier without a burst gets one second's worth", async () => {
    const { db } = await testDatabase();
    expect(await createKey(db, "ada@example.com", { tier: "partner", rate_limit_qps: 40 })).toMatchObject({
      burst_limit: 40,
    });
  });

  test("a key cannot be deleted behind the nodes' backs", async () => {
    const { db } = await testDatabase();
    await expect(db.deleteFrom("api_keys").execute()).rejects.toThrow("revoked, not deleted");
  });
});

describe("the directory", () => {
  /** The directory reaches Postgres through a proxy; `db` does not. */
  async function setUp(prepare = async (_db) => {}) {
    const { url, db } = await testDatabase();
    await prepare(db);
    const proxy = await proxyTo(url);
    const clock = new ManualClock();
    const changes = await testChanges(proxy.url, clock);
    const ownDb = openDatabase(proxy.url, 2);
    onTestFinished(() => ownDb.destroy());
    const keys = await KeyDirectory.open({ db: ownDb, changes, clock, log: silentLog });
    return { db, proxy, changes, keys, check: async (secret) => keys.authenticate(secret) };
  }

  test("knows a key from its very first request, and then answers without waiting", async () => {
    const { db, keys, check } = await setUp();
    const { id, api_key } = await createKey(db, "ada@example.com", {});
    expect(await check(api_key)).toMatchObject({ id, tier: "free" });
    expect(keys.authenticate(api_key)).toMatchObject({ id });
  });

  test("follows a tier's edit, a rotation and a revocation", async () => {
    const { db, check } = await setUp();
    const { id, api_key } = await createKey(db, "ada@example.com", {});
    await check(api_key);
    await db.updateTable("rate_limit_template").set({ rate_limit_qps: 9 }).where("tier", "=", "free").execute();
    await expect.poll(() => check(api_key)).toMatchObject({ rate_limit_qps: 9 });

    const rotated = await rotateKey(db, id);
    await expect.poll(() => check(api_key)).toMatchObject({ code: "invalid_key" });
    expect(await check(rotated.api_key)).toMatchObject({ id });
    await revokeKey(db, id);
    await expect.poll(() => check(rotated.api_key)).toMatchObject({ code: "invalid_key" });
  });

  test("does not miss a change that commits after a later one", async () => {
    const { db, changes, check } = await setUp();
    const { id, api_key } = await createKey(db, "ada@example.com", {});
    const slow = await db.startTransaction().execute();
    await revokeKey(slow, id);
    await createKey(db, "grace@example.com", {});
    await changes.refresh("keys");
    expect(await check(api_key)).toMatchObject({ id });
    await slow.commit().execute();
    await expect.poll(() => check(api_key)).toMatchObject({ code: "invalid_key" });
  });

  test("reads more keys than fit one page", async () => {
    const secret = (n) => `tw_${String(n).padStart(32, "0")}`;
    const { keys } = await setUp(async (db) => {
      await createKey(db, "ada@example.com", {});
      await sql`INSERT INTO api_keys (user_id, key_hash, key_prefix)
        SELECT id, encode(sha256(('tw_' || lpad(n::text, 32, '0'))::bytea), 'hex'), 'tw_' FROM users, generate_series(1, 4500) n`.execute(
        db,
      );
    });
    expect(new Set(Array.from({ length: 4500 }, (_, n) => keys.authenticate(secret(n + 1)).id)).size).toBe(4500);
  });

  test("a flood of made-up keys stops costing Postgres anything", async () => {
    const { proxy, check } = await setUp();
    for (let n = 0; n < 5; n++) await check(generateSecret());
    const before = proxy.bytesSent();
    const answers = await Promise.all(Array.from({ length: 5000 }, () => check(generateSecret())));
    expect(new Set(answers.map((answer) => answer.code))).toEqual(new Set(["invalid_key"]));
    expect(proxy.bytesSent()).toBe(before);
  });

  test("without Postgres, stored keys work, even unused ones, and unknown ones get a 503", async () => {
    let key;
    const { proxy, changes, check } = await setUp(async (db) => {
      key = await createKey(db, "ada@example.com", {});
    });
    proxy.set("cut");
    await expect.poll(() => changes.connected).toBe(false);
    expect(await check(key.api_key)).toMatchObject({ id: key.id });
    expect(await check(generateSecret())).toMatchObject({ code: "unavailable" });
    expect(await check("nonsense")).toMatchObject({ code: "invalid_key" });
  });
});
