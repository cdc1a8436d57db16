import { createKey, revokeKey, updateKey } from "@tickwell/core/keys";
import { messageOfUsage, testDatabase, testInbox, testMailer, testPool, writeUsage } from "@tickwell/testing";
import { expect, test } from "vitest";
import { writeMessage } from "../index.ts";

const served = (key, count, timeMs = Date.now()) => Array(count).fill({ keyId: key.id, timeMs });
const refused = (key, code = "quota_exceeded") => [{ keyId: key.id, timeMs: Date.now(), code }];

async function setUp(terms = {}) {
  const database = await testDatabase();
  const { db } = database;
  const pool = testPool(database.url);
  /** Writes the usage, and returns all the mail so far. */
  async function after(usage) {
    await writeUsage(pool, usage);
    const rows = await db.selectFrom("mail_outbox").selectAll().orderBy("created_at").execute();
    return rows.map((row) => `${row.template_name} ${row.data.query_limit}`);
  }
  return { database, db, pool, after, key: await createKey(db, "ada@example.com", terms) };
}

test("a key gets one mail at 80% and one at 100%, and again for a new limit", async () => {
  const { db, key, after } = await setUp();
  expect(await after(served(key, 799))).toEqual([]);
  expect(await after(served(key, 1))).toEqual(["QuotaWarning 1000"]);
  expect(await after(served(key, 199))).toHaveLength(1);
  expect(await after(served(key, 1))).toEqual(["QuotaWarning 1000", "QuotaReached 1000"]);
  expect(await after([...served(key, 1), ...refused(key)])).toHaveLength(2);
  await updateKey(db, key.id, { query_limit: 1200 });
  expect((await after(served(key, 1))).slice(2)).toEqual(["QuotaWarning 1200"]);
});

test("writers that race, and redeliveries, make one mail that the mailer can send", async () => {
  const { database, pool, key } = await setUp({ query_limit: 100 });
  await pool.query("UPDATE users SET name = 'Typed by a stranger'");
  const messages = Array.from({ length: 4 }, () => messageOfUsage(served(key, 20)));
  await Promise.all([...messages, ...messages].map((message) => writeMessage(pool, message)));
  expect((await pool.query("SELECT FROM mail_outbox")).rowCount).toBe(1);

  const inbox = await testInbox();
  await testMailer(database, inbox.url);
  await expect.poll(inbox.mails).toMatchObject([{ destination: { to: ["ada@example.com"] } }]);
  expect(inbox.mails()[0].body.text).toContain("Hello,");
  const now = new Date();
  const reset = new Date(Date.UTC(now.getUTCFullYear(), now.getUTCMonth() + 1));
  const day = reset.toLocaleDateString("en", { dateStyle: "long", timeZone: "UTC" });
  expect(inbox.mails()[0].body.text).toContain(
    `Plan: Free\nAPI key: ${key.key_prefix}…\nRequests a month: 100\nResets on: ${day} at 12:00 AM UTC`,
  );
});

test("passing both marks at once sends only the second mail", async () => {
  const { key, after } = await setUp({ query_limit: 10 });
  expect(await after(served(key, 10))).toEqual(["QuotaReached 10"]);
});

test("a refusal for quota counts as reaching it from 99%, as it does under a lowered limit", async () => {
  const { db, key, after } = await setUp();
  expect(await after([...served(key, 989), ...refused(key)])).toEqual(["QuotaWarning 1000"]);
  expect(await after([...served(key, 1), ...refused(key, "rate_limited")])).toHaveLength(1);
  expect((await after(refused(key))).slice(1)).toEqual(["QuotaReached 1000"]);
  await updateKey(db, key.id, { query_limit: 500 });
  expect((await after(refused(key))).slice(2)).toEqual(["QuotaReached 500"]);
});

test("there is none for a past month, a revoked key, or a key with no quota or a quota of 0", async () => {
  const { db, key, after } = await setUp({ query_limit: 5 });
  const [revoked, unlimited, closed] = await Promise.all(
    [{ query_limit: 5 }, { tier: "unlimited" }, { query_limit: 0 }].map((terms) => createKey(db, key.email, terms)),
  );
  await revokeKey(db, revoked.id);
  const past = served(key, 5, Date.now() - 32 * 86_400_000);
  expect(await after([...past, ...[revoked, unlimited, closed].flatMap((other) => served(other, 5))])).toEqual([]);
});
