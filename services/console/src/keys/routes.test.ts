import { ADMIN_KEY, http, pricedNode } from "@tickwell/testing";
import { expect, test } from "vitest";

async function setUp() {
  const { node, key } = await pricedNode();
  const admin = (method, path, json) =>
    http(`${node.url}/admin${path}`, { method, json, headers: { "X-Admin-Key": ADMIN_KEY } });
  return { node, key, admin, priceWith: async (secret) => (await node.get("/price?asset=BTC", secret)).status };
}

test("a key is created, changed, rotated and revoked, each with effect at once", async () => {
  const { admin, priceWith } = await setUp();
  const created = await admin("POST", "/keys", {
    email: "grace@example.com",
    tier: "pro",
    query_limit: 1,
    scope: "prices",
  });
  expect(created).toMatchObject({
    status: 201,
    body: { tier: "pro", query_limit: 1, rate_limit_qps: 10, scope: "prices" },
  });
  const { id, api_key } = created.body;
  expect([await priceWith(api_key), await priceWith(api_key)]).toEqual([200, 429]);

  expect((await admin("PATCH", `/keys/${id}`, { query_limit: 3 })).body.query_limit).toBe(3);
  expect(await priceWith(api_key)).toBe(200);

  const rotated = (await admin("POST", `/keys/${id}/rotate`)).body.api_key;
  expect([await priceWith(api_key), await priceWith(rotated), await priceWith(rotated)]).toEqual([401, 200, 429]);

  for (let n = 0; n < 2; n++) expect((await admin("POST", `/keys/${id}/revoke`)).body.revoked).toBe(true);
  expect(await priceWith(rotated)).toBe(401);
  expect((await admin("POST", `/keys/${id}/rotate`)).body.code).toBe("conflict");
});

test("the list pages through every key, and shows no secret", async () => {
  const { admin, key } = await setUp();
  for (let n = 0; n < 4; n++) await admin("POST", "/keys", { email: "grace@example.com", name: `${n}` });
  const names = [];
  for (let cursor = ""; cursor !== null;) {
    const page = await admin("GET", `/keys?limit=2${cursor && `&cursor=${cursor}`}`);
    expect(page.text).not.toContain(key);
    expect(page.text).not.toMatch(/[0-9a-f]{64}/);
    names.push(...page.body.data.map((each) => each.name));
    cursor = page.body.next_cursor;
  }
  expect(names).toEqual([null, "0", "1", "2", "3"]);
  expect((await admin("GET", "/keys?email=GRACE@example.com")).body.data).toHaveLength(4);
});

test("bad input is refused with its cause, and creates nothing", async () => {
  const { admin } = await setUp();
  const email = "grace@example.com";
  const cases = [
    [{}, /email/],
    [{ email: "grace" }, /email must be/],
    [{ email: "a\0@example.com" }, /email must be/],
    [{ email, tier: "gold" }, /tier must be one of .*pro/],
    [{ email, query_limit: -1 }, /query_limit must be >= 0/],
    [{ email, burst_limit: 1.5 }, /burst_limit must be integer/],
    [{ email, rate_limit_qps: 1e10 }, /rate_limit_qps must be <=/],
    [{ email, scope: "root" }, /scope must be one of full, prices/],
    [{ email, name: "a\0b" }, /one line/],
    [{ email, qps: 5 }, /unknown field, "qps"/],
  ];
  for (const [body, cause] of cases) {
    expect((await admin("POST", "/keys", body)).body).toMatchObject({
      status: 400,
      detail: expect.stringMatching(cause),
    });
  }
  expect((await admin("GET", "/keys")).body.data).toHaveLength(1);
  for (const id of ["nope", crypto.randomUUID()]) expect((await admin("POST", `/keys/${id}/revoke`)).status).toBe(404);
});

test("no route opens without the admin key", async () => {
  const { node, key } = await setUp();
  const routes = [
    "GET /keys",
    "POST /keys",
    "GET /keys/x",
    "PATCH /keys/x",
    "POST /keys/x/revoke",
    "POST /keys/x/rotate/",
  ];
  for (const [method, path] of routes.map((route) => route.split(" "))) {
    for (const headers of [{}, { "X-Admin-Key": "" }, { "X-Admin-Key": key }, { "X-Admin-Key": `${ADMIN_KEY}x` }]) {
      expect((await http(`${node.url}/admin${path}`, { method, headers, key })).body.code).toBe("unauthenticated");
    }
  }
});
