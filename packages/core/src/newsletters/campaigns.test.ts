import {
  ADMIN_KEY,
  eventually,
  serve,
  silentLog,
  testChanges,
  testDatabase,
  testInbox,
  testMailer,
  testQueue,
} from "@tickwell/testing";
import { expect, onTestFinished, test } from "vitest";
import { systemClock } from "../clock/index.ts";
import { sql } from "../db/index.ts";
import { enqueueMail } from "../mail/index.ts";
import { addressHash, followFeedback, MAIL_JOBS } from "../mailer/index.ts";
import { Queue } from "../queue/index.ts";
import { Metrics } from "../telemetry/index.ts";
import { MAX_IN_FLIGHT } from "./campaigns.ts";
import { startCampaigns } from "./index.ts";

const SIZE = Number(process.env.TICKWELL_CAMPAIGN_SIZE ?? 400);
const readers = (count) => Array.from({ length: count }, (_, n) => `reader${n}@example.com`);

/** A campaign that has just been started. `got` is every address that SES took a mail for. */
async function setUp(emails, { limits, screen } = {}) {
  const database = await testDatabase();
  const { url, db } = database;
  const got = [];
  const inbox = await testInbox({
    limits,
    screen: ({ destination: { to } }) => screen?.(to[0]) ?? void got.push(to[0]),
  });
  await sql`
    WITH s AS (
      INSERT INTO newsletter_subscribers (email, email_hash, source, subscribed)
      SELECT *, 'import', true FROM unnest(${emails}::text[], ${emails.map(addressHash)}::text[]) RETURNING id
    ), n AS (
      INSERT INTO newsletters (subject, body_html, status, recipients) VALUES ('News', 'Hi', 'sending', ${emails.length}) RETURNING id
    )
    INSERT INTO newsletter_deliveries (newsletter_id, subscriber_id) SELECT n.id, s.id FROM n, s`.execute(db);

  // Real time, which can be put forward.
  let aheadMs = 0;
  const clock = { ...systemClock, now: () => Date.now() + aheadMs };
  const [metrics, feeds] = [new Metrics(), []];
  async function start() {
    const changes = await testChanges(url);
    const options = { db, changes, clock, metrics, log: silentLog, from: "news@tickwell.example", sesUrl: inbox.url };
    const running = await startCampaigns({ ...options, publicUrl: () => "https://tickwell.example" });
    onTestFinished(async () => await running[Symbol.asyncDispose]());
    feeds.push(changes);
  }
  async function later(ms) {
    aheadMs += ms;
    for (const changes of feeds) await changes.refresh("newsletters");
  }
  const campaign = () => db.selectFrom("newsletters").selectAll().executeTakeFirstOrThrow();
  const finished = () => eventually(async () => (await campaign()).status === "sent").then(campaign);
  const attempts = (outcome) => metrics.counter("newsletter_attempts_total", "Attempts", ["outcome"])(outcome).count;
  return { ...database, inbox, got, start, later, campaign, finished, attempts };
}

test("a campaign that is killed in mid-send misses nobody, and repeats only what was in flight", {
  timeout: 180_000,
}, async () => {
  let node;
  const emails = readers(SIZE);
  // As SES takes a mail, so that at least this one's answer is lost.
  const screen = () => void (got.length === SIZE / 2 && node.child.kill("SIGKILL"));
  const { url, inbox, got, start, later, campaign, finished } = await setUp(emails, { screen });
  const mail = {
    MAIL_FROM: "news@tickwell.example",
    PUBLIC_URL: "https://tickwell.example",
    AWS_ENDPOINT_URL_SES: inbox.url,
  };
  node = await serve(["console"], { env: { DATABASE_URL: url, ADMIN_KEY, ...mail } });
  await node.finished;
  expect(node.child.signalCode).toBe("SIGKILL");
  expect(await campaign()).toMatchObject({ status: "sending" });

  await later(30_000);
  await start();
  expect(await finished()).toMatchObject({ sent_count: SIZE, failed_count: 0, skipped_count: 0 });
  expect(new Set(got)).toEqual(new Set(emails));
  expect(got.length - SIZE).toBeGreaterThan(0);
  expect(got.length - SIZE).toBeLessThanOrEqual(MAX_IN_FLIGHT);
});

test("three nodes together keep within SES's rate, and other mail gets through meanwhile", async () => {
  const emails = readers(60);
  const world = await setUp(emails, { limits: { perSecond: 40, perDay: -1 } });
  const { db, inbox, got, start, finished, attempts } = world;
  await db.insertInto("application_parameters").values({ key: "newsletter_share_percent", value: "60" }).execute();
  await Promise.all([start(), start(), start(), testMailer(world, inbox.url)]);
  await eventually(() => got.length >= 25);
  await enqueueMail(db, {
    occasion: "one",
    template: "PasswordChanged",
    to: "buyer@example.com",
    lang: null,
    data: {},
  });
  expect(await finished()).toMatchObject({ sent_count: 60 });
  expect(attempts("throttled")).toBe(0);
  expect(got.toSorted()).toEqual(["buyer@example.com", ...emails].sort());
});

test("a campaign stops at its share of the day's quota, says so, and goes on when that frees", async () => {
  const limits = { perSecond: 1000, perDay: 20 };
  const { got, start, later, campaign, finished } = await setUp(readers(25), { limits });
  await start();
  await eventually(async () => (await campaign()).held_up_by);
  expect(await campaign()).toMatchObject({ sent_count: 16, held_up_by: expect.stringContaining("daily quota") });
  limits.perDay = 50;
  await later(10_000);
  expect(await finished()).toMatchObject({ sent_count: 25, held_up_by: null });
  expect(got).toHaveLength(25);
});

test("a refusal fails at once, a fault is tried again, and throttling or a pause spends no attempt", async () => {
  const faults = {
    "refused@example.com": { status: 400, code: "MessageRejected", message: "No." },
    "fault@example.com": { status: 503, code: "ServiceUnavailable", message: "Later." },
    "throttled@example.com": { status: 400, code: "Throttling", message: "Maximum sending rate exceeded." },
    "paused@example.com": { status: 400, code: "MessageRejected", message: "Sending paused for this account." },
  };
  const { db, got, start, later, finished, attempts } = await setUp([...Object.keys(faults), "a@b.invalid"], {
    screen: (to) => faults[to],
  });
  await start();
  await eventually(() => attempts("failed") && attempts("retried") && attempts("throttled") === 2);
  for (const address of Object.keys(faults)) delete faults[address];
  await later(10_000);
  expect(await finished()).toMatchObject({ sent_count: 3, failed_count: 1, skipped_count: 1 });
  expect(got.toSorted()).toEqual(["fault@example.com", "paused@example.com", "throttled@example.com"]);
  const sent = db
    .selectFrom("newsletter_deliveries")
    .select("attempts")
    .where("status", "=", "sent")
    .orderBy("attempts");
  expect(await sent.execute()).toEqual([{ attempts: 1 }, { attempts: 1 }, { attempts: 2 }]);
});

test("who has bounced, complained, left or been erased by their turn is skipped, and old rows are pruned", async () => {
  const [stay, go] = [
    ["full", "content"],
    ["hard", "angry", "left", "erased"],
  ].map((names) => names.map((name) => `${name}@example.com`));
  const { db, got, start, finished } = await setUp([...stay, ...go, "ada@bücher.example"]);
  const standIn = await testQueue();
  const queue = new Queue(standIn.url);
  const bounce = (bounceType, emailAddress) => ({
    eventType: "Bounce",
    bounce: { bounceType, bouncedRecipients: [{ emailAddress }] },
  });
  const complaint = (complaintFeedbackType, emailAddress) => ({
    notificationType: "Complaint",
    complaint: { complaintFeedbackType, complainedRecipients: [{ emailAddress }] },
  });
  const bySns = (event) => ({ Type: "Notification", Message: JSON.stringify(event) });
  for (const message of [
    { Type: "Notification", Message: "Successfully validated SNS topic for Amazon SES event publishing." },
    bySns(bounce("Permanent", "Hard@Example.com")),
    bySns(bounce("Permanent", "Ada <ada@xn--bcher-kva.example>")),
    bySns(bounce("Transient", "full@example.com")),
    complaint(null, "angry@example.com"),
    complaint("not-spam", "content@example.com"),
    null,
  ])
    await queue.send(JSON.stringify(message));
  queue.close();
  await using _feedback = followFeedback(standIn.url, { db, log: silentLog });
  await eventually(() => standIn.stats().visible + standIn.stats().inFlight === 0);
  await db
    .updateTable("newsletter_subscribers")
    .set({ subscribed: false, unsubscribed_at: new Date() })
    .where("email", "=", "left@example.com")
    .execute();
  await db.deleteFrom("newsletter_subscribers").where("email", "=", "erased@example.com").execute();

  await start();
  expect(await finished()).toMatchObject({ recipients: 7, sent_count: 2, failed_count: 0, skipped_count: 5 });
  expect(got.toSorted()).toEqual(stay.toSorted());

  await db.updateTable("newsletter_subscribers").set({ subscribed: false }).where("email", "=", stay[0]).execute();
  await MAIL_JOBS[0].run(db, Date.now() + 91 * 86_400_000);
  const kept = await db.selectFrom("newsletter_subscribers").select("email").execute();
  expect(kept).toHaveLength(5);
  expect(kept).not.toContainEqual({ email: stay[0] });
  expect(await db.selectFrom("newsletter_deliveries").selectAll().execute()).toEqual([]);
});
