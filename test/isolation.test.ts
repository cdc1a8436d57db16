import { subscribe, unsubscribe } from "node:diagnostics_channel";
import { http, httpReceiver, pricedNode } from "@tickwell/testing";
import { expect, onTestFinished, test } from "vitest";
import { createKey } from "../packages/core/src/keys/index.ts";

/** Bodies that would be accepted from the owner, for the routes that take one beside an id. */
const BODIES = [
  [/^PATCH .*keys/, { name: "taken" }],
  [/access$/, { has_access: false }],
  [/role$/, { role: "admin" }],
  [/password$/, { password: "taken by another" }],
  [/^PUT .*channels/, { name: "taken" }],
  [/tickets\/:number\/replies$/, { message: "written by another" }],
];
const OWNED_TABLES = [
  ...["users", "api_keys", "webhook_subscriptions", "webhook_endpoints", "price_alerts"],
  ...["channels", "saved_screens", "chart_analyses", "support_tickets", "partner_applications"],
];

/** Ada's other things: each one's id, by the routes that take it, and the words in them. */
async function belongings({ node, db }, ada, key, hook) {
  async function make(path, json, secret = key.api_key) {
    const { status, body } = await http(node.url + path, { key: secret, json });
    expect(status, path).toBeLessThan(300);
    return body;
  }
  const words = ["the channel of Ada", "the screen of Ada", "the ticket of Ada"];
  const channel = await make("/api/v1/channels", { kind: "webhook", url: hook, name: words[0] });
  const screen = await make("/api/v1/screening/screens", { name: words[1], filter: { conditions: [] } });
  const ticket = await make("/api/v1/account/tickets", { subject: words[2], message: "Help" }, ada.token);
  const application = await make("/partner/apply", {
    ...{ company_name: "Analytical Engines", contact_name: "Ada", contact_email: ada.email },
    ...{ aws_account_id: "012345678901", aws_region: "us-east-1", connection_type: "privatelink" },
  });
  const candle = { asset: "BTC", span: "1d", time: new Date("2024-01-01"), origin: "import", volume: 1 };
  await db
    .insertInto("candles")
    .values({ ...candle, open: 1, high: 1, low: 1, close: 1 })
    .execute();
  const analysis = await make("/api/v1/analyze/market", { pair: "BTC", timeframe: "1d" });
  const ids = [
    [/channels/, channel.id],
    [/screens/, screen.id],
    [/tickets/, ticket.ticket_number],
    [/partners/, application.id],
    [/analyze/, analysis.id],
  ];
  return { words: [...words, analysis.id], idsFor: (url) => ids.filter(([at]) => at.test(url)).map(([, id]) => id) };
}

test("no route gives a stranger, another customer or a non-admin anything that is not theirs", async () => {
  const routes = [];
  const watch = ({ fastify }) =>
    fastify.addHook("onRoute", ({ method, url, schema }) => {
      for (const one of [method].flat())
        if (one !== "HEAD" && one !== "OPTIONS") routes.push({ method: one, url, access: schema?.access });
    });
  subscribe("fastify.initialization", watch);
  onTestFinished(() => void unsubscribe("fastify.initialization", watch));
  const { node, db } = await pricedNode({ BACKFILL: "off", KEY_ENCRYPTION_SECRET: crypto.randomUUID() });

  const ada = await node.newLogin({ email: "ada.private@example.com" });
  const key = await createKey(db, ada.email, { tier: "webhook_partner", name: "the name that Ada chose" });
  await node.changes.refresh("keys");
  const hook = `${(await httpReceiver()).url}/only-ada-knows`;
  const asAda = (path, json) => http(node.url + path, { key: key.api_key, json });
  const pushes = await asAda("/webhook/configure", { delivery_method: "https", https_url: hook, assets: ["BTC"] });
  const alert = await asAda("/api/v1/alerts", { ticker: "BTC", target_price: 9e9, condition: "gt", webhook_url: hook });
  await asAda("/reports/summary");
  const ids = [key.id, alert.body.id, ada.user_id];
  const { words, idsFor } = await belongings({ node, db }, ada, key, hook);
  const marks = [...ids, ...words, ada.email, key.name, key.key_prefix, "only-ada-knows", pushes.body.secret];
  const rowsOfAda = async () => {
    const tables = await Promise.all(OWNED_TABLES.map((name) => db.selectFrom(name).selectAll().execute()));
    return tables.flat().filter((row) => marks.some((mark) => JSON.stringify(row).includes(mark)));
  };

  async function walk(headers, methods = /./) {
    const answers = [];
    for (const { method, url, access } of routes.filter((route) => methods.test(route.method))) {
      // It would end the login that is walking.
      if (url.endsWith("/logout") && headers.Authorization) continue;
      const json = method === "GET" ? undefined : (BODIES.find(([at]) => at.test(`${method} ${url}`))?.[1] ?? {});
      const paths = url.includes(":") ? [...ids, ...idsFor(url)].map((id) => url.replaceAll(/:\w+/g, id)) : [url];
      if (method === "GET" && access === "key") paths.push(`${paths[0]}?key_id=${key.id}`);
      for (const path of paths) {
        const { status, text } = await http(node.url + path, { method, json, headers, redirect: "manual" });
        // An error may quote the id that it was given.
        const shown = marks.filter((mark) => text.includes(mark) && (status < 400 || !path.includes(mark)));
        answers.push({ route: `${method} ${url}`, access, status, shown });
      }
    }
    return answers;
  }
  const bearer = (secret) => ({ Authorization: `Bearer ${secret}` });

  // The owner's own walk shows that the marks are there to be found.
  const own = await walk({ ...bearer(ada.token), "X-Key-Id": key.id }, /GET/);
  expect(new Set(own.flatMap(({ shown }) => shown))).toEqual(new Set(marks.slice(0, -1)));

  const before = await rowsOfAda();
  const bo = await node.newLogin({ email: "bo@example.com" });
  const boKey = (await http(`${node.url}/api/v1/account/keys`, { key: bo.token, json: {} })).body;
  await db.updateTable("api_keys").set({ tier: "webhook_partner" }).where("id", "=", boKey.id).execute();
  await node.changes.refresh("keys");
  const walkers = {
    "a stranger": [{}, ["key", "login", "admin"]],
    "a stranger who names the key": [{ "X-Key-Id": key.id }, ["key", "login", "admin"]],
    "another's key": [bearer(boKey.api_key), ["login", "admin"]],
    "another's login": [{ ...bearer(bo.token), "X-Key-Id": boKey.id }, ["admin"]],
    "another's login that names the key": [{ ...bearer(bo.token), "X-Key-Id": key.id }, ["key", "admin"]],
  };
  for (const [who, [headers, shut]] of Object.entries(walkers)) {
    const faults = (await walk(headers)).filter(({ route, access, status, shown }) => {
      const mustRefuse = shut.includes(access) || /admin/.test(route);
      const isRefused = status === 401 || status === 403 || (access === "key" && (status === 400 || status === 422));
      return shown.length > 0 || status === 429 || status === 500 || (mustRefuse && !isRefused);
    });
    expect([who, faults]).toEqual([who, []]);
  }
  expect(await rowsOfAda()).toEqual(before);
  expect(routes.length).toBeGreaterThan(100);
});
