import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readdirSync, utimesSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { connect, createServer as createTcpServer, Socket } from "node:net";
import { join } from "node:path";
import { TLSSocket } from "node:tls";
import { systemClock } from "@tickwell/core/clock";
import { sql } from "@tickwell/core/db";
import { Queue } from "@tickwell/core/queue";
import {
  eventually,
  proxyTo,
  scratchFolder,
  simulateMarket,
  testDatabase,
  testQueue,
  testSecretsManager,
  testShop,
  tickwell,
  valkeyUrl,
} from "@tickwell/testing";
import { Redis } from "ioredis";
import { beforeEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { findValkey, freePort } from "../local/index.ts";
import { CHECK_NAMES } from "./check.ts";
import { tlsFinding, versionFinding } from "./database.ts";
import { examine } from "./examine.ts";

const STRONG = "9f86d081884c7d659a2feaa0c55ad015";

// Whatever a row or a default says, no check in this process can reach past this machine.
beforeEach(() => {
  const strays = [];
  const real = Socket.prototype.connect;
  const spy = vi.spyOn(Socket.prototype, "connect").mockImplementation(function (...args) {
    const [first, second] = args.flat();
    const host = typeof first === "object" ? first.host : second;
    if (host === "127.0.0.1") return real.apply(this, args);
    strays.push(host);
    throw new Error(`A test tried to reach ${host}`);
  });
  return () => {
    spy.mockRestore();
    expect(strays).toEqual([]);
  };
});

/** Each finding as one line. */
async function doctor(names, environment, { timeoutMs = 20_000, clock = systemClock } = {}) {
  const report = await examine({ names, environment, data: undefined, timeoutMs, clock });
  expect(report.findings.filter(({ status, fix }) => ["warn", "fail"].includes(status) && !fix)).toEqual([]);
  const lines = report.findings.map(({ status, message, fix }) => `${status} ${message}${fix ? ` Fix: ${fix}` : ""}`);
  return { ...report, text: lines.join("\n"), problems: lines.filter((line) => /^(warn|fail)/.test(line)) };
}
const like = (...patterns) => patterns.map((pattern) => expect.stringMatching(pattern));
const changed = (url, parts) => Object.assign(new URL(url), parts).href;

async function listening(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void server.close());
  return server.address().port;
}

async function contentsOf(db) {
  const { rows } = await sql`
    SELECT tablename, query_to_xml(format('SELECT * FROM %I', tablename), true, false, '')::text AS rows
    FROM pg_tables WHERE schemaname = 'public' ORDER BY 1`.execute(db);
  return rows;
}

test("a healthy deployment passes every check, and is left as it was", async () => {
  const shop = await testShop();
  await simulateMarket(shop.db, { assets: ["BTC"], tradesPerSecond: 300 });
  await shop.db.updateTable("exchange_feeds").set({ enabled: true }).execute();
  const queue = await testQueue();
  const folder = scratchFolder();
  const state = async () => [await contentsOf(shop.db), shop.stripe.events.length, queue.stats(), readdirSync(folder)];
  const before = await state();

  const report = await doctor(CHECK_NAMES, {
    ...shop.environment,
    ADMIN_KEY: STRONG,
    VALKEY_URL: valkeyUrl,
    USAGE_QUEUE_URL: queue.url,
    SPOOL_DIR: join(folder, "new/spool"),
    MAIL_FROM: "billing@example.com",
    AWS_REGION: "eu-west-1",
  });
  // Where the scratch folder lies is the machine's affair.
  expect(report.problems.filter((line) => !/tmpfs|own layer|SPOOL_MAX_BYTES/.test(line))).toEqual([]);
  expect([report.ok, new Set(report.findings.map(({ check }) => check))]).toEqual([true, new Set(CHECK_NAMES)]);
  expect(report.text.match(/delivered a trade of BTC/g).length).toBeGreaterThanOrEqual(6);
  expect(await state()).toEqual(before);
  for (const secret of [
    STRONG,
    "sk_test_shop",
    "whsec_shop",
    new URL(shop.url).password,
    new URL(queue.url).pathname,
  ]) {
    expect(report.text).not.toContain(secret);
  }
});

test("when everything hangs, each check says so, and the report still comes", async () => {
  const port = await listening(createTcpServer((socket) => socket.on("error", () => {})));
  const at = `127.0.0.1:${port}`;
  const environment = {
    DATABASE_URL: `postgres://a:b@${at}/c`,
    VALKEY_URL: `redis://${at}`,
    USAGE_QUEUE_URL: `http://${at}/1/usage`,
    STRIPE_SECRET_KEY: "sk_test_1",
    STRIPE_API_URL: `http://${at}`,
  };
  const report = await doctor(["database", "valkey", "queue", "stripe", "feeds"], environment, { timeoutMs: 200 });
  expect(report.problems).toEqual(
    like(...["Postgres", "Valkey", "queue", "Stripe"].map((name) => `^fail No answer within 0.2 s. Fix: .*${name}`)),
  );

  const manager = { SECRETS_ID: "tickwell", AWS_ENDPOINT_URL_SECRETS_MANAGER: `http://${at}` };
  expect((await doctor(["settings"], manager, { timeoutMs: 200 })).problems).toEqual(like(/did not answer in time/));
});

describe("settings", () => {
  const DATABASE_URL = "postgres://127.0.0.1:1/x";

  test("names every bad value, weak secret and missing one", async () => {
    const report = await doctor(["settings"], {
      DATABASE_URL,
      PORT: "eighty",
      VALKEY_URL: "valkey:hunter2",
      KEY_ENCRYPTION_SECRET: "changeme-changeme-1",
    });
    expect(report.problems).toEqual(
      like(
        /^fail VALKEY_URL must/,
        /^fail PORT must/,
        /^warn ADMIN_KEY is not set/,
        /^fail KEY_ENC.* too easy.*openssl/,
      ),
    );
    expect(report.text).not.toMatch(/hunter2|changeme/);
  });

  test("a mistyped address sends the key nowhere, and still fails the run", async () => {
    const environment = { DATABASE_URL, STRIPE_SECRET_KEY: "sk_test_1", STRIPE_API_URL: "127.0.0.1:9" };
    expect((await doctor(["stripe"], environment)).problems).toEqual(like(/^fail STRIPE_API_URL must/));
  });

  test.each(["12/hunter2", "#hunter2", "12?hunter2"])(
    "the unescaped password %s is not taken for a host",
    async (word) => {
      const report = await doctor(["settings", "database"], { DATABASE_URL: `postgres://ada:${word}@127.0.0.1/x` });
      expect(report.text).toMatch(/^fail The password in DATABASE_URL.*Percent-encode/);
      expect(report.text).not.toContain("hunter2");
    },
  );

  test("reads Secrets Manager, and judges what is in it", async () => {
    const manager = await testSecretsManager(JSON.stringify({ DATABASE_URL, ADMIN_KEY: "a".repeat(20) }));
    expect((await doctor(["settings"], manager.environment)).problems).toEqual(like(/^fail ADMIN_KEY is too easy/));
    manager.value = undefined;
    expect((await doctor(["settings", "database"], manager.environment)).problems).toEqual(like(/No such secret/));
  });
});

describe("database", () => {
  test("tells apart the reasons for which it cannot connect", async () => {
    const { url } = await testDatabase("template0");
    const problems = async (parts) => (await doctor(["database"], { DATABASE_URL: changed(url, parts) })).problems;
    expect(await problems({ password: "wrong" })).toEqual(like(/Fix: Correct the user and password/));
    expect(await problems({ pathname: "/absent" })).toEqual(like(/Fix: Create the database/));
    expect(await problems({ search: "sslmode=verify-full" })).toEqual(like(/Fix: Switch TLS on/));
    expect(await problems({ port: await freePort() })).toEqual(like(/ECONNREFUSED.*Fix: Check that Postgres/));
  });

  test("an empty database needs migrating, and what depends on it waits", async () => {
    const { url, db } = await testDatabase("template0");
    const report = await doctor(["database", "feeds", "mail"], { DATABASE_URL: url });
    expect(report.problems).toEqual(like(/^fail It lacks \d+ migrations, from 0001.*tickwell migrate/));
    expect(await contentsOf(db)).toEqual([]);
  });

  test("finds bad and misspelt parameters, and a server that takes no writes", async () => {
    const { url, db } = await testDatabase();
    await sql`INSERT INTO application_parameters (key, value) VALUES ('max_stale_seconds', 'soon'), ('cache_tll', '1')`.execute(
      db,
    );
    await sql`INSERT INTO report_parameters (key, value) VALUES ('rows', '1')`.execute(db);
    await sql`ALTER DATABASE ${sql.id(new URL(url).pathname.slice(1))} SET default_transaction_read_only = on`.execute(
      db,
    );
    expect((await doctor(["database"], { DATABASE_URL: url })).problems).toEqual(
      like(
        /^fail It is read-only/,
        /^fail .*max_stale_seconds must/,
        /^warn .*"cache_tll"/,
        /^warn .*report_parameters/,
      ),
    );
  });

  test.each([
    [3000, /^warn .* s ahead of the database's/],
    [-60_000, /^fail .* s behind the database's/],
  ])("a clock that is %i ms out is found", async (offsetMs, pattern) => {
    const { url } = await testDatabase();
    const clock = { ...systemClock, now: () => Date.now() + offsetMs };
    expect((await doctor(["database"], { DATABASE_URL: url }, { clock })).problems).toEqual(like(pattern));
  });

  test("finds a pooler that drops notifications", async () => {
    const { url } = await testDatabase();
    const pooler = createTcpServer((client) => {
      const upstream = connect(Number(new URL(url).port), "127.0.0.1");
      client.on("error", () => {}).pipe(upstream);
      // "A" starts a NotificationResponse.
      upstream.on("data", (data) => data[0] === 0x41 || client.write(data)).on("error", () => {});
    });
    const report = await doctor(["database"], { DATABASE_URL: changed(url, { port: await listening(pooler) }) });
    expect(report.problems).toEqual(like(/^fail A NOTIFY did not reach.*session mode/));
  });

  test("wants verified TLS to another machine, and the tested version", () => {
    const tls = (authorized) => Object.assign(new TLSSocket(new Socket()), { authorized });
    const sockets = [new Socket(), tls(false), tls(true)];
    expect(sockets.map((socket) => tlsFinding("db.example.com", socket).status)).toEqual(["warn", "warn", "ok"]);
    expect(["16.4", "17.2", "18.0"].map((version) => versionFinding(version, "db").status)).toEqual([
      "warn",
      "ok",
      "ok",
    ]);
  });
});

describe.runIf(valkeyUrl)("valkey", () => {
  async function ownServer(...flags) {
    const port = await freePort();
    const args = ["--bind", "127.0.0.1", "--port", port, "--save", "", "--dir", scratchFolder(), ...flags];
    const server = spawn(findValkey(), args.map(String));
    let log = "";
    server.stdout.on("data", (data) => (log += data));
    await eventually(() => /ready to accept/i.test(log));
    const client = new Redis(port, "127.0.0.1");
    onTestFinished(() => {
      client.disconnect();
      server.kill("SIGKILL");
    });
    return { client, url: `redis://127.0.0.1:${port}` };
  }
  const problems = async (VALKEY_URL, more) => (await doctor(["valkey"], { VALKEY_URL, ...more })).problems;

  test("tells apart the reasons for which it cannot be used", async () => {
    expect(await problems(changed(valkeyUrl, { password: "wrong" }))).toEqual(like(/WRONGPASS.*Fix: Correct the user/));
    expect(await problems(changed(valkeyUrl, { password: "" }))).toEqual(like(/NOAUTH.*Fix: Correct the user/));
    expect(await problems(changed(valkeyUrl, { port: await freePort() }))).toEqual(like(/ECONNREFUSED/));
    expect(await problems(valkeyUrl, { VALKEY_MODE: "cluster" })).toEqual(like(/Set VALKEY_MODE=single/));
  });

  test("finds a user without rights, a full server and a replica, and writes nothing", async () => {
    const { url, client } = await ownServer();
    expect([await problems(url), await client.dbsize()]).toEqual([[], 0]);
    await client.acl("SETUSER", "ada", "on", ">secret", "~other:*", "+@all");
    expect(await problems(changed(url, { username: "ada", password: "secret" }))).toEqual(
      like(/may not write under tw:/),
    );
    await client.config("SET", "maxmemory", "1");
    await client.replicaof("127.0.0.1", await freePort());
    expect(await problems(url)).toEqual(like(/^fail It is a replica/, /^fail It uses \d+% of its memory/));
  });

  test("checks a cluster's mode and slots", async () => {
    const { url, client } = await ownServer("--cluster-enabled", "yes", "--cluster-port", await freePort());
    const cluster = { VALKEY_MODE: "cluster" };
    expect(await problems(url)).toEqual(like(/Set VALKEY_MODE=cluster/));
    expect(await problems(url, cluster)).toEqual(like(/The cluster is down/));
    await client.cluster("ADDSLOTSRANGE", 0, 16_383);
    await expect.poll(() => problems(url, cluster)).toEqual([]);
  });
});

describe("queue", () => {
  test("counts dead letters without taking them, and notices a wrong name", async () => {
    const { url, stats } = await testQueue();
    const dead = new Queue(`${url}-dead`);
    await dead.send("unreadable");
    dead.close();
    const before = stats();
    const problems = async (USAGE_QUEUE_URL) => (await doctor(["queue"], { USAGE_QUEUE_URL })).problems;
    expect(await problems(url)).toEqual(like(/^fail .* 1 dead letter .*dead-letters redrive/));
    expect(await problems(`${url}-dead`)).toEqual(like(/^warn It has no dead-letter queue/));
    expect(await problems(`${url}-absent`)).toEqual(like(/Fix: Create the queue/));
    expect(stats()).toEqual(before);
  });

  test("a server that quotes secrets and escape codes gets neither printed", async () => {
    const account = "0123456789abcdef0123";
    const message = `\u001b[2J${account} ${STRONG}\n${"x".repeat(5000)}`;
    const server = createServer((_, reply) =>
      reply.writeHead(403).end(JSON.stringify({ __type: "AccessDenied", message })),
    );
    const USAGE_QUEUE_URL = `http://127.0.0.1:${await listening(server)}/${account}/usage`;
    const { text } = await doctor(["queue"], { USAGE_QUEUE_URL, ADMIN_KEY: STRONG });
    expect(text).toMatch(/: \[2J… … x{200,300}…\. Fix: Allow this role/);
  });
});

test("spool: finds a file in the way, and usage that nobody ships", async () => {
  const folder = scratchFolder();
  const segment = join(folder, "0123456789abcdef/0.segment");
  mkdirSync(join(segment, ".."));
  writeFileSync(segment, "usage");
  const text = async (SPOOL_DIR) => (await doctor(["spool"], { SPOOL_DIR })).text;
  expect(await text(join(segment, "spool"))).toMatch(/^fail .*0\.segment is not a folder/);
  expect(await text(folder)).not.toMatch(/has waited/);
  utimesSync(segment, 0, 0);
  expect(await text(folder)).toMatch(/warn The usage in 1 file has waited/);
});

test("stripe: finds a wrong key, a price that has drifted and an endpoint that misses events", async () => {
  const { db, environment, billing, setUp } = await testShop();
  const problems = async (more) => (await doctor(["stripe"], { ...environment, ...more })).problems;
  expect(await problems({ STRIPE_SECRET_KEY: "sk_test_other" })).toEqual(like(/^fail Stripe refuses the key/));

  await db.updateTable("rate_limit_template").set({ price_amount: 1234 }).where("tier", "=", "pro").execute();
  const [{ id }] = (await billing.stripe.call((sdk) => sdk.webhookEndpoints.list())).data;
  const update = (fields) => billing.stripe.call((sdk) => sdk.webhookEndpoints.update(id, fields));
  await update({ enabled_events: ["invoice.paid"] });
  expect(await problems()).toEqual(like(/: tickwell_pro\. Fix: .*stripe setup/, /does not get checkout\.session/));
  await update({ disabled: true });
  expect((await problems())[1]).toMatch(/is disabled/);
  await setUp();
  expect(await problems()).toEqual([]);
});

test("mail: finds missing settings, and mail that is stuck", async () => {
  const { url, db } = await testDatabase();
  const problems = async (more) => (await doctor(["mail"], { DATABASE_URL: url, ...more })).problems;
  expect(await problems({ STRIPE_SECRET_KEY: "sk_test_1" })).toEqual(like(/buyers get no receipt/));
  const mail = { template_name: "QuotaWarning", recipient: "ada@example.com", data: {} };
  await db
    .insertInto("mail_outbox")
    .values([
      { ...mail, occasion: "new" },
      { ...mail, occasion: "old", created_at: new Date(0), last_error: "Email address is not verified." },
    ])
    .execute();
  expect(await problems({ MAIL_FROM: "a@example.com", PUBLIC_URL: "http://localhost:8080" })).toEqual(
    like(/AWS_REGION is not set/, /Links in mail lead to/, /1 mail waited .* not verified\. Fix: Verify the sender/),
  );
});

test("feeds: says of each exchange why no trade came", async () => {
  const { url, db } = await testDatabase();
  const exchanges = await simulateMarket(db, { assets: ["BTC"], tradesPerSecond: 600 });
  const rows = await db
    .selectFrom("exchange_feeds")
    .selectAll()
    .where("enabled", "=", true)
    .orderBy("exchange_name")
    .execute();
  const names = rows.map((row) => row.exchange_name);
  const edit = (n, values) =>
    db.updateTable("exchange_feeds").set(values).where("exchange_name", "=", names[n]).execute();
  await edit(0, { subscribe_template: "{}" });
  await edit(1, { ws_endpoint: `ws://127.0.0.1:${await freePort()}/?token=hunter2` });
  await edit(2, { price_path: "nowhere" });
  exchanges.venue(names[3]).goQuiet();
  await db.deleteFrom("exchange_asset_map").where("exchange_name", "=", names[4]).execute();

  const report = await doctor(["feeds"], { DATABASE_URL: url }, { timeoutMs: 4000 });
  expect(report.problems).toEqual(
    like(
      /subscribe_template: it must contain/,
      /ECONNREFUSED/,
      /Correct price_path/,
      /no trade came/,
      /^warn .* no asset/,
    ),
  );
  expect(report.text).not.toContain("hunter2");
  await db.updateTable("exchange_feeds").set({ enabled: false }).execute();
  expect((await doctor(["feeds"], { DATABASE_URL: url })).problems).toEqual(like(/^fail No exchange is enabled/));
});

describe("the command", () => {
  test("exits with 1 and a fix, also while a socket hangs", async () => {
    const hung = await proxyTo((await testQueue()).url);
    hung.set("hung");
    const env = { USAGE_QUEUE_URL: hung.url };
    const { code, stdout } = await tickwell(["doctor", "Settings,queue", "--timeout", "1"], { env }).finished;
    expect([code, stdout]).toEqual([
      1,
      expect.stringMatching(/FAIL +settings +DATABASE_URL is not set.*\n +Fix: .*FAIL +queue +No answer.*2 failures/s),
    ]);
  });

  test.each([
    [["--data", "absent", "--json"], /"ok": false.*No local stack is running/s],
    [["postgress"], /There is no check "postgress"/],
    [["--timeout", "soon"], /--timeout must be/],
  ])("refuses %j", async (args, pattern) => {
    const command = tickwell(["doctor", ...args]);
    expect([(await command.finished).code, command.output()]).toEqual([1, expect.stringMatching(pattern)]);
  });
});
