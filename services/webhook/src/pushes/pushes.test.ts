import { sql } from "@tickwell/core/db";
import { revokeKey, updateKey } from "@tickwell/core/keys";
import {
  eventually,
  httpReceiver,
  metricSum,
  sequencesOf,
  subscribe,
  testEngine,
  testInbox,
  testMailer,
  udpReceiver,
  verifies,
} from "@tickwell/testing";
import { expect, test } from "vitest";

const pushesOf = (receiver) => receiver.ofType("prices.updated");
const gapsOf = (receiver) => {
  const times = pushesOf(receiver).map(({ event }) => Date.parse(event.timestamp));
  return times.slice(1).map((time, n) => time - times[n]);
};

test("an endpoint gets only its token until it is verified, and then a numbered push every interval", async () => {
  const { customer, pass } = await testEngine();
  const { call } = await customer("webhook_enterprise");
  const receiver = await httpReceiver("hooks.example.com");
  const configuration = {
    delivery_method: "https",
    https_url: `${receiver.url}?t=1`,
    assets: ["btc", "ETH-USD", "XBT", "PEPE"],
  };
  const { body, text } = await call("POST", "/webhook/configure", configuration);
  expect(body).toMatchObject({ status: "pending_verification", secret: expect.stringMatching(/^whsec_/) });

  await pass(7);
  expect(receiver.received.map(({ event }) => event.type)).toEqual(["webhook.verification"]);
  const { token } = receiver.received[0].event.data;
  expect(text).not.toContain(token);
  expect((await call("POST", "/webhook/test")).status).toBe(409);
  expect((await call("POST", "/webhook/verify", { token: ` ${token}\n` })).body.status).toBe("active");
  expect((await call("POST", "/webhook/verify", { token })).status).toBe(200);

  await pass(14);
  expect(sequencesOf(receiver).slice(0, 4)).toEqual([1, 2, 3, 4]);
  expect(gapsOf(receiver).slice(1, 3)).toEqual([3000, 3000]);
  expect(pushesOf(receiver)[0].event.data).toMatchObject({
    prices: [
      { asset: "BTC", price: 65_000.5, source: "coinbase-ws" },
      { asset: "ETH", price: 1900 },
    ],
  });
  expect(receiver.received.every((one) => verifies(one, body.secret) && one.path === "/hook?t=1")).toBe(true);
  expect(new Set(receiver.received.map(({ id }) => id)).size).toBe(receiver.received.length);
  expect(receiver.connections.opened).toBe(1);
  expect((await call("GET", "/usage")).body.used).toBe(0);
});

test("the reference library verifies HTTPS and UDP before, during and after a rotation", async () => {
  const { customer, pass, db, clock, node } = await testEngine();
  const { call } = await customer("webhook_enterprise");
  const receivers = [await httpReceiver("hooks.example.com"), await udpReceiver()];
  const where = { https_url: receivers[0].url, udp_host: "hooks.example.com", udp_port: receivers[1].port };
  const first = await subscribe(call, { delivery_method: "both", ...where }, ...receivers);
  async function verdicts(...secrets) {
    await pass(4);
    await eventually(() => receivers.every((receiver) => pushesOf(receiver).length > 0));
    const all = receivers.flatMap(({ received }) => received.splice(0));
    return secrets.map((secret) => [...new Set(all.map((one) => verifies(one, secret)))]);
  }
  expect(await verdicts(first)).toEqual([[true]]);

  const { secret: second, previous_secret_expires_at } = (await call("POST", "/webhook/rotate-secret")).body;
  expect(Date.parse(previous_secret_expires_at) - clock.now()).toBe(86_400_000);
  const third = (await call("POST", "/webhook/rotate-secret", {})).body.secret;
  expect(await verdicts(first, second, third)).toEqual([[true], [true], [true]]);

  // The library only takes times near the real one, so the day passes in the table.
  await sql`UPDATE webhook_subscriptions SET old_secrets = jsonb_set(old_secrets, '{1,until}', ${JSON.stringify(new Date(clock.now()))})`.execute(
    db,
  );
  await node.changes.refresh("webhooks");
  expect(await verdicts(first, second, third)).toEqual([[false], [true], [true]]);

  const statuses = [];
  for (let n = 0; n < 3; n++) statuses.push((await call("POST", "/webhook/rotate-secret")).status);
  expect(statuses).toEqual([200, 200, 409]);
  const last = (await call("POST", "/webhook/rotate-secret", { overlap: false })).body.secret;
  expect(await verdicts(second, third, last)).toEqual([[false], [false], [true]]);
});

test("each endpoint has its own token, and only a changed one is verified again", async () => {
  const { customer, pass, clock } = await testEngine();
  const { call } = await customer("webhook_enterprise");
  const [https, udp] = [await httpReceiver(), await udpReceiver()];
  const both = { https_url: https.url, udp_host: "localhost", udp_port: `${udp.port}` };
  const secret = await subscribe(call, both, https);
  await pass(4);
  expect([pushesOf(https).length > 0, pushesOf(udp).length]).toEqual([true, 0]);
  const oldToken = udp.received[0].event.data.token;

  const again = (await call("POST", "/webhook/configure", both)).body;
  expect(again).toMatchObject({
    secret,
    assets: ["BTC"],
    endpoints: [{ status: "active" }, { status: "pending_verification" }],
  });
  await eventually(() => udp.received.length === 2);
  const { token } = udp.received[1].event.data;
  const stranger = await customer("webhook_enterprise");
  await subscribe(stranger.call, { https_url: `${https.url}/theirs` });
  expect((await stranger.call("POST", "/webhook/verify", { token })).status).toBe(400);
  expect((await call("POST", "/webhook/verify", { token: oldToken })).status).toBe(400);

  await subscribe(call, { ...both, https_url: `${https.url}/new` });
  https.received.length = 0;
  await pass(4);
  expect(pushesOf(https)).toEqual([]);
  clock.jump(86_400_000);
  const expired = await call("POST", "/webhook/verify", { token: udp.received.at(-1).event.data.token });
  expect([expired.status, expired.body.detail]).toEqual([400, expect.stringContaining("over a day old")]);
});

test("a failed push is not sent again: sequence shows the gap, and the log and statistics say why", async () => {
  const { customer, pass } = await testEngine();
  const { call } = await customer("webhook_enterprise");
  const receiver = await httpReceiver();
  await subscribe(call, { https_url: receiver.url }, receiver);
  receiver.answer = (response, { event }) => response.writeHead(event.data.sequence === 2 ? 500 : 204).end();
  while (pushesOf(receiver).length < 4) await pass(1);
  expect(sequencesOf(receiver)).toEqual([1, 2, 3, 4]);

  const [tested] = (await call("POST", "/webhook/test")).body.data;
  expect(tested).toMatchObject({ protocol: "https", status: "delivered", status_code: 204 });
  expect(receiver.received.at(-1).event).toMatchObject({ type: "webhook.test", data: { prices: [{ asset: "BTC" }] } });
  expect((await call("GET", "/webhook/status")).body).toMatchObject({
    status: "active",
    interval_seconds: 3,
    last_delivered_at: pushesOf(receiver)[3].event.timestamp,
    stats_24h: { total: 4, successful: 3, failed: 1 },
  });
  expect((await call("GET", "/webhook/deliveries?status=failed")).body.data).toMatchObject([
    {
      sequence: 2,
      delivery_id: pushesOf(receiver)[1].id,
      status_code: 500,
      error_message: "The receiver answered 500.",
    },
  ]);

  const paged = [];
  for (let cursor = ""; cursor !== null;) {
    const { body } = await call("GET", `/webhook/deliveries?limit=4${cursor && `&cursor=${cursor}`}`);
    paged.push(...body.data.map(({ delivery_id }) => delivery_id));
    cursor = body.next_cursor;
  }
  expect(paged).toEqual(receiver.received.map(({ id }) => id).reverse());
  expect((await (await customer("webhook_starter")).call("GET", "/webhook/deliveries")).body.data).toEqual([]);
});

test("an endpoint that keeps failing is backed off, suspended with one mail, and can be resumed", async () => {
  const { customer, pass, db, url } = await testEngine();
  await db.insertInto("application_parameters").values({ key: "webhook_suspend_after_seconds", value: "25" }).execute();
  const { call } = await customer("webhook_enterprise");
  const receiver = await httpReceiver("hooks.example.com");
  await subscribe(call, { https_url: `${receiver.url}?token=hush` }, receiver);
  receiver.answer = (response) => response.writeHead(503).end();
  const status = async () => (await call("GET", "/webhook/status")).body;

  await pass(24);
  expect(await status()).toMatchObject({
    status: "active",
    endpoints: [{ failing_since: expect.any(String) }],
    last_attempt: { status_code: 503 },
  });
  await pass(14);
  expect(sequencesOf(receiver)).toEqual([1, 2, 3, 4, 5, 7, 11]);
  await expect.poll(async () => (await status()).status).toBe("suspended");

  const inbox = await testInbox();
  await testMailer({ url, db }, inbox.url);
  await expect.poll(() => inbox.mails().length).toBe(1);
  const [mail] = inbox.mails();
  expect(mail.subject).toBe("Tickwell has stopped pushing prices to hooks.example.com");
  expect([mail.body.text.includes("The receiver answered 503."), mail.body.text.includes("hush")]).toEqual([
    true,
    false,
  ]);

  receiver.answer = (response) => response.end();
  expect((await call("POST", "/webhook/resume")).body).toMatchObject({
    status: "active",
    endpoints: [{ failing_since: null }],
  });
  await pass(6);
  const [resumed, next] = sequencesOf(receiver).slice(7);
  expect([resumed > 12, next - resumed]).toEqual([true, 1]);
});

test("one success ends a back-off, Retry-After starts one, and a 410 suspends at once", async () => {
  const { customer, pass } = await testEngine();
  const { call } = await customer("webhook_enterprise");
  const receiver = await httpReceiver();
  await subscribe(call, { https_url: receiver.url }, receiver);
  receiver.answer = (response, { event: { data } }) =>
    response
      .writeHead(
        data.sequence <= 5 || data.sequence === 8 ? 429 : 200,
        data.sequence === 8 ? { "Retry-After": "7" } : {},
      )
      .end();
  await pass(38);
  expect(sequencesOf(receiver).slice(0, 9)).toEqual([1, 2, 3, 4, 5, 7, 8, 11, 12]);
  expect((await call("GET", "/webhook/status")).body.endpoints[0].failing_since).toBe(null);

  const before = sequencesOf(receiver).length;
  receiver.answer = (response) => response.writeHead(410).end();
  await pass(7);
  expect(sequencesOf(receiver)).toHaveLength(before + 1);
  await expect.poll(async () => (await call("GET", "/webhook/status")).body.status).toBe("suspended");
});

test("a receiver that hangs delays no other on its host, and is cut off when its next push is due", async () => {
  const { customer, pass, node } = await testEngine();
  const receiver = await httpReceiver();
  const [slow, quick] = [await customer("webhook_enterprise"), await customer("webhook_enterprise")];
  await subscribe(slow.call, { https_url: `${receiver.url}/slow` }, receiver);
  await subscribe(quick.call, { https_url: `${receiver.url}/quick` }, receiver);
  receiver.answer = (response, { path }) => path.endsWith("quick") && response.end();
  await pass(14, async () => (await metricSum(node, "webhook_in_flight")) <= 1);
  const sent = pushesOf(receiver).filter(({ path }) => path.endsWith("quick"));
  expect(sent.slice(0, 4).map(({ event }) => event.data.sequence)).toEqual([1, 2, 3, 4]);
  const [failed] = (await slow.call("GET", "/webhook/deliveries")).body.data;
  expect([failed.error_message, failed.latency_ms <= 3000]).toEqual([
    expect.stringContaining("No answer came within"),
    true,
  ]);
  await expect.poll(() => receiver.connections.open).toBeLessThanOrEqual(3);
});

test("a change of plan, the end of the grace period and revocation apply at once", async () => {
  const { customer, pass, db, node, clock } = await testEngine();
  const { id, call } = await customer("webhook_starter");
  const receiver = await httpReceiver();
  await subscribe(call, { https_url: receiver.url, assets: "BTC, ETH" }, receiver);
  async function pushesAfter(change, seconds) {
    await change;
    await node.changes.refresh("keys");
    const before = pushesOf(receiver).length;
    await pass(seconds);
    return pushesOf(receiver).slice(before);
  }
  const setKey = (values) => db.updateTable("api_keys").set(values).where("id", "=", id).execute();

  // The first second stores the schedule. A push that fell due in it would go unsent, and leave a gap, without another.
  await pass(2);
  expect((await pushesAfter(updateKey(db, id, { tier: "webhook_enterprise" }), 7)).length).toBeGreaterThanOrEqual(2);
  const narrower = db.updateTable("rate_limit_template").set({ push_max_assets: 1, push_interval_seconds: 2 });
  const narrowed = await pushesAfter(narrower.where("tier", "=", "webhook_enterprise").execute(), 5);
  expect(narrowed.map(({ event }) => event.data.prices.length).slice(0, 2)).toEqual([1, 1]);
  expect((await call("GET", "/webhook/assets")).body).toEqual({
    assets: ["BTC"],
    assets_over_limit: ["ETH"],
    max_assets: 1,
  });
  expect(sequencesOf(receiver)).toEqual(sequencesOf(receiver).map((_, n) => n + 1));

  const graceEndsIn4s = new Date(clock.now() + 4001 - 7 * 86_400_000);
  expect(
    await pushesAfter(setKey({ subscription_status: "past_due", payment_failed_at: graceEndsIn4s }), 10),
  ).toHaveLength(2);
  expect((await call("GET", "/webhook/status")).status).toBe(402);
  expect(await pushesAfter(setKey({ subscription_status: "active" }), 4)).toHaveLength(2);

  expect(await pushesAfter(updateKey(db, id, { tier: "free" }), 4)).toEqual([]);
  expect((await call("GET", "/webhook/status")).body.status).toBe("inactive");
  expect((await pushesAfter(updateKey(db, id, { tier: "webhook_enterprise" }), 4)).length).toBeGreaterThanOrEqual(2);
  expect(await pushesAfter(revokeKey(db, id), 4)).toEqual([]);
});

test("assets can be changed, and pushes switched off", async () => {
  const { customer, pass } = await testEngine();
  const { call } = await customer("webhook_enterprise");
  const receiver = await httpReceiver();
  await subscribe(call, { https_url: receiver.url }, receiver);
  expect((await call("PUT", "/webhook/assets", { assets: ["ethereum"] })).body.assets).toEqual(["ETH"]);
  await pass(4);
  expect(pushesOf(receiver)[0].event.data.prices).toMatchObject([{ asset: "ETH" }]);
  expect((await call("DELETE", "/webhook/configure")).status).toBe(204);
  receiver.received.length = 0;
  await pass(4);
  expect([receiver.received, (await call("GET", "/webhook/status")).body.status]).toEqual([[], "not_configured"]);
});
