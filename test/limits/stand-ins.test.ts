// The limits of the stand-ins for Stripe and SES.
import { http, ManualClock, testInbox } from "@tickwell/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { startStripe } from "../../packages/simulator/src/index.ts";
import { answerApi } from "../../packages/simulator/src/stripe/api/answer.ts";
import { emit } from "../../packages/simulator/src/stripe/events.ts";
import { openPortal } from "../../packages/simulator/src/stripe/portal.ts";
import { createSession } from "../../packages/simulator/src/stripe/sessions.ts";
import { memoryStorage } from "../../packages/simulator/src/stripe/storage.ts";
import { Store } from "../../packages/simulator/src/stripe/store.ts";
import { SECRETS } from "../../packages/simulator/src/stripe/test-support.ts";

const many = (count, item) => Array.from({ length: count }, (_, n) => item(n));
const newStore = () => new Store(memoryStorage(), new ManualClock());
const authorization = `Bearer ${SECRETS.secretKey}`;

function addProduct(store, headers) {
  const call = { method: "POST", path: "/v1/products", form: new URLSearchParams("name=Pro") };
  return JSON.parse(answerApi(store, { ...call, headers: { authorization, ...headers } }, SECRETS).body);
}

test("Stripe's takes a request of 256 KiB", async () => {
  const stripe = await startStripe({ ...SECRETS, clock: new ManualClock() });
  onTestFinished(() => stripe.close());
  const post = async (bytes) =>
    (
      await http(`${stripe.url}/v1/products`, {
        method: "POST",
        headers: { authorization },
        body: "name=Pro".padEnd(bytes, "&"),
      })
    ).status;
  expect([await post(256 * 1024), await post(256 * 1024 + 1)]).toEqual([200, 413]);
});

test("Stripe's holds 20,000 objects", () => {
  const store = newStore();
  many(19_999, (n) => store.add("product", {}, `prod_${n}`));
  expect(addProduct(store).name).toBe("Pro");
  expect(() => addProduct(store)).toThrow("is full");
});

test("Stripe's keeps 10,000 events", () => {
  const store = newStore();
  const product = store.add("product", {});
  const oldestAfter = (count) => {
    many(count, () => emit(store, `after ${store.events.length}`, product));
    return [store.events.length, store.events[0].type];
  };
  expect([oldestAfter(10_000), oldestAfter(1)]).toEqual([
    [10_000, "after 0"],
    [10_000, "after 1"],
  ]);
});

test("Stripe's keeps 1,000 each of unfinished checkouts, portal sessions and idempotency keys", () => {
  const items = (store) => [{ price: store.add("price", {}, "price_1").id, unit_amount: 1, quantity: 1 }];
  for (const add of [
    (store) => createSession(store, items(store), { mode: "payment" }),
    (store) => openPortal(store, { id: "bpc_1", active: true }, {}),
  ]) {
    const store = newStore();
    const [first, second] = many(1000, () => add(store));
    expect(store.find(first.id)).toBe(first);
    add(store);
    expect([store.find(first.id), store.find(second.id)]).toEqual([undefined, second]);
  }

  const store = newStore();
  const idOf = (n) => addProduct(store, { "idempotency-key": `key ${n}` }).id;
  const [first, second] = many(1000, idOf);
  expect(idOf(0)).toBe(first);
  idOf(1000);
  expect(idOf(1)).toBe(second);
  expect(idOf(0)).not.toBe(first);
});

async function mail(inbox, recipients, bytes = 0) {
  const form = new URLSearchParams([
    ["Action", "SendEmail"],
    ["Source", "pay@example.com"],
    ["Message.Subject.Data", "Hello"],
    ...many(recipients, (n) => [`Destination.ToAddresses.member.${n + 1}`, `ada${n}@example.com`]),
    ["Message.Body.Text.Data", "Hi"],
  ]);
  const headers = { Authorization: "AWS4-HMAC-SHA256" };
  const { status, text } = await http(inbox.url, { method: "POST", headers, body: `${form}`.padEnd(bytes, "i") });
  return status === 200 ? "taken" : /<Code>(\w+)/.exec(text)[1];
}

test("the inbox takes a request of 1 MiB", async () => {
  const inbox = await testInbox();
  expect([await mail(inbox, 1, 2 ** 20), await mail(inbox, 1, 2 ** 20 + 1)]).toEqual([
    "taken",
    "InvalidParameterValue",
  ]);
});

test("the inbox takes 1,000 recipients a second", async () => {
  const inbox = await testInbox();
  const startMs = Math.ceil(performance.now());
  const now = vi.spyOn(performance, "now").mockReturnValue(startMs);
  for (const recipients of [...many(19, () => 50), 49]) await mail(inbox, recipients);
  const outcomes = [];
  for (const afterMs of [0, 0, 999, 1000]) {
    now.mockReturnValue(startMs + afterMs);
    outcomes.push(await mail(inbox, 1));
  }
  now.mockRestore();
  expect(outcomes).toEqual(["taken", "Throttling", "Throttling", "taken"]);
});
