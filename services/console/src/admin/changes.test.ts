import { PARAMETERS, REPORT_PARAMETERS } from "@tickwell/core/config";
import { sql } from "@tickwell/core/db";
import { consoleNode, tickwell } from "@tickwell/testing";
import { expect, test } from "vitest";

const EVERY_COLUMN = {
  tier: "gold",
  display_name: "Gold plan",
  description: "Shiny",
  display_order: 5,
  query_limit: 5_000_000_000,
  rate_limit_qps: 7,
  burst_limit: 8,
  min_wait_seconds: 0.5,
  priority: 2,
  report_limit: null,
  max_alerts: 9,
  max_streams: 10,
  stream_max_assets: 11,
  stream_interval_ms: 12,
  push_interval_seconds: 13,
  push_max_assets: 14,
  price_amount: 1500,
  price_interval: "year",
};

test("every column of a tier can be set, and a bad value changes nothing", async () => {
  const { admin, db, audited } = await consoleNode();
  const save = async (tier) => (await admin("POST", "/tiers/save", tier)).body;
  expect(await save({ ...EVERY_COLUMN, tier: " Gold" })).toEqual({ ...EVERY_COLUMN, active_keys: 0 });
  const stored = await db.selectFrom("rate_limit_template").selectAll().where("tier", "=", "gold").execute();
  expect(stored).toEqual([{ ...EVERY_COLUMN, id: expect.any(String) }]);
  expect(await save({ tier: "gold", priority: 0 })).toMatchObject({ ...EVERY_COLUMN, priority: 0 });

  const tiers = (await admin("GET", "/tiers")).body.data;
  for (const tier of tiers) expect(await save(tier)).toEqual(tier);
  for (const [fault, cause] of [
    [{ priority: 3 }, /priority must be <= 2/],
    [{ price_amount: 9.99 }, /price_amount must be integer/],
    [{ push_max_assets: null }, /both push_interval_seconds and push_max_assets/],
    [{ display_name: "a\nb" }, /one line/],
    [{ description: "\ud800" }, /broken character from description/],
    [{ qps: 1 }, /unknown field/],
    [{ tier: "glod" }, /no tier glod yet/],
    [{ ...EVERY_COLUMN, tier: "donation" }, /Billing uses the name/],
    [{ ...EVERY_COLUMN, tier: "gold plan" }, /A tier's name/],
  ]) {
    expect(await save({ tier: "gold", burst_limit: 99, ...fault })).toMatchObject({
      status: 400,
      detail: expect.stringMatching(cause),
    });
  }
  expect((await admin("GET", "/tiers")).body.data).toEqual(tiers);
  expect((await audited()).map(({ action, details }) => [action, details])).toEqual([
    ["tier.created", EVERY_COLUMN],
    ["tier.changed", { tier: "gold", changes: { priority: { from: 2, to: 0 } } }],
  ]);

  await admin("POST", "/keys", { email: "grace@example.com", tier: "gold" });
  expect((await admin("GET", "/tiers/GOLD")).body.active_keys).toBe(1);
  expect((await admin("GET", "/tiers/glod")).status).toBe(404);
});

test("parameters are listed, set and reset, all or nothing", async () => {
  const { admin, db, audited } = await consoleNode();
  const list = async (path = "/parameters") =>
    Object.fromEntries((await admin("GET", path)).body.data.map((one) => [one.name, one]));
  expect(Object.keys(await list())).toEqual(Object.keys(PARAMETERS));
  expect(Object.keys(await list("/report-parameters"))).toEqual(Object.keys(REPORT_PARAMETERS));

  await admin("PATCH", "/parameters", { cache_ttl_seconds: " 5 ", open_registration: "Off", max_qps: 0 });
  const before = await list();
  expect(before).toMatchObject({
    cache_ttl_seconds: { value: 5, default: 13, is_set: true, description: "How long a trade is fresh." },
    open_registration: { value: false, is_set: true },
    max_qps: { value: 0, is_set: true },
    max_stale_seconds: { value: 300, is_set: false },
  });

  for (const [fault, cause] of [
    [
      { max_stale_seconds: 0, governor: "maybe" },
      /governor must be .*; max_stale_seconds must be a whole number from 1/,
    ],
    [{ cache_ttl: 1 }, /No parameter is called "cache_ttl"/],
    [{ toString: 1, cursor_hours: 1 }, /"toString" or "cursor_hours"/],
    [{ max_qps: [1] }, /max_qps must be/],
    [{ billing_portal_url: "https://ada:hunter2@example.com" }, /^(?!.*hunter2)billing_portal_url must be/],
  ]) {
    const { body } = await admin("PATCH", "/parameters", { cache_ttl_seconds: 6, ...fault });
    expect(body).toMatchObject({ status: 400, detail: expect.stringMatching(cause) });
  }
  await admin("PATCH", "/parameters", { cache_ttl_seconds: 5, governor: null });
  expect(await list()).toEqual(before);

  await db.insertInto("report_parameters").values({ key: "cursor_hours", value: "a day" }).execute();
  expect((await list("/report-parameters")).cursor_hours).toMatchObject({
    value: null,
    problem: expect.stringContaining("a day"),
  });
  await admin("DELETE", "/report-parameters/cursor_hours");
  expect((await list("/report-parameters")).cursor_hours).toMatchObject({ value: 24, is_set: false, problem: null });
  expect(await audited()).toMatchObject([
    { action: "parameters.changed", details: { changes: { open_registration: { from: null, to: "false" } } } },
    { action: "report_parameters.changed", details: { changes: { cursor_hours: { from: "a day", to: null } } } },
  ]);
});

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
    for (let cursor = ""; cursor !== null;) {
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
