// The `http` of every test holds each answer to the document. This reaches what they might not, and what is not HTTP.
import { subscribe as listenTo, unsubscribe } from "node:diagnostics_channel";
import {
  ADMIN_KEY,
  eventually,
  http,
  httpReceiver,
  makeSignal,
  openEvents,
  openSocket,
  pricedNode,
  subscribe,
  udpReceiver,
} from "@tickwell/testing";
import { expect, test } from "vitest";
import { queueDueReminders } from "../../../services/market/src/signals/reminders.ts";
import { Conformance } from "./conformance.ts";
import { watchRoutes } from "./routes.ts";

test("a real node has the routes that its document lists, and answers as it says", async () => {
  const apps = [];
  const watch = ({ fastify }) => apps.push(watchRoutes(fastify));
  listenTo("fastify.initialization", watch);
  const { node, db, exchanges } = await pricedNode({
    BACKFILL: "off",
    KEY_ENCRYPTION_SECRET: crypto.randomUUID(),
  }).finally(() => unsubscribe("fastify.initialization", watch));
  const { body: document, headers } = await node.get("/openapi.json");
  const conformance = new Conformance(document);

  const operations = Object.entries(document.paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ ...operation, method: method.toUpperCase(), path })),
  );
  const namesOf = (routes) => routes.map(({ method, path }) => `${method} ${path}`).sort();
  expect(namesOf(operations)).toEqual(namesOf(apps.find((routes) => routes.some(({ path }) => path === "/price"))));

  expect([headers.get("content-encoding"), headers.get("access-control-allow-origin")]).toEqual(["gzip", "*"]);
  const again = await http(`${node.url}/openapi.json`, { headers: { "If-None-Match": headers.get("etag") } });
  const plain = await http(`${node.url}/openapi.json`, { headers: { "Accept-Encoding": "identity" } });
  expect([again.status, plain.headers.get("content-encoding"), plain.body.openapi]).toEqual([304, null, "3.1.0"]);

  // Events, over both transports. A new engine fires no alert on one venue's word.
  await eventually(() => exchanges.venue("kraken").subscribed().length > 0);
  exchanges.venue("kraken").print("BTC/USD", 65_000.5);
  const { id, api_key: key } = await node.newKey({ tier: "webhook_partner", response_format: "tbc" });
  const call = (method, path, json) => http(node.url + path, { method, json, key });
  const [https, udp] = [await httpReceiver(), await udpReceiver()];
  await subscribe(call, { https_url: https.url, udp_host: "127.0.0.1", udp_port: udp.port }, https, udp);
  await call("POST", "/webhook/test");
  await call("POST", "/api/v1/alerts", { ticker: "BTC", condition: "gt", target_price: 1, webhook_url: https.url });
  const channel = (await call("POST", "/api/v1/channels", { kind: "webhook", url: https.url, reminders: true })).body;
  await call("POST", `/api/v1/channels/${channel.id}/test`);
  await call("PUT", "/api/v1/analyze/settings", { channel_id: channel.id, auto_send: true });
  await call("POST", "/api/v1/analyze/market", { exchange: "okx" });
  const idea = { pair: "BTC", timeframe: "1h", direction: "NEUTRAL", confidence: 0, explanation: "Flat." };
  await call("POST", "/api/v1/signals/webhook-test", { ...idea, webhook_url: https.url });
  await makeSignal(db, { asset: "ADA", timeMs: Date.now() });
  await call("PUT", `/api/v1/signals/${(await call("GET", "/api/v1/signals")).body.data[0].id}/reminder`);
  await db.updateTable("signal_reminders").set({ remind_at: new Date() }).execute();
  await queueDueReminders(db, Date.now());

  // Every GET that needs no id, with its own examples and the first kind of credential that it lists.
  const secrets = {
    key: { Authorization: `Bearer ${key}` },
    login: { Authorization: `Bearer ${(await node.newLogin()).token}`, "X-Key-Id": id },
    adminKey: { "X-Admin-Key": ADMIN_KEY },
  };
  const refused = [];
  for (const { method, path, parameters = [], security, responses } of operations) {
    if (method !== "GET" || path.includes("{") || !responses[200]?.content["application/json"]) continue;
    const examples = parameters.flatMap(({ name, schema }) => (schema.examples ? [[name, schema.examples[0]]] : []));
    const url = `${node.url}${path}?${new URLSearchParams(examples)}`;
    const { status } = await http(url, { headers: secrets[Object.keys(security[0] ?? {})[0]] });
    const asStranger = await http(url);
    if (status !== 200 || asStranger.status !== (security.length > 0 ? 401 : 200))
      refused.push(`${path}: ${status}, and ${asStranger.status} for a stranger`);
  }
  expect(refused).toEqual([]);

  const socket = await openSocket(`${node.url}/ws?assets=BTC`, key);
  const events = await openEvents(`${node.url}/stream/prices?assets=ETH`, key);
  socket.send({ op: "unsubscribe", assets: ["BTC"] });
  socket.send("not JSON");
  await events.next();
  await eventually(() => new Set(socket.messages.map(({ type }) => type)).size >= 3);
  const { server } = document.paths["/ws"].get.responses[101]["x-messages"];
  expect(
    [...socket.messages, ...events.messages].flatMap((each) => conformance.valueFault(server, each) ?? []),
  ).toEqual([]);

  const missing = () => Object.keys(document.webhooks).filter((type) => https.ofType(type).length === 0);
  await expect.poll(missing, { timeout: 20_000 }).toEqual([]);
  for (const { event, headers } of [...https.received, ...udp.received]) {
    const { requestBody, parameters } = document.webhooks[event.type].post;
    expect(conformance.valueFault(requestBody.content["application/json"].schema, event)).toBeUndefined();
    expect(Object.keys(headers)).toEqual(expect.arrayContaining(parameters.map(({ name }) => name)));
  }
});
