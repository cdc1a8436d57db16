import { billingOf } from "@tickwell/billing/context";
import { readSettings } from "@tickwell/core/config";
import { openDatabase } from "@tickwell/core/db";
import { createLogger } from "@tickwell/core/telemetry";
import { proxyTo, testShop } from "@tickwell/testing";
import { describe, expect, onTestFinished, test } from "vitest";
import { createHandler, MAX_EVENT_BYTES } from "./index.ts";

const encoded = (body, isBase64Encoded) => ({
  isBase64Encoded,
  body: isBase64Encoded ? Buffer.from(body).toString("base64") : body,
});
const v1 = (entry, body, signature, base64 = false) => ({
  httpMethod: "POST",
  path: `/billing/${entry}`,
  headers: signature ? { "Stripe-Signature": signature } : null,
  requestContext: { identity: { sourceIp: "192.0.2.1" } },
  ...encoded(body, base64),
});
const v2 = (entry, body, signature, base64 = false) => ({
  version: "2.0",
  rawPath: `/prod/billing/${entry}/`,
  headers: { "stripe-signature": signature },
  requestContext: { http: { method: "POST", sourceIp: "192.0.2.1" } },
  ...encoded(body, base64),
});

async function lambda() {
  const lines = [];
  const log = createLogger("debug", { write: (line) => lines.push(line) });
  const shop = await testShop({ log });
  /** As a Lambda runs: on one connection of its own. */
  function instance(environment = {}) {
    const settings = readSettings({ ...shop.environment, ...environment });
    const db = openDatabase(settings.DATABASE_URL, 1);
    onTestFinished(() => db.destroy());
    const handler = createHandler(
      billingOf(async () => settings, { db, clock: shop.clock, log }),
      log,
    );
    return async (event) => {
      const { statusCode: status, headers, body } = await handler(event);
      return { status, headers, body: body && JSON.parse(body) };
    };
  }
  const completed = () =>
    shop.stripe.sign(shop.stripe.events.findLast(({ type }) => type === "checkout.session.completed"));
  return { ...shop, instance, call: instance(), completed, logged: () => lines.join("") };
}

const asking = (session_id, more) => JSON.stringify({ session_id, ...more });

test.each([
  ["1.0", v1, false],
  ["1.0 in base64", v1, true],
  ["2.0", v2, false],
  ["2.0 in base64", v2, true],
])("payload %s carries an event and a receipt", async (_name, payload, base64) => {
  const { pay, call, completed, rows } = await lambda();
  const checkout = await pay("pro", { name: "Zoë 李" });
  const { body, signature } = completed();
  expect(await call(payload("webhook", body, signature, base64))).toMatchObject({ status: 200 });
  expect(await rows("purchases")).toMatchObject([{ name: "Zoë 李" }]);

  const wish = { type: "donation", tier: "unlimited" };
  expect(await call(payload("receipt", asking(checkout, wish), undefined, base64))).toMatchObject({
    status: 200,
    headers: { "Cache-Control": "no-store" },
    body: { success: true, tier: "pro", api_key: expect.stringMatching(/^tw_/), transaction_id: expect.any(String) },
  });
});

test("twenty receipt calls and events at once, each on its own instance, make one key, transaction and mail", async () => {
  const { pay, instance, completed, rows, money, mails } = await lambda();
  const checkout = await pay("pro");
  const { body, signature } = completed();
  const events = Array.from({ length: 20 }, (_, n) =>
    n % 2 ? v2("receipt", asking(checkout)) : v2("webhook", body, signature),
  );
  const answers = await Promise.all(events.map((event) => instance()(event)));

  expect(answers.map(({ status }) => status)).toEqual(Array(20).fill(200));
  const receipts = answers.filter((answer) => answer.body.success).map((answer) => answer.body);
  expect(receipts).toEqual(Array(10).fill({ ...receipts[0], api_key: expect.stringMatching(/^tw_/) }));
  expect(new Set(receipts.map(({ api_key }) => api_key)).size).toBe(1);
  expect(await rows("api_keys")).toHaveLength(1);
  expect([await money(), await mails()]).toEqual([["subscription 2900"], ["SubscriptionReceipt"]]);
});

describe("events", () => {
  test("a wrong, missing or old signature gets one and the same 400, and changes nothing", async () => {
    const { pay, call, completed, clock, rows } = await lambda();
    await pay("pro");
    const old = completed();
    clock.advance(301_000);
    const { body, signature } = completed();
    const answers = [
      await call(v2("webhook", body)),
      await call(v2("webhook", body, "nonsense")),
      await call(v2("webhook", body, signature.replace(/.$/, "x"))),
      await call(v2("webhook", `${body} `, signature)),
      await call(v2("webhook", old.body, old.signature)),
      await call({ ...v1("webhook", "", signature), body: null }),
    ];
    expect(answers[0]).toMatchObject({ status: 400, body: { code: "invalid_request" } });
    expect(answers).toEqual(Array(6).fill(answers[0]));
    expect([await rows("api_keys"), await rows("stripe_events")]).toEqual([[], []]);

    const whileRolling = signature.replace(",", `,v1=${"0".repeat(64)},`);
    expect((await call(v2("webhook", body, whileRolling))).status).toBe(200);
  });

  test("those that are not ours get 200, and one that is no event gets 400", async () => {
    const { call, stripe, rows } = await lambda();
    const statusOf = async (event) => {
      const { body, signature } = stripe.sign(event);
      return (await call(v2("webhook", body, signature))).status;
    };
    const object = { id: "cs_other", status: "canceled", amount: 5, charge: "ch_other", payment_intent: "pi_other" };
    const types = ["customer.created", "constructor", "checkout.session.completed", "customer.subscription.deleted"];
    for (const type of [...types, "invoice.paid", "charge.refunded", "refund.failed", "charge.dispute.created"]) {
      expect([type, await statusOf({ id: `evt_${type}`, type, data: { object } })]).toEqual([type, 200]);
    }
    const ofNoCharge = { id: "re_other", charge: null };
    expect(await statusOf({ id: "evt_balance", type: "refund.failed", data: { object: ofNoCharge } })).toBe(200);
    expect([await statusOf([]), await statusOf({ id: "evt_1", type: "invoice.paid" })]).toEqual([400, 400]);
    expect(await rows("audit_log")).toEqual([]);
  });

  test("while Stripe or Postgres is down it is a 503, and the retry succeeds", async () => {
    const { pay, instance, completed, stripe, rows, url, logged } = await lambda();
    const postgres = await proxyTo(url);
    const call = instance({ DATABASE_URL: postgres.url });
    const checkout = await pay("pro");
    const { body, signature } = completed();
    const both = async () => [
      (await call(v2("webhook", body, signature))).status,
      (await call(v2("receipt", asking(checkout)))).status,
    ];

    stripe.beforeCall = (_method, path) => (path.includes("subscriptions") ? 500 : undefined);
    expect(await both()).toEqual([503, 503]);
    stripe.beforeCall = undefined;
    postgres.set("cut");
    expect(await both()).toEqual([503, 503]);
    expect(await rows("api_keys")).toEqual([]);

    postgres.set("open");
    expect(await both()).toEqual([200, 200]);
    expect(logged()).toContain("A billing call failed");
    expect(logged()).not.toMatch(new RegExp(`${checkout}|tw_\\w{16}|sk_test_shop|whsec_shop`));
  });
});

describe("the receipt", () => {
  test("is pending while unpaid", async () => {
    const { call, stripe, linkOf } = await lambda();
    const answer = await call(v1("receipt", asking(` ${stripe.open(await linkOf("pro"))}\n`)));
    expect([answer.status, answer.body]).toEqual([202, { success: false, status: "pending" }]);
  });

  test("names what is wrong with a call", async () => {
    const { call, instance } = await lambda();
    for (const body of ["", "{", "null", asking(7), asking("{CHECKOUT_SESSION_ID}"), asking("cs_../../customers")]) {
      expect(await call(v2("receipt", body))).toMatchObject({
        status: 400,
        body: { detail: expect.stringContaining("session_id") },
      });
    }
    expect((await call(v2("receipt", "x".repeat(MAX_EVENT_BYTES + 1)))).status).toBe(413);
    expect((await call(v2("other", "{}"))).status).toBe(404);
    expect((await call({})).status).toBe(404);
    expect((await call({ ...v1("receipt", ""), httpMethod: "OPTIONS" })).status).toBe(204);
    expect(await instance({ STRIPE_SECRET_KEY: undefined })(v2("receipt", asking("cs_1")))).toMatchObject({
      status: 503,
      body: { detail: expect.stringContaining("STRIPE_SECRET_KEY") },
    });
  });

  test("made-up ids stop reaching Stripe, while a purchase can still be read", async () => {
    const { call, buy } = await lambda();
    const { checkout } = await buy("pro");
    const statuses = [];
    for (let n = 0; n < 101; n++) statuses.push((await call(v2("receipt", asking(`cs_test_${n}`)))).status);
    expect(statuses).toEqual([...Array(100).fill(404), 429]);
    expect((await call(v2("receipt", asking(checkout)))).status).toBe(200);
  });
});
