import { sql } from "@tickwell/core/db";
import { consoleNode } from "@tickwell/testing";
import { expect, test } from "vitest";

const monthsAgo = (count) => {
  const now = new Date();
  return new Date(Date.UTC(now.getUTCFullYear(), now.getUTCMonth() - count)).toISOString().slice(0, 7);
};

test("customers are found with their keys, use and purchases, and revenue is summed by currency", async () => {
  const { db, admin } = await consoleNode();
  const get = async (path) => (await admin("GET", path)).body;
  const newKey = async (email, terms) => (await admin("POST", "/keys", { email, ...terms })).body;
  const pro = await newKey("ada@example.com", { tier: "pro", rate_limit_qps: 7 });
  const old = await newKey("ada@example.com", { tier: "free" });
  const other = await newKey("gr_ce@example.org", { tier: "enterprise" });
  await admin("POST", `/keys/${old.id}/revoke`);
  await sql`INSERT INTO key_usage VALUES (${pro.id}, ${`${monthsAgo(0)}-01`}, 40), (${old.id}, ${`${monthsAgo(0)}-01`}, 2),
    (${pro.id}, ${`${monthsAgo(1)}-01`}, 900)`.execute(db);

  const emails = async (search) =>
    (await get(`/customers?${new URLSearchParams({ search })}`)).data.map((one) => one.email);
  expect(await emails("")).toEqual([other.email, pro.email]);
  for (const typed of [" ADA@ ", pro.key_prefix, old.id]) expect(await emails(typed)).toEqual([pro.email]);
  expect([await emails("_"), await emails("%")]).toEqual([[other.email], []]);
  const first = await get("/customers?limit=1");
  const { data, next_cursor } = await get(`/customers?limit=1&cursor=${first.next_cursor}`);
  expect([data, next_cursor]).toMatchObject([[{ email: pro.email, active_keys: 1, tiers: ["pro"], used: 42 }], null]);
  const [ada, grace] = [data[0], first.data[0]];

  let serial = 0;
  async function buy(customer, purchase, payments) {
    const fixed = { stripe_session_id: `cs_${++serial}`, made_key: false, stripe_price_id: "price_1" };
    const { id: purchase_id, tier } = await db
      .insertInto("purchases")
      .values({ ...fixed, user_id: customer.id, email: customer.email, ...purchase })
      .returningAll()
      .executeTakeFirstOrThrow();
    for (const [created_at, amount, currency, type = purchase.type] of payments) {
      const row = { purchase_id, user_id: customer.id, tier, recurring: true, stripe_id: `in_${++serial}` };
      await db
        .insertInto("transactions")
        .values({ ...row, created_at, amount, currency, type })
        .execute();
    }
  }
  const start = (count) => new Date(`${monthsAgo(count)}-01`);
  const plan = (tier, id) => ({ type: "subscription", tier, stripe_subscription_id: id });
  await buy(ada, { ...plan("pro", "sub_1"), api_key_id: pro.id, cancel_at: new Date() }, [
    [new Date(start(2) - 1), 2900, "usd"],
    [new Date(start(0) - 1), 2900, "usd"],
    [start(0), -1000, "usd", "refund"],
  ]);
  await buy(ada, { type: "donation" }, [[start(2), 500, "usd"]]);
  await buy(grace, { ...plan("enterprise", "sub_2"), status: "past_due" }, [[start(1), 15_000, "jpy"]]);
  await buy(grace, { ...plan("pro", "sub_3"), status: "canceled" }, []);

  expect(await get(`/customers/${ada.id}`)).toMatchObject({
    keys: [
      { id: pro.id, used: 40, rate_limit_qps: 7, own_limits: { rate_limit_qps: 7, query_limit: null } },
      { id: old.id, used: 2, revoked: true },
    ],
    purchases: [{ type: "donation" }, { tier: "pro", api_key_id: pro.id }],
    paid: [{ currency: "usd", net: 5300 }],
  });

  expect(await get("/revenue?months=3")).toMatchObject({
    months: [2, 1, 0].map(monthsAgo),
    currencies: [
      { currency: "jpy", net: 15_000, by_month: [{ net: 0 }, { net: 15_000 }, { net: 0 }] },
      {
        ...{ currency: "usd", gross: 3400, returned: 1000, net: 2400 },
        by_month: [{ net: 500 }, { net: 2900 }, { gross: 0, returned: 1000, net: -1000 }],
        by_type: [
          { type: "subscription", net: 1900 },
          { type: "donation", net: 500 },
        ],
        by_tier: [{ tier: "pro", gross: 2900, net: 1900 }],
      },
    ],
    subscriptions: [
      { tier: "pro", active: 1, ending: 1, behind: 0 },
      { tier: "enterprise", active: 0, ending: 0, behind: 1 },
    ],
  });
  const page = await get("/transactions?limit=3");
  const rest = await get(`/transactions?cursor=${page.next_cursor}`);
  expect([...page.data, ...rest.data].map(({ amount }) => amount)).toEqual([-1000, 2900, 15_000, 500, 2900]);
  expect((await get(`/transactions?customer_id=${grace.id}`)).data).toMatchObject([{ email: grace.email }]);

  const bad = [
    "/customers/x",
    "/customers?cursor=x",
    "/customers?search=%00",
    "/revenue?months=0",
    "/transactions?customer_id=x",
  ];
  expect(await Promise.all(bad.map(async (path) => (await admin("GET", path)).status))).toEqual([
    404, 400, 400, 400, 400,
  ]);
});
