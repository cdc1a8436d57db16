// The limits that the docs state, at their value and one past it. Those that need more setting up are beside their code.
import { connect } from "node:net";
import { text } from "node:stream/consumers";
import { openSocket, udpClient } from "@tickwell/testing";
import { expect, test } from "vitest";
import { sql } from "../../packages/core/src/db/index.ts";
import { callers } from "./callers.ts";

const x = (length) => "x".repeat(length);
const many = (count, item) => Array.from({ length: count }, (_, n) => item(n));
const padded = (json, bytes) => JSON.stringify(json).padEnd(bytes);
const outcomeOf = ({ status }) => (status >= 400 ? status : "taken");
let mailboxes = 0;
const newEmail = () => `ada${++mailboxes}@example.com`;

const lead = (fields) => ({ name: "Ada", email: newEmail(), ...fields });
const ticket = (fields) => ({ email: newEmail(), subject: "Help", message: "Please", ...fields });
const model = (fields) => ({ task: "explanation", api: "openai", url: "http://127.0.0.1:9", model: "m", ...fields });

test("each stated size, count and rate holds at its value, and not one past it", async () => {
  const all = await callers();
  for (const [name, limit, refusal, send] of [...(await sizes(all)), ...totals(all)]) {
    const answers = [await send(limit), await send(limit + 1)];
    const details = answers.map(({ body }) => body?.detail);
    expect.soft(answers.map(outcomeOf), `${name}: ${details}`).toEqual(["taken", refusal]);
  }
  for (const [name, burst, send] of await bursts(all)) {
    const answers = [];
    while (answers.length <= burst) answers.push(await send());
    expect.soft(answers.map(outcomeOf), name).toEqual([...many(burst, () => "taken"), 429]);
  }
  for (const [path, most, call] of await pages(all)) {
    const lengths = [];
    for (const limit of [most - 1, most + 1]) {
      const { body } = await call(`GET ${path}?limit=${limit}`);
      lengths.push((body.data ?? body).length);
    }
    expect.soft(lengths, path).toEqual([most - 1, most]);
  }
});

/** Each has a name, the limit, the status of the refusal, and how to send that much. */
async function sizes({ node, key, anyone, customer, admin }) {
  const udp = udpClient(node.udpPort);
  const assets = (count) => ["BTC", ...many(count - 1, (n) => `no such ${n}`)];
  const links = (count) => many(count, (n) => `https://example.com/${n}`);
  const condition = { field: "close", op: "gt", value: 0 };
  const nested = (depth) => ({ conditions: [depth === 1 ? condition : nested(depth - 1)] });
  const subscribing = (count) => ({ op: "subscribe", assets: many(count, () => "BTC") });
  const trade = { symbol: "BTC/USD", side: "buy", price: 63_498.1, qty: 0.1, timestamp: "2026-01-07T23:00:21.478279Z" };
  const mapping = (n) => ({ asset: `C${n}`, exchange_symbol: `C${n}USDT`, rest_symbol: `C${n}USDT`, enabled: false });

  const gecko = (query) => customer(`GET /api/v3/simple/price?vs_currencies=usd&${encodeURI(query)}`);
  const screen = (filter) => customer("POST /api/v1/screening/filter", filter);
  const dryRun = (frame) => admin("POST /admin/exchange-feeds/dry-run", { exchange_name: "kraken", frame });
  const map = (assets) => admin("POST /admin/exchange-assets/save", { exchange_name: "binance", assets });
  const draft = (fields) => admin("POST /admin/email-drafts", fields);
  const pin = (fields) =>
    admin("POST /admin/map-pins", { type: "Well", lat: 1, lng: 2, region: "Nairobi", date: "2026-03-05", ...fields });
  async function stream(message) {
    const socket = await openSocket(`${node.url}/ws`, key);
    await socket.next();
    return socket.ask(message);
  }
  /** Node counts the bytes of the path, and of each header's name and value. */
  async function withHeaders(bytes) {
    const socket = connect(new URL(node.url).port, "127.0.0.1");
    socket.write(`GET /health HTTP/1.0\r\nA: ${x(bytes - "/healthA".length)}\r\n\r\n`);
    return { status: Number((await text(socket)).split(" ")[1]) };
  }

  return [
    ["assets in a body", 200, 413, (n) => customer("POST /prices", { assets: assets(n) })],
    ["assets in a query", 200, 413, (n) => customer(`GET /prices?assets=${encodeURI(assets(n))}`)],
    ["bytes of a body", 65_536, 413, (n) => customer("POST /prices", padded({ assets: ["BTC"] }, n))],
    ["bytes of headers", 16_383, 413, withHeaders],
    ["CoinGecko's ids", 515, 422, (n) => gecko(`ids=bitcoin,${many(n - 1, (id) => `c${id}`)}`)],
    ["CoinGecko's precision", 18, 422, (n) => gecko(`ids=bitcoin&precision=${n}`)],
    ["a datagram's id as text", 64, 400, (n) => udp.ask({ api_key: key, asset: "BTC", id: x(n) })],
    ["a datagram's id as a number", 2 ** 53 - 1, 400, (n) => udp.ask({ api_key: key, asset: "BTC", id: n })],
    ["bytes of a stream's message", 16_384, 413, (n) => stream(padded(subscribing(1), n))],
    ["names in a stream's message", 200, 413, (n) => stream(subscribing(n))],
    ["depth of a screen", 8, 400, (n) => screen(nested(n))],
    ["conditions of a screen", 100, 400, (n) => screen({ all: many(n, () => condition) })],
    ["a model's timeout", 20_000, 400, (n) => admin("PUT /api/v1/models/m", model({ timeout_ms: n }))],
    ["a model's weight, in percent", 100, 400, (n) => admin("PUT /api/v1/models/m", model({ weight: n / 100 }))],
    ["months of revenue", 120, 400, (n) => admin(`GET /admin/revenue?months=${n}`)],
    ["trades of a dry run", 1000, 413, (n) => dryRun({ channel: "trade", data: many(n, () => trade) })],
    ["mappings saved at once", 1000, 400, (n) => map(many(n, mapping))],
    ["a form's line", 200, 400, (n) => anyone("POST /public/demo-leads", lead({ company: x(n) }))],
    ["a use case", 4000, 400, (n) => anyone("POST /public/demo-leads", lead({ use_case: "比".repeat(n) }))],
    ["bytes of a demo request", 32_768, 413, (n) => anyone("POST /public/demo-leads", padded(lead(), n))],
    ["bytes of a form", 65_536, 413, (n) => anyone("POST /support/tickets", padded(ticket(), n))],
    ["a ticket's message", 10_000, 400, (n) => anyone("POST /support/tickets", ticket({ message: "比".repeat(n) }))],
    ["a ticket's links", 5, 400, (n) => anyone("POST /support/tickets", ticket({ attachments: links(n) }))],
    ["a pin's type", 40, 400, (n) => pin({ type: x(n) })],
    ["a pin's caption", 1000, 400, (n) => pin({ caption: x(n) })],
    ["a pin's links", 5, 400, (n) => pin({ media_urls: links(n) })],
    ["a draft's recipients", 50, 400, (n) => draft({ recipients: many(n - 1, newEmail).join(), bcc: newEmail() })],
    ["bytes of a mail's body", 90_000, 400, (n) => draft({ content: '"'.repeat(n) })],
    ["depth of a mail's body", 200, 400, (n) => draft({ content: `${"<div>".repeat(n)}a${"</div>".repeat(n)}` })],
  ];
}

/** The same, for how many things can be kept. All but the last few are copies of the first, made in Postgres. */
function totals({ db, customer, admin }) {
  const upTo = (table, column, add) => async (count) => {
    const { rows } = await sql`SELECT 1 FROM ${sql.table(table)}`.execute(db);
    if (rows.length === 0) await add("first");
    await sql`
      INSERT INTO ${sql.table(table)}
      SELECT copy.* FROM (SELECT one FROM ${sql.table(table)} one LIMIT 1) first,
        generate_series(${Math.max(rows.length, 1) + 1}::int, ${count - 1}::int) n,
        jsonb_populate_record(one, jsonb_build_object('id', gen_random_uuid(), ${column}::text, 'copy' || n)) copy
    `.execute(db);
    return add(`number${count}`);
  };
  const addModel = (name) => admin(`PUT /api/v1/models/${name}`, model());
  const addScreen = (name) => customer("POST /api/v1/screening/screens", { name, filter: {} });
  const addSender = (name) => admin("POST /admin/email-senders", { display_name: name, email: newEmail() });
  const addTemplate = (name) => admin("POST /admin/email-templates", { name, content: "Hello" });
  return [
    ["models", 12, 409, upTo("models", "name", addModel)],
    ["saved screens", 100, 403, upTo("saved_screens", "name", addScreen)],
    ["senders", 200, 409, upTo("email_senders", "email", addSender)],
    ["templates", 200, 409, upTo("email_templates", "name", addTemplate)],
  ];
}

/** How many calls are taken at one instant. */
async function bursts({ node, anyone }) {
  const caller = { "X-Forwarded-For": "192.0.2.1" };
  const login = { Authorization: `Bearer ${(await node.newLogin()).token}`, "X-Key-Id": (await node.newKey()).id };
  const email = newEmail();
  return [
    ["public prices", 30, () => anyone("GET /public/prices", undefined, caller)],
    ["registrations", 2, () => anyone("POST /api/v1/users/register", { email: newEmail() }, caller)],
    ["password links", 15, () => anyone("POST /api/v1/auth/forgot-password", { email: newEmail() }, caller)],
    ["forms that mail one mailbox", 5, () => anyone("POST /support/tickets", ticket({ email }))],
    ["overviews", 30, () => anyone("GET /reports/overview", undefined, login)],
  ];
}

/** Lists that hold more rows than their longest page. */
async function pages({ node, db, customer, admin }) {
  const { id, api_key } = await node.newKey();
  await sql`
    INSERT INTO audit_log (actor, action, details) SELECT 'admin', 'tested', '{}' FROM generate_series(0, 1000)
  `.execute(db);
  await sql`
    INSERT INTO price_alerts (api_key_id, ticker, target_price, condition, webhook_url, host, secret, is_active)
    SELECT ${id}::uuid, 'BTC', n, 'gt', 'http://127.0.0.1:9', '127.0.0.1', '', false FROM generate_series(1, 2001) n
  `.execute(db);
  return [
    ["/admin/audit-log", 1000, admin],
    ["/api/v1/alerts", 2000, (route) => customer(route, undefined, { "X-API-Key": api_key })],
  ];
}
