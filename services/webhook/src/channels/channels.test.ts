import { createRequire } from "node:module";
import { queueMessage } from "@tickwell/core/channels";
import { sql } from "@tickwell/core/db";
import { revokeKey } from "@tickwell/core/keys";
import {
  channelServices,
  eventually,
  http,
  httpReceiver,
  ManualClock,
  makeSignal,
  PUBLIC_ADDRESS,
  simulateMarket,
  testDatabase,
  testNetwork,
  testNode,
  verifies,
} from "@tickwell/testing";
import { expect, test } from "vitest";
import workflow from "../../../../docs/examples/n8n-signals.json" with { type: "json" };

const CHANNELS = "/api/v1/channels";
const CHAT = "-1001234567890";

async function setUp() {
  const clock = new ManualClock(Date.now());
  const [{ url, db }, services] = [await testDatabase(), await channelServices(clock)];
  await simulateMarket(db, { assets: ["BTC"], now: clock.now });
  const network = testNetwork({ "hooks.example.com": [PUBLIC_ADDRESS], "inside.example.com": ["10.0.0.7"] });
  // As a Windows editor saves it.
  const FCM_SERVICE_ACCOUNT = btoa(`\xef\xbb\xbf${JSON.stringify(services.firebase.serviceAccount)}\r\n`);
  const start = (more = {}) =>
    testNode({ DATABASE_URL: url, FCM_SERVICE_ACCOUNT, ...services.settings, ...more }, clock, { network });
  const node = await start();

  function callerWith(key, id, base = node.url) {
    const call = (method, path, json) => http(base + path, { method, key, json });
    async function add(json) {
      const { status, body } = await call("POST", CHANNELS, json);
      expect([status, body.detail]).toEqual([201, undefined]);
      const path = `${CHANNELS}/${body.id}`;
      const log = async () => (await call("GET", `${path}/deliveries`)).body.data;
      return { ...body, path, log, test: async () => (await call("POST", `${path}/test`)).body };
    }
    return { id, key, call, add, list: async () => (await call("GET", CHANNELS)).body };
  }
  const customer = () => node.newKey({ tier: "free" }).then(({ api_key, id }) => callerWith(api_key, id));
  const owner = await customer();
  const { discord, telegram, firebase, push } = services;
  let made = 0;
  return {
    ...{ ...services, db, node, clock, network, start, callerWith, customer, owner },
    signal: (more) => makeSignal(db, { asset: `A${made++}`, timeMs: clock.now(), ...more }),
    addServices: async () => [
      await owner.add({ kind: "discord", url: discord.newWebhook() }),
      await owner.add({ kind: "telegram", bot_token: telegram.botToken, chat_id: Number(CHAT) }),
      await owner.add({ kind: "fcm", token: firebase.newDevice() }),
      await owner.add({ kind: "web_push", subscription: push.subscribe((await owner.list()).web_push_key) }),
    ],
    /** Waits until nothing is due or under way. */
    settled: () =>
      eventually(async () => {
        const { rows } = await sql`
          SELECT FROM webhook_outbox WHERE status = 'pending' AND next_attempt_at <= ${new Date(clock.now())}
          UNION ALL SELECT FROM webhook_attempts WHERE status = 'sending'`.execute(db);
        return rows.length === 0;
      }),
    pass(ms) {
      clock.jump(ms - 1000);
      clock.advance(1000);
    },
  };
}

/** Runs the example's Code node, with what n8n would give it. */
function checkAsN8n({ headers, body }, secret) {
  const code = workflow.nodes[1].parameters.jsCode.replace("whsec_PASTE_IT_HERE", secret);
  const helpers = { getBinaryDataBuffer: async () => Buffer.from(body) };
  const $input = { first: () => ({ json: { headers } }) };
  return new (async () => {}).constructor("$input", "require", code).call(
    { helpers },
    $input,
    createRequire(import.meta.url),
  );
}

test("a signal reaches every kind of channel whose filter it passes, and no secret is kept in the clear", async () => {
  const { owner, addServices, signal, settled, discord, telegram, firebase, push, db, clock } = await setUp();
  const receiver = await httpReceiver("hooks.example.com");
  const hook = await owner.add({ kind: "Webhook", url: ` ${receiver.url}/a-secret-in-the-path\n`, name: "n8n" });
  const picky = await owner.add({ kind: "webhook", url: `${receiver.url}/picky`, min_confidence: "sniper" });
  const quiet = await owner.add({ kind: "webhook", url: `${receiver.url}/analyses`, signals: false });
  await owner.add({ kind: "fcm", topic: "/topics/signals", service_account: firebase.serviceAccount });
  await addServices();

  await db.updateTable("market_origin").set({ mode: "sim", simulator_url: "http://127.0.0.1:1" }).execute();
  await signal({ asset: "PEPE", price: 1.2e-7, score: 79.9, reason: "Up 0.42% in 5 minutes." });
  await settled();
  const [got, ...others] = receiver.received;
  expect([verifies(got, hook.secret), others]).toEqual([true, []]);
  expect(got.event).toMatchObject({
    type: "signal.created",
    data: { symbol: "PEPE", confidence: "HIGH", status: "ACTIVE", simulated: true },
  });
  expect(await checkAsN8n(got, hook.secret)).toEqual([{ json: { id: got.id, ...got.event } }]);
  await expect(checkAsN8n(got, picky.secret)).rejects.toThrow("did not sign");
  expect(got.body).toContain('"price":0.00000012,');
  const title = "Simulated: 🟢 PEPE: HIGH signal, score 79";
  const body = expect.stringMatching(
    /^Entry \$0.00000011988 to \$0.00000012012, until .*\nTarget .*\nUp 0.42%.*\nNot fin/,
  );
  expect(discord.accepted[0].content).toContain(`**${title}**\nEntry`);
  expect(telegram.accepted).toMatchObject([{ chat_id: CHAT, text: expect.stringContaining(title) }]);
  const message = { notification: { title, body }, data: { symbol: "PEPE" }, android: { ttl: "1200s" } };
  expect(firebase.accepted).toMatchObject([message, message]);
  expect(firebase.accepted.map(({ topic }) => topic).sort()).toEqual(["signals", undefined]);
  expect(firebase.accessTokens.size).toBe(1);
  expect(push.accepted).toMatchObject([{ ttl: 1200, urgency: "high" }]);
  expect(JSON.parse(push.accepted[0].text)).toMatchObject({ title, body, path: "/app/signals" });
  expect(await hook.log()).toMatchObject([
    { id: got.id, title, status: "delivered", attempts: [{ status_code: 200 }] },
  ]);

  await owner.call("PUT", hook.path, { signals: false });
  await signal({ score: 80 });
  const analysis = { type: "analysis.created", data: { pair: "BTCUSDT" }, title: "BTC", lines: [] };
  const id = await queueMessage(db, { owner: owner.id, channelId: quiet.id, message: analysis }, clock.now());
  await settled();
  expect(
    receiver.received
      .slice(1)
      .map(({ path, event }) => `${path} ${event.type}`)
      .sort(),
  ).toEqual(["/hook/analyses analysis.created", "/hook/picky signal.created"]);
  expect(receiver.ofType("analysis.created")).toMatchObject([{ id, event: { data: analysis.data } }]);

  const { rows } = await sql`
    SELECT c::text || encode(sealed, 'escape') AS text FROM channels c
    UNION ALL SELECT o::text FROM webhook_outbox o UNION ALL SELECT a::text FROM webhook_attempts a`.execute(db);
  const kept = JSON.stringify([rows, await owner.list()]);
  const secrets = [hook.secret, picky.secret, "a-secret-in-the-path", telegram.botToken, "PRIVATE KEY"];
  for (const secret of [...secrets, ...discord.webhooks.values(), ...firebase.devices, ...push.browsers.keys()])
    expect(kept).not.toContain(secret);
});

test("a service that is down, busy or gone affects only its own channel, and a stale signal is not sent", async () => {
  const { owner, addServices, signal, settled, pass, clock, discord, telegram, firebase, push } = await setUp();
  const channels = await addServices();
  const services = [discord, telegram, firebase, push];
  const counts = () => services.map(({ accepted }) => accepted.length);
  const newest = () => Promise.all(channels.map(async ({ log }) => (await log())[0]));
  const waits = async () =>
    (await newest()).map(({ next_attempt_at }) => (Date.parse(next_attempt_at) - clock.now()) / 1000);

  discord.fault = "silence";
  telegram.fault = "outage";
  await signal();
  await expect.poll(counts).toEqual([0, 0, 1, 1]);
  await eventually(async () => discord.calls === 1 && (await newest())[1].attempts[0]?.status === "failed");
  discord.fault = telegram.fault = undefined;
  // Firebase will refuse the token that the node holds.
  firebase.accessTokens.clear();
  await signal();
  await eventually(async () => (await channels[2].log()).some(({ attempts }) => attempts[0]?.status_code === 401));
  await expect.poll(counts).toEqual([0, 1, 1, 2]);
  for (const _ of [1, 2]) {
    pass(10_000);
    await settled();
  }
  expect(counts()).toEqual([2, 2, 2, 2]);

  // A wait that is asked for holds for the letter behind, too.
  for (const service of services) Object.assign(service, { fault: "rate_limit", calls: 0 });
  await Promise.all([signal({ timeMs: clock.now() + 1 }), signal({ timeMs: clock.now() + 2 })]);
  pass(1000);
  await settled();
  expect([await waits(), services.map(({ calls }) => calls)]).toEqual([
    [2.5, 34, 60, 20],
    [1, 1, 1, 1],
  ]);
  for (const service of services) service.fault = undefined;
  pass(20 * 60_000);
  await settled();
  expect([counts(), (await newest()).map(({ status }) => status)]).toEqual([[2, 2, 2, 2], Array(4).fill("cancelled")]);

  telegram.fault = "outage";
  telegram.calls = 0;
  await signal();
  for (const waitMs of [10_000, 60_000, 600_000]) {
    await settled();
    pass(waitMs);
  }
  await settled();
  expect([telegram.calls, (await newest())[1].status]).toEqual([4, "failed"]);

  telegram.fault = undefined;
  telegram.chats.set(CHAT, "blocked");
  for (const gone of [discord.webhooks, firebase.devices, push.browsers]) gone.clear();
  await signal();
  const reasons = async () => (await owner.list()).data.map(({ disabled_reason }) => disabled_reason);
  await expect
    .poll(reasons)
    .toEqual(
      [
        /^Discord answered 404. The webhook was deleted/,
        /403. The bot may not/,
        /404. The app has been removed/,
        /410/,
      ].map((words) => expect.stringMatching(words)),
    );
  await signal({ asset: "UNSENT" });
  expect(JSON.stringify(await Promise.all(channels.map(({ log }) => log())))).not.toContain("UNSENT");
  telegram.chats.set(CHAT, -1009);
  expect((await channels[1].test()).error_message).toContain("now has the chat_id -1009");
  telegram.chats.set(CHAT, "open");
  expect([(await channels[1].test()).status, (await reasons())[1]]).toEqual(["delivered", null]);
});

test("a refusal that will not pass disables its channel and says why, and Edge's throttling is waited out", async () => {
  const { owner, addServices, signal, settled, pass, clock, discord, telegram, push } = await setUp();
  const [, , , browser] = await addServices();
  await owner.add({ kind: "fcm", token: "a-token-that-firebase-never-made" });
  for (const id of discord.webhooks.keys()) discord.forums.add(id);
  telegram.chats.set(CHAT, "muted");
  Object.assign(push, { isWindows: true, fault: "rate_limit" });
  await signal();
  await settled();
  await expect
    .poll(async () => (await owner.list()).data.map(({ disabled_reason }) => disabled_reason))
    .toEqual([
      expect.stringContaining("thread_id"),
      expect.stringContaining("may not write there"),
      null,
      null,
      expect.stringContaining("not a device's token"),
    ]);
  const [{ next_attempt_at }] = await browser.log();
  expect(Date.parse(next_attempt_at) - clock.now()).toBe(20_000);

  push.fault = undefined;
  // Into the signal's last second.
  pass(20 * 60_000 - 500);
  await settled();
  expect(push.accepted).toMatchObject([{ ttl: 1 }]);
});

test("a signal for many Discord channels keeps to Discord's limit for one address", async () => {
  const { customer, signal, settled, pass, discord } = await setUp();
  for (const { add } of await Promise.all([customer(), customer(), customer()]))
    await Promise.all(Array.from({ length: 18 }, () => add({ kind: "discord", url: discord.newWebhook() })));
  await signal();
  await settled();
  pass(1000);
  await settled();
  expect([discord.accepted.length, discord.calls]).toEqual([54, 54]);
});

test("a user's text mentions nobody, is no markup, and fits each service however long it is", async () => {
  const { owner, addServices, settled, db, clock, discord, telegram, firebase, push } = await setUp();
  const topic = await owner.add({ kind: "fcm", topic: "a", service_account: JSON.stringify(firebase.serviceAccount) });
  const channels = [topic, ...(await addServices())];
  const marked = [
    "@everyone <@&1> @durov",
    "# Big\n> quote",
    "[x](https://example.com) **b** ||s|| `c` \\",
    "1. one\u202e",
  ];
  for (const lines of [marked, ["🚀".repeat(3000)], ["a", "*".repeat(5000)], ['"'.repeat(5000), "\ud83d"]]) {
    const message = { type: "analysis.created", data: {}, title: lines[0], lines };
    for (const { id } of channels) await queueMessage(db, { owner: owner.id, channelId: id, message }, clock.now());
    await settled();
  }
  expect([discord, telegram, firebase, push].map(({ accepted }) => accepted.length)).toEqual([4, 4, 8, 4]);
  expect(discord.accepted[0]).toMatchObject({
    pings: [],
    content: String.raw`**＠everyone \<＠&1\> ＠durov**
＠everyone \<＠&1\> ＠durov
\# Big \> quote
\[x\](https\://example.com) \*\*b\*\* \|\|s\|\| \`c\` \\
1\. one`,
  });
  expect(discord.accepted[2].content).toMatch(/^\*\*a\*\*\na\n(\\\*)+…$/);
  expect(telegram.accepted[0]).toMatchObject({ mentions: [], parse_mode: undefined });
});

test("a channel is its owner's alone, bad input names its cause, and limits hold", async () => {
  const { owner, customer, callerWith, node, db, clock, network, discord, telegram, push } = await setUp();
  const receiver = await httpReceiver();
  const { token, user_id } = await node.newLogin();
  const person = callerWith(token, user_id);
  const mine = await person.add({ kind: "webhook", url: receiver.url });
  expect([(await owner.list()).data, (await person.list()).data.length]).toEqual([[], 1]);
  for (const route of ["PUT ", "DELETE ", "POST /test", "GET /deliveries"]) {
    const [method, rest] = route.split(" ");
    expect((await owner.call(method, mine.path + rest)).status).toBe(404);
  }
  const queue = (id, channelId = mine.id) =>
    queueMessage(
      db,
      { owner: id, channelId, message: { type: "a.b", data: {}, title: "", lines: [] } },
      clock.now(),
    ).then(
      () => 202,
      (error) => error.refusal.status,
    );
  expect([await queue(owner.id), await queue(user_id, "1")]).toEqual([404, 404]);
  const statuses = [];
  for (let n = 0; n < 31; n++) statuses.push(await queue(user_id));
  expect(statuses).toEqual([...Array(30).fill(202), 429]);

  const subscription = push.subscribe("key");
  for (const [json, cause] of [
    [{ kind: "sms" }, "kind must be one of"],
    [{ kind: "webhook", url: receiver.url, min_confidance: "HIGH" }, 'unknown field, "min_confidance"'],
    [{ kind: "webhook", url: receiver.url, min_confidence: 65 }, "LOW, MEDIUM"],
    [{ kind: "webhook", url: receiver.url, signals: "no" }, "true or false"],
    [{ kind: "webhook", url: receiver.url, name: "a\0b" }, "one line"],
    [{ kind: "webhook", url: "https://inside.example.com/" }, "private"],
    [{ kind: "web_push", subscription: { ...subscription, endpoint: "https://inside.example.com/" } }, "private"],
    [
      { kind: "web_push", subscription: { ...subscription, keys: { ...subscription.keys, p256dh: "B".repeat(87) } } },
      "p256dh",
    ],
    [{ kind: "discord", url: discord.newWebhook().replace("discord.com", "hooks.example.com") }, "Copy Webhook URL"],
    [{ kind: "telegram", bot_token: `${telegram.botToken}/getMe?`, chat_id: 1 }, "BotFather"],
    [{ kind: "telegram", bot_token: telegram.botToken, chat_id: "my chat" }, "chat_id must"],
    [{ kind: "fcm", topic: "signals" }, "needs the service_account"],
    [{ kind: "fcm", topic: "signals", service_account: { private_key: "x" } }, "whole JSON file"],
    [{ kind: "fcm" }, "either"],
  ]) {
    const { status, text, body } = await owner.call("POST", CHANNELS, json);
    expect([status, body.detail, text.includes(telegram.botToken)]).toEqual([
      400,
      expect.stringContaining(cause),
      false,
    ]);
  }
  expect(network.dialled).not.toContain("10.0.0.7");

  const url = discord.newWebhook();
  const thread = await owner.add({ kind: "discord", url: `${url.replace("discord", "ptb.discordapp")}/?thread_id=7` });
  expect([(await thread.test()).status, discord.accepted[0].thread]).toEqual(["delivered", "7"]);
  expect((await owner.call("POST", CHANNELS, { kind: "discord", url: `${url}?thread_id=7` })).status).toBe(409);
  const greedy = await customer();
  const many = Array.from({ length: 21 }, (_, n) =>
    greedy.call("POST", CHANNELS, { kind: "webhook", url: receiver.url + n }),
  );
  expect((await Promise.all(many)).map(({ status }) => status).sort()).toEqual([...Array(20).fill(201), 403]);
});

test("another engine sends what a stopped one had begun, and a blocked or revoked key gets nothing", async () => {
  const { owner, callerWith, signal, settled, pass, node, start, db } = await setUp();
  const receiver = await httpReceiver();
  const { secret, path } = await owner.add({ kind: "webhook", url: receiver.url });
  receiver.answer = () => {};
  await signal();
  await eventually(() => receiver.received.length === 1);
  await node[Symbol.asyncDispose]();
  receiver.answer = (response) => response.writeHead(receiver.received.length === 2 ? 200 : 500).end();
  const heir = await start();
  pass(15_000);
  await settled();
  const { call } = callerWith(owner.key, owner.id, heir.url);
  const [{ attempts }] = (await call("GET", `${path}/deliveries`)).body.data;
  expect(attempts.map(({ status }) => status)).toEqual(["interrupted", "delivered"]);
  expect([receiver.received[1].id, verifies(receiver.received[1], secret)]).toEqual([receiver.received[0].id, true]);

  for (const subscription_status of ["unpaid", "active"]) {
    await db.updateTable("api_keys").set({ subscription_status }).execute();
    await heir.changes.refresh("keys");
    await signal();
    await settled();
  }
  expect(receiver.received).toHaveLength(3);
  await revokeKey(db, owner.id);
  await signal();
  for (const table of ["channels", "webhook_outbox"])
    expect(await db.selectFrom(table).selectAll().execute()).toEqual([]);

  const bare = await start({ KEY_ENCRYPTION_SECRET: undefined });
  const { api_key: key } = await bare.newKey();
  const refused = await http(bare.url + CHANNELS, {
    method: "POST",
    key,
    json: { kind: "webhook", url: receiver.url },
  });
  expect([refused.status, refused.body.detail]).toEqual([503, expect.stringContaining("KEY_ENCRYPTION_SECRET")]);
});

test("webhook-test sends a made-up idea once, signed, and cannot flood a host", async () => {
  const { owner, customer, discord } = await setUp();
  const receiver = await httpReceiver("hooks.example.com");
  const idea = {
    ...{ pair: "PEPEUSDT", timeframe: "1h", direction: "long", entry_zone: { low: 1.2e-7, high: "0.00000013" } },
    ...{ stop_loss: 1e-7, take_profit_levels: [2e-7], confidence: "72%", explanation: ["@here", "Two"] },
  };
  const send = (more, by = owner) => by.call("POST", "/api/v1/signals/webhook-test", { ...idea, ...more });
  const dry = await send({ direction: "NEUTRAL", entry_zone: null, stop_loss: undefined });
  expect(dry.body).toMatchObject({ event: { type: "signal.test", data: { stop_loss: null } }, delivery: null });

  const { body, text } = await send({ webhook_url: receiver.url });
  expect([body.delivery.status, verifies(receiver.received[0], body.secret)]).toEqual(["delivered", true]);
  expect(text).toContain(receiver.received[0].body);
  expect(text).toContain('"direction":"LONG","entry_zone":{"low":0.00000012,"high":0.00000013}');
  const saved = await owner.add({ kind: "webhook", url: receiver.url });
  expect((await send({ webhook_url: receiver.url })).body.secret).toBeUndefined();
  expect(verifies(receiver.received[1], saved.secret)).toBe(true);
  await send({ webhook_url: discord.newWebhook() });
  expect(discord.accepted[0].content).toContain("Confidence 72%\n＠here\nTwo");

  for (const [more, cause] of [
    [{ direction: "BUY" }, "LONG, SHORT"],
    [{ entry_zone: { low: 2, high: 1 } }, "Swap"],
    [{ stop_loss: "64,000" }, "no comma"],
    [{ confidence: 101 }, "0 to 100"],
    [{ explanation: [{}] }, "explanation must"],
    [{ webhook_url: "https://inside.example.com" }, "webhook_url cannot be used"],
  ])
    expect((await send(more)).body.detail).toContain(cause);

  const refusals = [];
  for (const by of [owner, await customer(), await customer()]) {
    let answer;
    do answer = await send({ webhook_url: receiver.url }, by);
    while (answer.status === 200);
    refusals.push(answer.body.detail.split(" in ")[0]);
  }
  expect(refusals).toEqual([
    ...Array(2).fill("At most 10 tests are sent for you"),
    "At most 20 tests are sent to hooks.example.com",
  ]);
  expect(receiver.received).toHaveLength(20);
});
