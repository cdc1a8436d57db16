import { createKey } from "@tickwell/core/keys";
import { Metrics } from "@tickwell/core/telemetry";
import { ManualClock, silentLog, testDatabase } from "@tickwell/testing";
import { expect, test } from "vitest";
import { WEBHOOK_JOBS } from "./jobs.ts";
import { DeliveryLog } from "./pushes/delivery-log.ts";

test("retention drops old days of the logs and alerts that are long over, and nothing else", async () => {
  const { db } = await testDatabase();
  const clock = new ManualClock(Date.UTC(2026, 5, 15, 3, 30));
  const daysAgo = (days) => new Date(clock.now() - days * 86_400_000);
  const { id } = await createKey(db, "ada@example.com", {});
  {
    await using log = new DeliveryLog(db, { clock, log: silentLog, metrics: new Metrics() });
    const attempt = { webhook_subscription_id: id, delivery_id: "m", event_type: "prices.updated", protocol: "udp" };
    for (const days of [0, 3, 4, 9])
      log.add({ ...attempt, sequence: days, delivered_at: daysAgo(days) }, { status: "delivered", latency_ms: 1 });
  }
  const alert = {
    api_key_id: id,
    ticker: "BTC",
    condition: "gt",
    webhook_url: "u",
    host: "h",
    secret: "s",
    created_at: daysAgo(400),
  };
  const ends = [
    {},
    { triggered_at: daysAgo(29) },
    { triggered_at: daysAgo(31) },
    { deleted_at: daysAgo(0.5) },
    { deleted_at: daysAgo(2) },
  ];
  await db
    .insertInto("price_alerts")
    .values(ends.map((end, n) => ({ ...alert, ...end, target_price: n + 1, is_active: n === 0 })))
    .execute();

  const channel = { id, owner_id: id, kind: "webhook", name: "", target: "", sealed: Buffer.of(), fingerprint: "" };
  const preferences = { signals: true, reminders: true, min_confidence: "LOW" };
  await db
    .insertInto("channels")
    .values({ ...channel, ...preferences, created_at: daysAgo(400) })
    .execute();
  const letterOf = (days) => ({
    id: `${days}`,
    channel_id: id,
    body: "",
    created_at: daysAgo(days),
    next_attempt_at: daysAgo(days),
  });
  await db.insertInto("webhook_outbox").values([3, 5].map(letterOf)).execute();

  expect(await WEBHOOK_JOBS[0].run(db, clock.now())).toBe(5);
  const left = async (table, column) =>
    (await db.selectFrom(table).select(column).orderBy(column).execute()).map((row) => row[column]);
  expect([await left("webhook_delivery_log", "sequence"), await left("price_alerts", "target_price")]).toEqual([
    [0, 3],
    [1, 2, 4],
  ]);
  expect(await left("webhook_outbox", "id")).toEqual(["3"]);
});
