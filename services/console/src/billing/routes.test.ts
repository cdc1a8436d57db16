import { mintKeyLink } from "@tickwell/core/keys";
import { ADMIN_KEY, DAY_MS, eventually, http, SHOP_URL, testNode, testShop, udpClient } from "@tickwell/testing";
import { describe, expect, test } from "vitest";

async function shopWithNode(environment = {}) {
  const shop = await testShop();
  const node = await testNode({ ...shop.environment, ...environment }, shop.clock);
  const post = (path, json, key) => http(node.url + path, { json, key });
  const visit = (query) => http(`${node.url}/checkout?${query}`, { redirect: "manual" });
  const admin = (method, path, json) =>
    http(`${node.url}/admin/payment-links${path}`, { method, json, headers: { "X-Admin-Key": ADMIN_KEY } });
  return { ...shop, node, post, visit, admin };
}

test("/public/tiers lists what is for sale, with where to buy it", async () => {
  const { node } = await shopWithNode();
  const { body, headers } = await node.get("/public/tiers");
  expect(headers.get("access-control-allow-origin")).toBe("*");
  expect(body.data.map(({ tier }) => tier).join(" ")).toBe(
    "free pro enterprise unlimited lifetime webhook_starter webhook_standard webhook_professional webhook_enterprise",
  );
  expect(body.data.slice(0, 2)).toMatchObject([
    { checkout_url: null },
    {
      query_limit: 50_000,
      price: { amount: 2900, currency: "usd", interval: "month" },
      checkout_url: "/checkout?type=subscription&tier=pro",
    },
  ]);
});

describe("/checkout", () => {
  test("redirects to the payment link, however the tier is typed, and counts the visit", async () => {
    const { visit, linkOf, admin } = await shopWithNode();
    for (const [query, tier] of [
      ["type=subscription&tier=pro", "pro"],
      ["tier=%20PRO", "pro"],
      ["tier=Webhook+Starter", "webhook_starter"],
      ["type=donation", "once"],
      ["type=donation&tier=monthly", "monthly"],
    ]) {
      const { status, headers } = await visit(query);
      expect([status, headers.get("location")]).toEqual([302, await linkOf(tier)]);
    }
    expect((await visit("tier=pro&locale=pt-BR")).headers.get("location")).toMatch(/\?locale=pt-BR$/);
    expect((await admin("GET", "")).body.data[0]).toMatchObject({ tier: "pro", click_count: 3 });
  });

  test.each([
    ["tier=gold", "tier must be one of pro, enterprise"],
    ["tier=partner", "tier must be one of"],
    ["tier=pro%00", "tier must be one of"],
    ["type=gift", "type must be one of"],
    ["type=lrs-addon", "POST /billing/checkout"],
  ])("refuses %s", async (query, words) => {
    const { visit } = await shopWithNode();
    expect((await visit(query)).body).toMatchObject({ status: 400, detail: expect.stringContaining(words) });
  });
});

test("an admin switches a link off, which set-up respects, and replaces it with their own", async () => {
  const { admin, visit, node, setUp, rows } = await shopWithNode();
  expect((await node.get("/admin/payment-links")).status).toBe(401);
  const [{ id }] = (await admin("GET", "")).body.data;
  expect((await admin("PATCH", `/${id}`, { enabled: false })).body).toMatchObject({ id, enabled: false });
  await setUp();
  expect((await visit("tier=pro")).status).toBe(404);
  expect((await node.get("/public/tiers")).body.data[1]).toMatchObject({ tier: "pro", checkout_url: null });

  const own = { link_type: "subscription", tier: "pro", stripe_url: "https://buy.stripe.com/own" };
  expect((await admin("POST", "", own)).status).toBe(409);
  expect((await admin("PATCH", `/${id}`, { stripe_url: "javascript:alert(1)" })).status).toBe(400);
  expect((await admin("PATCH", `/${id}`, { notes: "a\0" })).status).toBe(400);
  expect([(await admin("DELETE", `/${id}`)).status, (await admin("DELETE", `/${id}`)).status]).toEqual([200, 404]);
  expect((await admin("POST", "", own)).status).toBe(201);
  await setUp();
  expect((await visit("tier=pro")).headers.get("location")).toBe(own.stripe_url);
  expect(await rows("audit_log")).toHaveLength(3);
});

test("/billing/checkout upgrades the key that calls it, and /billing/portal opens its customer's portal", async () => {
  const { node, post, stripe } = await shopWithNode();
  const { api_key: key } = await node.newKey({ tier: "free" });
  const order = { type: "subscription", tier: "pro" };
  expect((await post("/billing/checkout", order)).status).toBe(401);
  expect((await post("/billing/checkout", order, (await node.newKey({ scope: "prices" })).api_key)).status).toBe(403);
  expect((await post("/billing/portal", {}, key)).status).toBe(409);

  const checkout = stripe.pay((await post("/billing/checkout", order, key)).body.url, { email: "other@example.com" });
  expect(stripe.session(checkout).success_url).toContain(`${SHOP_URL}/app/thanks`);
  expect((await post("/billing/receipt", { session_id: checkout })).body).toMatchObject({ tier: "pro", api_key: null });
  expect((await node.get("/usage", key)).body).toMatchObject({ tier: "pro", query_limit: 50_000 });
  expect((await post("/billing/checkout", order, key)).body).toMatchObject({ status: 409, code: "conflict" });
  expect((await http((await post("/billing/portal", {}, key)).body.url)).text).toContain("Tickwell Pro");

  stripe.beforeCall = () => 500;
  expect((await post("/billing/checkout", { type: "lrs-addon" }, key)).body).toMatchObject({ code: "unavailable" });
});

test("the receipt's link issues a key once, and dies at a key's first use", async () => {
  const { node, post, buy, db, clock } = await shopWithNode();
  const [unseen, used] = [await buy("pro"), await buy("pro")];
  const [token, late] = await Promise.all([unseen, used].map(({ keyId }) => mintKeyLink(db, keyId, clock.now())));
  const { body } = await post("/billing/reissue", { token });
  expect((await node.get("/usage", body.api_key)).body).toMatchObject({ key_id: unseen.keyId, tier: "pro" });
  expect((await node.get("/usage", unseen.receipt.api_key)).status).toBe(401);
  expect((await post("/billing/reissue", { token })).status).toBe(404);

  expect((await node.get("/usage", used.receipt.api_key)).status).toBe(200);
  await eventually(async () => (await mintKeyLink(db, used.keyId, clock.now())) === undefined);
  expect((await post("/billing/reissue", { token: late })).status).toBe(404);
});

test("after the grace period another node answers 402 on every transport, until the invoice is paid", async () => {
  const { node, environment, stripe, clock, buy, post } = await shopWithNode();
  const other = await testNode(environment, clock);
  const { subscription, receipt } = await buy("pro");
  const key = receipt.api_key;
  async function announce(action) {
    const from = stripe.events.length;
    action();
    for (const { body, signature } of stripe.events.slice(from).map(stripe.sign)) {
      await http(`${node.url}/billing/webhook`, { method: "POST", body, headers: { "Stripe-Signature": signature } });
    }
  }
  // The clock stands still while it waits, so only the notification can have told it.
  const hears = (status) =>
    eventually(async () => (await other.get("/usage", key)).body.subscription_status === status);
  const blocked = async () =>
    [
      await other.get("/price?asset=BTC", key),
      await other.get("/prices?assets=BTC", key),
      await other.get("/reports/summary", key),
      await udpClient(other.udpPort).ask({ api_key: key, asset: "BTC", id: "long enough to answer" }),
      await udpClient(other.reports.udpPort).ask({ api_key: key, report: "summary", id: "long enough to answer" }),
    ].map(({ status }) => status === 402);

  await announce(() => stripe.renew(subscription, "failed"));
  await hears("past_due");
  clock.jump(7 * DAY_MS - 1);
  expect(await blocked()).toEqual(Array(5).fill(false));
  clock.jump(1);
  expect(await blocked()).toEqual(Array(5).fill(true));
  expect((await post("/billing/portal", {}, key)).status).toBe(200);

  await announce(() => stripe.retry(subscription, "paid"));
  await hears("active");
  expect(await blocked()).toEqual(Array(5).fill(false));
});

test("an event may be larger than other bodies, up to its own limit", async () => {
  const { node, stripe } = await shopWithNode();
  const send = (length) => {
    const { body, signature } = stripe.sign({ id: "evt_1", type: "other", padding: "é".repeat(length) });
    return http(`${node.url}/billing/webhook`, { method: "POST", body, headers: { "Stripe-Signature": signature } });
  };
  expect((await send(200_000)).status).toBe(200);
  expect((await send(600_000)).body).toMatchObject({ code: "too_large", detail: expect.stringContaining("1048576") });
});
