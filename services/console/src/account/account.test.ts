import { http, ManualClock, pricedNode, testNode, testShop } from "@tickwell/testing";
import { expect, test } from "vitest";

const caller =
  (node, { token }) =>
  (method, path, json) =>
    http(`${node.url}/api/v1/account${path}`, { method, json, key: token });

test("an account makes up to three free keys, changes them, and acts as one with its limits", async () => {
  const clock = new ManualClock();
  const { node } = await pricedNode({}, clock);
  const login = await node.newLogin({ email: "bo@example.com" });
  const call = caller(node, login);
  const made = await Promise.all([1, 2, 3, 4].map(() => call("POST", "/keys")));
  expect(made.map(({ status }) => status).sort()).toEqual([201, 201, 201, 409]);
  const { id, api_key } = made.find(({ status }) => status === 201).body;
  expect((await call("PATCH", `/keys/${id}`, { tier: "partner" })).status).toBe(400);
  const changed = await call("PATCH", `/keys/${id}`, { name: "<b>mine</b>", scope: "prices" });
  expect(changed.body).toMatchObject({ name: "<b>mine</b>", scope: "prices", tier: "free" });

  const as = (path, init) => http(node.url + path, { key: login.token, headers: { "X-Key-Id": id }, ...init });
  const statuses = [];
  for (let n = 0; n < 6; n++) statuses.push((await as("/price?asset=BTC")).status);
  expect(statuses).toEqual([200, 200, 200, 200, 200, 429]);
  expect([(await as("/usage")).body.used, (await node.get("/usage", api_key)).status]).toEqual([5, 403]);
  expect((await node.get("/price?asset=BTC", login.token)).body.detail).toContain("X-Key-Id");

  clock.jump(5000);
  const rotated = (await call("POST", `/keys/${id}/rotate`)).body;
  const prices = [api_key, rotated.api_key].map(async (key) => (await node.get("/price?asset=BTC", key)).status);
  expect(await Promise.all(prices)).toEqual([401, 200]);

  // A stream that a login began ends with it.
  const stream = await fetch(`${node.url}/stream/prices?assets=BTC`, {
    headers: { Authorization: `Bearer ${login.token}`, "X-Key-Id": id },
  });
  const next = caller(node, await node.newLogin({ email: "bo@example.com" }));
  await as("/api/v1/auth/logout", { method: "POST" });
  clock.advance(250);
  expect(await stream.text()).toContain("its login has ended");

  expect((await next("POST", `/keys/${id}/revoke`)).body.revoked).toBe(true);
  expect((await next("GET", "/keys")).body).toMatchObject({ free_keys_left: 1, data: [{}, {}, { id }] });
  for (let n = 4; n <= 10; n++) await next("POST", `/keys/${(await next("POST", "/keys")).body.id}/revoke`);
  expect((await next("POST", "/keys")).status).toBe(429);
});

test("an account reaches what was bought under its email, and a registered key only once it is claimed", async () => {
  const shop = await testShop();
  const node = await testNode(shop.environment, shop.clock);
  const bought = await shop.buy("pro");
  const others = await shop.buy("enterprise", { email: "cy@example.com" });
  const stranger = (await http(`${node.url}/api/v1/users/register`, { json: { email: "ada@example.com" } })).body;
  await shop.buyFor(stranger.id, { type: "lrs-addon" });
  const logins = [await node.newLogin(), await node.newLogin({ email: "bo@example.com" })];
  const [ada, bo] = logins.map((login) => caller(node, login));
  const holdings = async (call) => {
    const lists = ["/keys", "/purchases", "/payments"].map(async (path) => (await call("GET", path)).body.data);
    return (await Promise.all(lists)).map((rows) => rows.map((row) => row.api_key_id ?? row.id));
  };
  expect(await holdings(ada)).toEqual(Array(3).fill([bought.keyId]));
  const actAs = async ({ token }) =>
    (await http(`${node.url}/usage`, { key: token, headers: { "X-Key-Id": stranger.id } })).status;
  expect(await actAs(logins[0])).toBe(403);

  const claim = async (call, api_key) => (await call("POST", "/keys/claim", { api_key })).status;
  expect(await claim(bo, ` ${stranger.api_key}\n`)).toBe(200);
  expect([await holdings(bo), await actAs(logins[1])]).toEqual([Array(3).fill([stranger.id]), 200]);
  const refused = [stranger.api_key, others.receipt.api_key, "tw_0"].map((key) => claim(ada, key));
  expect([await claim(bo, stranger.api_key), ...(await Promise.all(refused))]).toEqual([200, 409, 409, 400]);
  expect(await holdings(ada)).toEqual(Array(3).fill([bought.keyId]));
});
