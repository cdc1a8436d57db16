import { sql } from "@tickwell/core/db";
import { consoleNode, tickwell } from "@tickwell/testing";
import { expect, test } from "vitest";

test("key changes are audited without their secrets, and the log is filtered and paged", async () => {
  const { admin, db, databaseUrl } = await consoleNode();
  const { id, api_key } = (await admin("POST", "/keys", { email: "grace@example.com", query_limit: 5 })).body;
  await admin("PATCH", `/keys/${id}`, { tier: "pro" });
  const rotated = (await admin("POST", `/keys/${id}/rotate`)).body.api_key;
  await tickwell(["keys", "revoke", id], { env: { DATABASE_URL: databaseUrl } }).finished;
  await admin("POST", `/keys/${id}/revoke`);
  await admin("POST", "/reload-params");

  const all = await admin("GET", "/audit-log");
  for (const secret of [api_key, rotated]) expect(all.text).not.toContain(secret);
  expect(all.body.data).toMatchObject([
    { action: "parameters.reloaded", api_key_id: null },
    { action: "key.revoked", actor: "cli", api_key_id: id },
    { action: "key.rotated", actor: "admin" },
    { action: "key.changed", details: { tier: { from: "free", to: "pro" }, query_limit: { from: 5, to: null } } },
    { action: "key.created", details: { email: "grace@example.com", query_limit: 5 } },
  ]);

  await sql`UPDATE audit_log SET created_at = '2026-03-03T23:30Z'::timestamptz + id * interval '1 day'`.execute(db);
  const idsOf = async (query) => {
    const ids = [];
    for (let cursor = ""; cursor !== null; ) {
      const { body } = await admin("GET", `/audit-log?limit=2&${query}${cursor && `&cursor=${cursor}`}`);
      ids.push(...body.data.map((entry) => entry.id));
      cursor = body.next_cursor;
    }
    return ids;
  };
  for (const [query, ids] of [
    ["", [5, 4, 3, 2, 1]],
    ["action=key&actor=admin", [3, 2, 1]],
    ["action=key.rotated", [3]],
    ["action=ke%25", []],
    [`key_id=${id}`, [4, 3, 2, 1]],
    ["start_date=2026-03-05&end_date=2026-03-06", [3, 2]],
    ["end_date=2026-03-06T00:30:00+01:00", [2, 1]],
  ]) {
    expect([query, await idsOf(query)]).toEqual([query, ids]);
  }
  for (const query of [
    "cursor=x",
    "key_id=x",
    "start_date=2026-02-30",
    "end_date=03/05/2026",
    "limit=0",
    "actor=%00",
    "who=me",
  ]) {
    expect([query, (await admin("GET", `/audit-log?${query}`)).status]).toEqual([query, 400]);
  }
});

test("a change whose audit entry cannot be written is not made", async () => {
  const { admin, db } = await consoleNode();
  const { id } = (await admin("POST", "/keys", { email: "grace@example.com" })).body;
  const link = { link_type: "subscription", tier: "pro", stripe_url: "https://buy.stripe.com/own" };
  const lists = [
    "keys",
    "tiers",
    "parameters",
    "report-parameters",
    "exchange-feeds",
    "exchange-assets",
    "jobs",
    "payment-links",
  ];
  const state = () => Promise.all(lists.map(async (list) => (await admin("GET", `/${list}`)).body.data));
  const before = await state();
  await sql`ALTER TABLE audit_log ADD CHECK (false) NOT VALID`.execute(db);
  for (const [method, path, body] of [
    ["POST", "/keys", { email: "ada@example.com" }],
    ["PATCH", `/keys/${id}`, { tier: "pro" }],
    ["POST", `/keys/${id}/rotate`],
    ["POST", `/keys/${id}/revoke`],
    ["POST", "/tiers/save", { tier: "pro", priority: 2 }],
    ["PATCH", "/parameters", { max_qps: 1 }],
    ["PATCH", "/report-parameters", { cursor_hours: 1 }],
    ["POST", "/exchange-feeds/toggle", { exchange_name: "kraken" }],
    ["POST", "/exchange-assets/save", { exchange_name: "kraken", assets: [{ asset: "BTC", enabled: false }] }],
    ["DELETE", "/exchange-assets/kraken/BTC"],
    ["POST", "/jobs/usage_retention/toggle"],
    ["POST", "/jobs/usage_retention/trigger"],
    ["POST", "/payment-links", link],
  ]) {
    expect([path, (await admin(method, path, body)).status]).toEqual([path, 500]);
  }
  expect(await state()).toEqual(before);
});
