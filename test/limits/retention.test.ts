// How long each kind of row is kept by default. Usage and the log of pushes are tried beside their jobs.
import { randomUUID } from "node:crypto";
import { DAY_MS, testDatabase } from "@tickwell/testing";
import { expect, test } from "vitest";
import { upkeep } from "../../packages/billing/src/jobs/upkeep.ts";
import { sql } from "../../packages/core/src/db/index.ts";
import { createKey } from "../../packages/core/src/keys/index.ts";
import { MAIL_JOBS } from "../../packages/core/src/mailer/jobs.ts";
import { VISIT_JOBS } from "../../packages/core/src/visits/jobs.ts";
import { dropOldCandles } from "../../services/market/src/candles/retention.ts";
import { runEngine } from "../../services/market/src/signals/engine.ts";
import { WEBHOOK_JOBS } from "../../services/webhook/src/jobs.ts";

test("each row is kept to the last moment of its period, and no longer", async () => {
  const { db } = await testDatabase();
  const { id } = await createKey(db, "ada@example.com", {});
  await sql`DELETE FROM tickers; INSERT INTO tickers (symbol) VALUES ('BTC')`.execute(db);
  const [mail, visits, webhooks] = [MAIL_JOBS, VISIT_JOBS, WEBHOOK_JOBS].map(([job]) => job.run);
  const at = new Date("2026-06-15");
  await db.insertInto("page_visitors").values({ visitor_id: id, seen_at: at }).execute();
  await db
    .insertInto("newsletter_subscribers")
    .values({ id, email: "ada@example.com", email_hash: "ada", source: "form", subscribed: true })
    .execute();
  await db
    .insertInto("newsletters")
    .values({ id, subject: "News", body_html: "", status: "sent", sent_at: at })
    .execute();
  // The engine runs a minute after each 5m close.
  const engine = (db, nowMs) => runEngine(db, Math.ceil(nowMs / 300_000) * 300_000 + 60_000);
  const days = (count) => count * DAY_MS;
  const wholeDays = (count) => days(count + 1) - 1;
  const letter = { template_name: "Welcome", recipient: "ada@example.com", data: "{}", created_at: at };
  const subscriber = { email: "bo@example.com", email_hash: "", source: "form", subscribed: false, created_at: at };
  const alert = {
    api_key_id: id,
    ticker: "BTC",
    condition: "gt",
    target_price: 1,
    webhook_url: "",
    host: "",
    secret: "",
  };
  const candle = { asset: "BTC", time: at, open: 1, high: 1, low: 1, close: 1, volume: 1, origin: "feed" };
  const candleDays = { "1m": 7, "5m": 90, "15m": 180, "1h": 730, "4h": 3650, "1d": 36_500 };

  for (const [job, keptMs, table, row] of [
    [mail, days(90), "mail_outbox", { ...letter, occasion: "sent", status: "sent" }],
    [mail, days(90), "newsletter_deliveries", { newsletter_id: id, subscriber_id: id, status: "sent" }],
    [mail, days(7), "mail_outbox", { ...letter, occasion: "waiting", status: "pending" }],
    [mail, days(30), "newsletter_subscribers", subscriber],
    [
      upkeep,
      days(90),
      "bound_checkouts",
      { stripe_session_id: "cs", api_key_id: id, type: "subscription", created_at: at },
    ],
    [visits, days(30), "visitor_keys", { api_key_id: id, visitor_id: id, created_at: at }],
    [visits, wholeDays(180), "page_visitors", { visitor_id: randomUUID(), seen_at: at }],
    [visits, wholeDays(180), "page_sums", { day: "2026-06-15", dimension: "page", value: "/", count: 1 }],
    [webhooks, days(30), "price_alerts", { ...alert, is_active: false, triggered_at: at }],
    [engine, days(30), "signal_readings", { time: at, asset: "BTC", profile: "mid", rejection: "stale" }],
    ...Object.entries(candleDays).map(([span, count]) => [dropOldCandles, days(count), "candles", { ...candle, span }]),
  ]) {
    await db.insertInto(table).values(row).execute();
    const unchanged = db
      .selectFrom(table)
      .selectAll()
      .where(({ and }) => and(row));
    const left = [];
    for (const ageMs of [keptMs, keptMs + 1]) {
      await job(db, at.getTime() + ageMs);
      left.push((await unchanged.execute()).length);
    }
    expect.soft(left, `${table}, ${keptMs / DAY_MS} days`).toEqual([1, 0]);
  }
});
