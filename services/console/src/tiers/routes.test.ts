import { consoleNode } from "@tickwell/testing";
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
