import { ADMIN_KEY, http, simulateMarket, testDatabase, testNode } from "@tickwell/testing";
import { expect, test } from "vitest";

test("settings change the parameters, and every change is audited under the login that made it", async () => {
  const { url, db } = await testDatabase();
  await simulateMarket(db, { assets: ["BTC"] });
  await db.insertInto("scheduled_jobs").values({ job_name: "a_job", cron: "0 0 * * *" }).execute();
  const node = await testNode({ DATABASE_URL: url });
  const { token } = await node.newLogin({ email: "root@example.com", role: "admin" });
  const { id } = await node.newKey();
  const ask = (method, path, json) => http(node.url + path, { method, json, key: token });
  const settings = "/api/v1/admin/settings";

  expect((await node.get("/api/v1/health")).body).toMatchObject({ postgres: "up" });
  expect((await ask("GET", "/admin/queue-stats")).body).toMatchObject({ status: "up", depth: { messages: 0 } });
  expect((await ask("GET", "/admin/database-stats")).body.keys_by_tier).toEqual({ partner: 1 });

  const ttl = (value) => ask("PUT", `${settings}/cache_ttl_seconds`, { value });
  expect((await ttl(" 5 ")).body).toMatchObject({ key: "cache_ttl_seconds", value: 5, is_set: true });
  expect((await ttl("soon")).body.detail).toContain("cache_ttl_seconds must be a whole number from 1 to 3600");
  expect((await ask("GET", settings)).body.data).toContainEqual(
    expect.objectContaining({ key: "cache_ttl_seconds", value: 5 }),
  );
  expect((await ttl(null)).body).toMatchObject({ value: 13, is_set: false });
  expect((await ask("PUT", `${settings}/constructor`, { value: 1 })).status).toBe(404);
  expect((await ask("PUT", `${settings}/registration`, { enabled: false })).body.value).toBe(false);
  expect((await ask("POST", "/api/v1/users/register", { email: "new@example.com" })).status).toBe(403);

  const link = { link_type: "subscription", tier: "pro", stripe_url: "http://127.0.0.1/pay" };
  const changes = [
    ["POST", "/admin/keys", { email: "ada@example.com" }],
    ["POST", `/admin/keys/${id}/rotate`],
    ["POST", "/admin/tiers/save", { tier: "pro", max_alerts: 1 }],
    ["POST", "/admin/exchange-feeds/toggle", { exchange_name: "okx" }],
    ["DELETE", "/admin/exchange-assets/okx/BTC"],
    ["PATCH", "/admin/report-parameters", { cursor_hours: 2 }],
    ["POST", "/admin/system-mode", { mode: "debug" }],
    ["POST", "/admin/profiles/save", { profile_name: "mine", parameters: {} }],
    ["POST", "/admin/payment-links", link],
    ["POST", "/admin/stress-reset"],
    ["POST", "/admin/reload-params"],
    ["POST", "/admin/invalidate-key"],
    ["PUT", "/api/v1/admin/jobs/a_job/toggle"],
    ["POST", "/api/v1/admin/data/cleanup", { older_than_days: 30 }],
  ];
  for (const change of changes) expect((await ask(...change)).status, change[1]).toBeLessThan(300);
  await http(`${node.url}/admin/stress-reset`, { headers: { "X-Admin-Key": ADMIN_KEY } });
  await db.insertInto("audit_log").values({ actor: "administrivia", action: "other", details: {} }).execute();

  const actors = async (actor) =>
    (await ask("GET", `/admin/audit-log?actor=${actor}`)).body.data.map((one) => one.actor);
  const own = Array(3 + changes.length).fill("admin:root@example.com");
  expect(await actors("admin")).toEqual(["admin", ...own]);
  for (const typed of ["admin:root@example.com", "Root@Example.com"]) expect(await actors(typed)).toEqual(own);
});
