import { once } from "node:events";
import { createServer } from "node:http";
import { ManualClock, testDatabase, testInbox, testMailer } from "@tickwell/testing";
import { expect, onTestFinished, test } from "vitest";
import { sql } from "../db/index.ts";
import { createKey, findKeyBySecret, openHandover, redeemKeyLink } from "../keys/index.ts";
import { enqueueMail } from "../mail/index.ts";
import { createLogger, Metrics } from "../telemetry/index.ts";
import { claimMail } from "./attempts.ts";
import { MAIL_JOBS, suppress } from "./index.ts";

const DAY_MS = 86_400_000;
const THROTTLED = { status: 400, code: "Throttling", message: "Maximum sending rate exceeded." };
const payment = { name: "Ada", amount: 2900, currency: "usd", recurring: true, transaction_id: "t1" };

async function setUp() {
  const database = await testDatabase();
  const { db } = database;
  const [inbox, clock, metrics, logged] = [await testInbox(), new ManualClock(), new Metrics(), []];
  const log = createLogger("trace", { write: (line) => logged.push(line) });
  const start = (options = {}) => testMailer(database, inbox.url, { clock, log, metrics, ...options });
  const donate = (to = "ada@example.com", tx = db) =>
    enqueueMail(tx, { occasion: to, template: "DonationReceipt", to, lang: null, data: payment });
  const rows = () => db.selectFrom("mail_outbox").selectAll().orderBy("created_at").execute();
  const tally = metrics.counter("mail_attempts_total", "Attempts", ["outcome"]);
  const until = (outcome, count) => expect.poll(() => tally(outcome).count).toBe(count);
  async function buy() {
    const key = await createKey(db, "ada@example.com", { tier: "pro" });
    await openHandover(db, key, "a secret", clock.now());
    const data = { ...payment, plan: "Pro", key_prefix: key.key_prefix, new_key_id: key.id };
    await enqueueMail(db, { occasion: key.id, template: "SubscriptionReceipt", to: key.email, lang: "en", data });
    return key;
  }
  return { db, inbox, clock, logged, start, donate, buy, rows, until };
}

/** A server in SES's place that reads each request, and leaves the answer to `answer`. */
async function brokenSes(answer) {
  const server = createServer(async (request, response) => {
    answer(new URLSearchParams(Buffer.concat(await request.toArray()).toString()), response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

test("mail leaves when its transaction commits, without waiting for a timer, and an occasion has one", async () => {
  const { db, inbox, start, donate, rows, until } = await setUp();
  await donate("early@example.com");
  await start();
  await until("sent", 1);
  const undone = db.transaction().execute(async (tx) => {
    await donate("undone@example.com", tx);
    throw new Error("rolled back");
  });
  await expect(undone).rejects.toThrow("rolled back");
  await donate("early@example.com");
  await donate("late@example.com");
  await until("sent", 2);
  expect(inbox.mails().map((mail) => mail.destination.to)).toEqual([["early@example.com"], ["late@example.com"]]);
  expect(await rows()).toMatchObject(Array(2).fill({ status: "sent", attempts: 1 }));
});

test("three nodes send each of forty mails once", async () => {
  const { inbox, start, donate, until } = await setUp();
  const recipients = Array.from({ length: 40 }, (_, n) => `buyer${n}@example.com`);
  await Promise.all([start(), start(), start()]);
  await Promise.all(recipients.map((to) => donate(to)));
  await until("sent", 40);
  expect(inbox.mails().map((mail) => mail.destination.to[0])).toEqual(expect.arrayContaining(recipients));
  expect(inbox.mails()).toHaveLength(40);
});

test("a receipt's link issues the key afresh, and is in no table and no log", async () => {
  const { db, inbox, clock, logged, start, buy, until } = await setUp();
  const key = await buy();
  await start();
  await until("sent", 1);
  const { html, text } = inbox.mails()[0].body;
  const [link, token] = /https:\/\/tickwell\.example\/app\/key#token=(\S+)/.exec(text);
  expect(html).toContain(`href="${link}"`);
  expect(html + text).not.toContain(key.api_key);
  const stored = await sql`SELECT * FROM mail_outbox, key_handovers`.execute(db);
  expect(JSON.stringify([stored.rows, logged])).not.toContain(token);
  const { api_key } = await redeemKeyLink(db, token, clock.now());
  expect(await findKeyBySecret(db, api_key)).toMatchObject({ id: key.id });
});

test("a receipt whose link has already ended goes without it", async () => {
  const { inbox, clock, start, buy, until } = await setUp();
  await buy();
  clock.jump(7 * DAY_MS);
  await start();
  await until("sent", 1);
  expect(inbox.mails()[0].body.text).toContain("$29.00");
  expect(inbox.mails()[0].body.text).not.toMatch(/token|Missed your key/);
});

test("a mail gets eight attempts over 34 hours, whose first link outlives them and reaches no log", async () => {
  const { db, clock, logged, start, buy, rows, until } = await setUp();
  const tokens = [];
  const sesUrl = await brokenSes((form, response) => {
    const [link, token] = /\S+token=(\S+)/.exec(form.get("Message.Body.Text.Data"));
    tokens.push(token);
    const error = `<Error><Code>InternalFailure</Code><Message>Choked on ${link}</Message></Error>`;
    response.writeHead(500).end(`<ErrorResponse>${error}</ErrorResponse>`);
  });
  await buy();
  await start({ sesUrl });
  for (const [before, seconds] of [10, 60, 300, 1800, 7200, 28_800, 86_400].entries()) {
    await until("retried", before + 1);
    expect((await rows())[0].next_attempt_at - clock.now()).toBe(seconds * 1000);
    expect(await claimMail(db, clock.now() + seconds * 1000 - 1)).toBeUndefined();
    clock.jump(seconds * 1000);
    clock.advance(0);
  }
  await until("failed", 1);
  const [row] = await rows();
  expect(row).toMatchObject({ status: "failed", attempts: 8, last_error: expect.stringContaining("Choked on") });
  expect(tokens).toHaveLength(8);
  expect(logged).toHaveLength(8);
  expect(tokens.filter((token) => JSON.stringify([row, logged]).includes(token))).toEqual([]);
  expect(await redeemKeyLink(db, tokens[0], clock.now())).toMatchObject({ tier: "pro" });
});

test.each([
  THROTTLED,
  { status: 503, code: "ServiceUnavailable", message: "Down" },
  { status: 400, code: "MessageRejected", message: "Email address is not verified." },
  { status: 400, code: "MessageRejected", message: "Sending paused for this account." },
])("after $code the rest of the outbox waits, and all of it is sent later", async (fault) => {
  const { inbox, clock, start, donate, rows, until } = await setUp();
  inbox.setFault(fault);
  for (const name of ["a", "b", "c"]) await donate(`${name}@example.com`);
  await start();
  await until("retried", 1);
  expect(await rows()).toMatchObject([{ attempts: 1, last_error: fault.message }, { attempts: 0 }, { attempts: 0 }]);
  inbox.setFault();
  clock.advance(10_000);
  await until("sent", 3);
  expect(await rows()).toMatchObject(Array(3).fill({ status: "sent", last_error: null }));
});

test("a mail that can never be sent ends at once, says why, and holds up no other", async () => {
  const { inbox, start, donate, rows, until } = await setUp();
  const recipients = ["a@nodot", "zoë@example.com", "a@example.com\r\nBcc: b@example.com", "a@Tickwell.INVALID."];
  for (const to of [...recipients, " ada@bücher.example "]) await donate(to);
  await start();
  await until("sent", 1);
  expect((await rows()).map((row) => [row.status, row.attempts, row.last_error])).toEqual([
    ["failed", 1, "Illegal address"],
    ["failed", 1, expect.stringContaining("plain ASCII")],
    ["failed", 1, expect.stringContaining("not one address")],
    ["failed", 1, expect.stringContaining(".invalid")],
    ["sent", 1, null],
  ]);
  expect(inbox.mails()).toMatchObject([{ destination: { to: ["ada@xn--bcher-kva.example"] } }]);
});

test("an address that bounced gets only receipts, and one that complained or was erased gets all", async () => {
  const { db, inbox, start, donate, rows, until } = await setUp();
  const data = { ticket_id: crypto.randomUUID(), number: "T-1", news: "opened", reply: null };
  for (const reason of ["bounced", "complained", "erased"]) {
    await suppress(db, `${reason}@example.com`, reason);
    await enqueueMail(db, {
      occasion: reason,
      template: "TicketUpdate",
      to: `${reason}@Example.com`,
      lang: null,
      data,
    });
  }
  await donate("bounced@example.com");
  await start();
  await until("sent", 3);
  expect((await rows()).map((row) => row.last_error)).toEqual(["The address bounced.", null, null, null]);
  expect(inbox.mails()).toHaveLength(3);
});

test("mail that a dead node had claimed is sent by another, unless that was its last attempt", async () => {
  const { db, inbox, clock, start, donate, rows, until } = await setUp();
  await donate("last@example.com");
  await db.updateTable("mail_outbox").set({ attempts: 7 }).execute();
  await donate("first@example.com");
  await Promise.all([claimMail(db, clock.now()), claimMail(db, clock.now())]);
  await donate("free@example.com");
  await start();
  await until("sent", 1);
  clock.advance(120_000);
  await until("sent", 2);
  expect(inbox.mails().map((mail) => mail.destination.to[0])).toEqual(["free@example.com", "first@example.com"]);
  expect((await rows())[0]).toMatchObject({ status: "failed", last_error: "Its last attempt was cut off." });
});

test("a stop cuts off a send that hangs, and the mail stays in the outbox", async () => {
  const { clock, start, donate, rows } = await setUp();
  const asked = Promise.withResolvers();
  await donate();
  const mailer = await start({ sesUrl: await brokenSes(asked.resolve) });
  await asked.promise;
  const stopped = mailer[Symbol.asyncDispose]();
  clock.advance(3000);
  await stopped;
  expect(await rows()).toMatchObject([{ status: "pending", attempts: 1 }]);
});

test("a template that this node does not know is left for a newer one", async () => {
  const { db, start, rows, until } = await setUp();
  await enqueueMail(db, { occasion: "x", template: "Welcome", to: "ada@example.com", lang: "en", data: {} });
  await start();
  await until("retried", 1);
  expect(await rows()).toMatchObject([{ status: "pending", last_error: "There is no template called Welcome." }]);
});

test.each([
  ["pay@example.com", "pay@example.com"],
  ["<pay@example.com>", "pay@example.com"],
  ["Tickwell, Inc. <pay@example.com>", '"Tickwell, Inc." <pay@example.com>'],
  ['"The \\"Well\\"" <pay@example.com>', '"The \\"Well\\"" <pay@example.com>'],
  ["Börse <pay@example.com>", "=?UTF-8?B?QsO2cnNl?= <pay@example.com>"],
])("the sender %s is sent as %s", async (from, header) => {
  const { inbox, start, donate, until } = await setUp();
  await donate();
  await start({ from });
  await until("sent", 1);
  expect(inbox.mails()[0].from).toBe(header);
});

test("mail that waits is given up after 7 days, and rows go after 90", async () => {
  const { db, donate, rows } = await setUp();
  await donate();
  const [{ created_at }] = await rows();
  const after = async (days) => {
    await MAIL_JOBS[0].run(db, created_at.getTime() + days * DAY_MS);
    return (await rows())[0]?.status;
  };
  expect([await after(6.9), await after(7.1), await after(89.9), await after(90.1)]).toEqual([
    "pending",
    "failed",
    "failed",
    undefined,
  ]);
});
