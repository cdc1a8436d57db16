// The comparers themselves, on the first release's real files with one thing changed.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT, scratchFolder, testDatabase, testPool, writeUsage } from "@tickwell/testing";
import { describe, expect, test } from "vitest";
import { sql } from "../../packages/core/src/db/index.ts";
import { censusOf, lostSince } from "./data/dump.ts";
import { apiBreaks } from "./surface/api.ts";
import { commandBreaks } from "./surface/commands.ts";
import { exportsOf, nameBreaks } from "./surface/names.ts";
import { FrozenVersion, migrationBreaks, migrationHashes } from "./versions.ts";

const first = FrozenVersion.all().find(({ name }) => name === "0.1.0");

/** The breaks that a change to a copy makes. */
function comparing(before, compare) {
  return (change) => {
    const after = structuredClone(before);
    change(after);
    return compare(before, after);
  };
}

describe("the API's", () => {
  const whole = first.json("openapi.json");
  // Only those that are changed below, to be quick.
  const used = /^\/(prices?|assets|ws|reports\/usage|webhook\/rotate-secret|api\/v1\/(alerts|channels))$/;
  const paths = Object.fromEntries(Object.entries(whole.paths).filter(([path]) => used.test(path)));
  const breaksOf = comparing({ ...whole, paths }, apiBreaks);
  const json = ({ content }) => content["application/json"].schema;
  const price = (api) => api.paths["/price"].get;
  const newAlert = (api) => json(api.paths["/api/v1/alerts"].post.requestBody);
  const kinds = (api) => json(api.paths["/api/v1/channels"].post.requestBody).properties.kind;
  const named = (api) => api.components.schemas;
  const set = Object.assign;
  const PRICE = "Route GET /price";
  const PRICED = `${PRICE} status 200 application/json body`;
  const ALERT = "Route POST /api/v1/alerts request application/json body";

  test.for([
    [`${PRICE} is gone`, (api) => delete api.paths["/price"]],
    ["Route POST /prices is gone", (api) => delete api.paths["/prices"].post],
    [`${PRICE} operationId getPrice is gone`, (api) => set(price(api), { operationId: "price" })],
    [`${PRICE} query parameter detail is gone`, (api) => price(api).parameters.pop()],
    [`${PRICE} query parameter detail is now required`, (api) => set(price(api).parameters[1], { required: true })],
    [
      `${PRICE} query parameter quote is now required`,
      (api) => price(api).parameters.push({ name: "quote", in: "query", required: true, schema: {} }),
    ],
    [`${PRICE} status 404 is gone`, (api) => delete price(api).responses[404]],
    [`${PRICE} status 200 header RateLimit is gone`, (api) => delete price(api).responses[200].headers.RateLimit],
    [`${PRICE} error code invalid_request is gone`, (api) => price(api)["x-errors"].shift()],
    [`${PRICE} access with key is gone`, (api) => price(api).security.shift()],
    [
      "Route GET /assets access with no credential is gone",
      (api) => set(api.paths["/assets"].get, { security: [{ key: [] }] }),
    ],
    [
      "Credential keyHeader (header X-API-Key) is gone",
      (api) => set(api.components.securitySchemes.keyHeader, { name: "X-Key" }),
    ],
    [`${PRICED}.source is gone`, (api) => delete named(api).Price.properties.source],
    [`${PRICED}.data.venues[].quote is gone`, (api) => delete named(api).Venue.properties.quote],
    [`${PRICED}.price can now be missing`, (api) => set(named(api).Price, { required: [] })],
    [
      `${PRICED}.price can now be of type null`,
      (api) => set(named(api).Price.properties.price, { type: ["number", "null"] }),
    ],
    [
      `${PRICED}.price can no longer be of type number`,
      (api) => set(named(api).Price.properties.price, { type: "string" }),
    ],
    [`${PRICED}.endpoint is gone`, (api) => json(price(api).responses[200]).anyOf.pop()],
    [
      "Route GET /reports/usage status 200 text/csv is gone",
      (api) => delete api.paths["/reports/usage"].get.responses[200].content["text/csv"],
    ],
    [`${ALERT}.ticker is gone`, (api) => delete newAlert(api).properties.ticker],
    [`${ALERT}.note is now required`, (api) => newAlert(api).required.push("note")],
    [
      'Route POST /api/v1/channels request application/json body.kind can no longer be "webhook"',
      (api) => kinds(api).enum.shift(),
    ],
    [
      `${ALERT}.ticker can no longer be of type string`,
      (api) => set(newAlert(api).properties.ticker, { enum: ["BTC"] }),
    ],
    [`${ALERT}.ticker has a stricter maxLength`, (api) => set(newAlert(api).properties.ticker, { maxLength: 2 })],
    [
      "Route POST /webhook/rotate-secret request body is now required",
      (api) => set(api.paths["/webhook/rotate-secret"].post.requestBody, { required: true }),
    ],
    ["Event POST alert.triggered is gone", (api) => delete api.webhooks["alert.triggered"]],
    [
      "Event POST alert.triggered request application/json body.data.ticker is gone",
      (api) => delete named(api).AlertTriggeredEvent.properties.data.properties.ticker,
    ],
    [
      "Route GET /ws status 101 client message.assets is gone",
      (api) => delete named(api).StreamCommand.properties.assets,
    ],
  ])("finds: %s", ([expected, change]) => {
    expect(breaksOf(change)).toContain(expected);
  });

  test("passes additions, looser inputs and other spellings", () => {
    const breaks = breaksOf((api) => {
      api.paths["/quote"] = { get: structuredClone(price(api)) };
      price(api).parameters.push({ name: "quote", in: "query", schema: { type: "string" } });
      price(api).responses[410] = price(api).responses[404];
      price(api).security.push({ adminKey: [] });
      delete price(api).parameters[0].required;
      named(api).Price.properties.volume = { type: "number" };
      named(api).Price.required.push("volume");
      named(api).ErrorCode.enum.push("gone");
      newAlert(api).properties.note = { type: "string" };
      set(kinds(api), { enum: undefined, anyOf: ["sms", ...kinds(api).enum].map((value) => ({ const: value })) });
      newAlert(api).properties.target_price = { type: ["number", "string"] };
      newAlert(api).required.pop();
      json(price(api).responses[200]).anyOf.reverse()[1] = named(api).Price;
    });
    expect(breaks).toEqual([]);
  });
});

describe("the command's", () => {
  const breaksOf = comparing(first.json("commands.json"), commandBreaks);
  const CREATE = "tickwell keys create";

  test.for([
    [`${CREATE} is gone`, (all) => delete all[CREATE]],
    [`${CREATE} --tier is gone`, (all) => delete all[CREATE]["--tier"]],
    ["tickwell -V is gone", (all) => delete all.tickwell["-V"]],
    [`${CREATE} --scope choice prices is gone`, (all) => all[CREATE]["--scope"].choices.pop()],
    [`${CREATE} --tier is now required`, (all) => Object.assign(all[CREATE]["--tier"], { required: true })],
    [`${CREATE} argument 1 is now required`, (all) => Object.assign(all[CREATE], { "argument 1": { required: true } })],
    [
      "tickwell price argument 1 now takes one in place of many",
      (all) => Object.assign(all["tickwell price"]["argument 1"], { value: "one" }),
    ],
  ])("finds: %s", ([expected, change]) => {
    expect(breaksOf(change)).toEqual([`Command ${expected}`]);
  });

  test("passes additions", () => {
    const breaks = breaksOf((all) => {
      all["tickwell keys rename"] = structuredClone(all[CREATE]);
      all[CREATE]["--note"] = { value: "one", required: false };
      all[CREATE]["--scope"].choices.push("reports");
      all[CREATE]["--email"].required = false;
    });
    expect(breaks).toEqual([]);
  });
});

test("a name that goes is found, and a new one passes", () => {
  const breaksOf = comparing(first.json("names.json"), nameBreaks);
  for (const [kind, name] of [
    ["Setting", "VALKEY_URL"],
    ["Parameter", "cache_ttl_seconds"],
    ["Export of tickwell/client", "WebhookEvent"],
    ["Export of tickwell/client", "Tickwell.price"],
    ["Export of tickwell/client/udp", "TickwellUdp"],
  ]) {
    const rename = (names) => names[kind].splice(names[kind].indexOf(name), 1, `${name}2`);
    expect(breaksOf(rename)).toEqual([`${kind} ${name} is gone`]);
  }
  expect(exportsOf('export {\n  type A,\n  b as c,\n} from "x";\nexport async function d() {}')).toEqual([
    "A",
    "c",
    "d",
  ]);
});

test("a migration that is edited, removed or put among released ones is found", () => {
  const folder = scratchFolder();
  cpSync(join(ROOT, "migrations"), folder, { recursive: true });
  const before = migrationHashes(folder);
  const edit = (file, change) => writeFileSync(join(folder, file), change(readFileSync(join(folder, file), "utf8")));
  edit("0001_keys.sql", (text) => text.replace("1000,", "2000,"));
  edit("0002_market.sql", (text) => text.replace(/\r?\n/g, "\r\n"));
  for (const file of ["0004_tardy.sql", "9999_new.sql"]) writeFileSync(join(folder, file), "SELECT 1;");
  const { "0005_usage.sql": _, ...after } = migrationHashes(folder);
  expect(migrationBreaks(before, after)).toEqual([
    "Migration 0001_keys.sql was edited",
    "Migration 0005_usage.sql is gone",
    expect.stringContaining("Migration 0004_tardy.sql must come after"),
  ]);
});

test("rows that go are found, even if as many others come", async () => {
  const { url, db } = await testDatabase();
  await writeUsage(testPool(url), [{ keyId: crypto.randomUUID(), timeMs: Date.now(), assets: ["BTC", "ETH"] }]);
  const census = await censusOf(db);
  await sql`
    DELETE FROM usage_logs WHERE asset = 'ETH';
    UPDATE webhook_leases SET shard = 99 WHERE shard = 0;
    DROP TABLE map_pins;
    ALTER TABLE users ADD COLUMN nickname text;
    INSERT INTO users (email) VALUES ('ada@example.com')`.execute(db);
  expect(await lostSince(census, db)).toEqual([
    'map_pins: relation "map_pins" does not exist',
    "usage_logs: 1 of 2 rows",
    "webhook_leases: 1 of 64 rows",
  ]);
});
