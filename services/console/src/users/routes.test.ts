import { revokeKey } from "@tickwell/core/keys";
import { http, ManualClock, pricedNode } from "@tickwell/testing";
import { expect, test } from "vitest";

async function setUp() {
  const clock = new ManualClock();
  const priced = await pricedNode({}, clock);
  const register = (email) => http(`${priced.node.url}/api/v1/users/register`, { json: { email, tier: "partner" } });
  return { ...priced, clock, register };
}

test("an email gets one free key, which works at once and tells nothing of that email's other keys", async () => {
  const { node, register, db, clock } = await setUp();
  const { status, body } = await register(" Ada@Example.com ");
  expect([status, body]).toMatchObject([201, { email: "ada@example.com", tier: "free" }]);
  expect((await node.get("/price?asset=BTC", body.api_key)).status).toBe(200);
  const { api_key, ...profile } = body;
  expect((await node.get("/api/v1/users/me", api_key)).body).toEqual({ ...profile, is_active: true });
  expect((await node.get("/usage", api_key)).body.key_id).toBe(body.id);
  expect((await node.get("/api/v1/users/me")).status).toBe(401);

  expect((await register("ada@example.com")).body.code).toBe("conflict");
  await revokeKey(db, body.id);
  clock.jump(5000);
  expect((await register("ada@example.com")).status).toBe(201);
});

test("an address registers twice in ten seconds, and a mistyped email does not count", async () => {
  const { register, clock } = await setUp();
  const answers = [];
  for (const email of ["ada", "a@example.com", "b@example.com", "c@example.com"]) answers.push(await register(email));
  expect(answers.map(({ status }) => status)).toEqual([400, 201, 201, 429]);
  clock.jump(1000 * answers[3].headers.get("retry-after"));
  expect((await register("c@example.com")).status).toBe(201);
});

test("registration can be switched off", async () => {
  const { register, db, node } = await setUp();
  await db.insertInto("application_parameters").values({ key: "open_registration", value: "off" }).execute();
  expect((await register("a@example.com")).body).toMatchObject({ status: 403, detail: expect.stringContaining("off") });
  expect((await node.get("/public/tiers")).body.open_registration).toBe(false);
});
