// Uses the product as its users would, and keeps what that leaves on disk, in the queue and in Postgres.
import { cpSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import {
  DAY_MS,
  eventually,
  ManualClock,
  messageOfUsage,
  scratchFolder,
  testPool,
  testQueue,
  testShop,
  udpClient,
} from "@tickwell/testing";
import { expect, onTestFinished } from "vitest";
import { writeMessage } from "../../../lambdas/queued-writer/src/index.ts";
import { Queue } from "../../../packages/core/src/queue/index.ts";
import { readEnvelope } from "../../../packages/core/src/usage/index.ts";
import { censusOf, dumpDatabase } from "./dump.ts";
import { type Answer, type Caller, type Facts, startInstallation } from "./installation.ts";
import { writeDeliveries, writeKeys, writeLogin } from "./write-customers.ts";
import { writeMarket } from "./write-market.ts";
import { leaveWorkPending, sendMail, visit, writeOffice } from "./write-office.ts";

/** Tables that a node fills again by itself. Every other must have a row. */
const DERIVED = ["analyses_due", "asset_days", "backfill_marks", "backfill_pace", "signal_readings", "webhook_engines"];
/** What `useEveryWay` makes. */
const REQUESTS = 5;

export async function writeData(folder: string): Promise<void> {
  const clock = new ManualClock(Date.now());
  const shop = await testShop({ clock });
  const [spool, queue, pool] = [scratchFolder(), new Queue((await testQueue()).url), testPool(shop.url)];
  onTestFinished(() => queue.close());
  const environment = { ...shop.environment, SPOOL_DIR: spool, USAGE_QUEUE_URL: queue.url };
  const installation = await startInstallation(shop, clock, environment);
  const { call, send, trade, node, db } = installation;

  const { metered, ...keys } = await writeKeys(installation, shop);
  const [meter, buyer] = [{ key: metered.api_key }, keys.buyer];
  const login = await writeLogin(installation);
  const { secrets, channels } = await writeDeliveries(installation, buyer);
  const model = await writeMarket(installation, buyer);
  await writeOffice(installation);
  const ticketToken = await sendMail(installation);

  const segments = () =>
    readdirSync(spool, { recursive: true, encoding: "utf8" }).filter((f) => f.endsWith(".segment"));
  const writeAll = async (bodies: string[]) => {
    for (const body of bodies) await writeMessage(pool, body);
  };
  /** Lets the node ship what it holds, and takes that from the queue. */
  async function takeMessages(): Promise<string[]> {
    await eventually(() => {
      clock.advance(250);
      return segments().length === 0;
    });
    const bodies: string[] = [];
    while ((await queue.size()) > 0) {
      for (const message of await queue.receive({ waitSeconds: 0 })) {
        bodies.push(message.body);
        await queue.delete(message);
      }
    }
    return bodies;
  }
  /** A refusal, a price, a batch, candles and a datagram, so that a segment has every kind of record. */
  async function useEveryWay(price: number): Promise<void> {
    await send(meter, "GET", `/price?asset=${encodeURIComponent("n'öpe")}`);
    // A refusal waits in memory for others like it.
    await eventually(() => {
      clock.advance(250);
      return segments().length > 0;
    });
    await trade("BTC", price);
    await trade("ETH", 1900);
    for (const path of ["/price?asset=BTC", "/prices?assets=BTC,ETH", "/api/v1/ohlcv/BTC?limit=1"])
      await call(meter, "GET", path);
    await udpClient(node.udpPort).ask({ api_key: meter.key, asset: "ETH" });
  }
  const answersOf = (caller: Caller, paths: string[]): Promise<Answer[]> =>
    Array.fromAsync(paths, async (path) => ({ caller, path, body: await call(caller, "GET", path) }));
  const day = (days: number) => new Date(clock.now() + days * DAY_MS).toISOString().slice(0, 10);
  const range = `start_date=${day(-45)}&end_date=${day(1)}`;
  /** Checked against what was asked, so that a fault of this version is not frozen as the truth. */
  async function reports(total_requests: number): Promise<Answer[]> {
    const answers = await answersOf(meter, [`/reports/summary?${range}`, `/reports/usage?${range}`]);
    expect(answers[0]?.body).toMatchObject({ total_requests });
    return answers;
  }

  const history = [40, 35, 1].map((days) => ({ keyId: metered.id, timeMs: clock.now() - days * DAY_MS }));
  await useEveryWay(65_100.25);
  await visit(installation, "visitor@example.com");
  await writeAll([messageOfUsage(history), ...(await takeMessages())]);
  const pending = await leaveWorkPending(installation);
  const inDatabase = [
    ...(await reports(history.length + REQUESTS)),
    ...(await answersOf(buyer, BUYERS_PATHS)),
    ...(await answersOf({ key: login.token }, ACCOUNTS_PATHS)),
    ...(await answersOf("admin", OPERATORS_PATHS)),
  ];
  await writeAll(await takeMessages());

  await useEveryWay(65_200.75);
  await visit(installation, "second-visitor@example.com");
  const messages = await takeMessages();
  mkdirSync(join(folder, "queue"));
  for (const [n, body] of messages.entries())
    writeFileSync(join(folder, `queue/${n + 1}-${readEnvelope(body).type}.json`), body);

  // The clock stands still, so the segment is open, as a crash would leave it.
  await useEveryWay(65_300.125);
  cpSync(spool, join(folder, "spool"), { recursive: true });
  const frozenAt = new Date(clock.now()).toISOString();
  writeFileSync(join(folder, "database.sql"), await dumpDatabase(shop.url));
  const empty = Object.entries(await censusOf(db)).flatMap(([table, { rows }]) => (rows.length > 0 ? [] : table));
  expect(
    empty.filter((table) => !DERIVED.includes(table)),
    "tables that nothing in test/contract/data writes to",
  ).toEqual([]);

  await writeAll(messages);
  const afterQueue = [
    ...(await reports(history.length + 2 * REQUESTS)),
    ...(await answersOf("admin", ["/admin/page-analytics"])),
  ];
  await writeAll(await takeMessages());
  const afterSpool = await reports(history.length + 3 * REQUESTS);

  const facts: Facts = {
    ...{ frozenAt, meteredKey: meter.key, ...keys, login, secrets: { ...secrets, model }, channels, ticketToken },
    ...{ pending, answers: { inDatabase, afterQueue, afterSpool } },
  };
  writeFileSync(join(folder, "facts.json"), `${JSON.stringify(facts, null, 2)}\n`);
}

// Nothing that the market's worker changes as time passes, such as signals: its process has the real clock.
const BUYERS_PATHS = [
  "/api/v1/users/me",
  "/webhook/assets",
  "/api/v1/alerts",
  "/api/v1/channels",
  "/api/v1/ohlcv/BTC?interval=1d&limit=60",
  "/api/v1/screening/screens",
  "/api/v1/scores/weights",
  "/api/v1/analyze/history",
  "/api/v1/analyze/settings",
];

const ACCOUNTS_PATHS = ["/api/v1/auth/me", "/api/v1/account/purchases", "/api/v1/account/payments"];

const OPERATORS_PATHS = [
  "/admin/transactions",
  "/admin/payment-links",
  "/admin/partners",
  "/admin/tickets",
  "/admin/demo-leads",
  "/admin/map-pins",
  "/admin/email-senders",
  "/admin/email-templates",
  "/admin/newsletter-templates",
  "/admin/newsletter-subscribers",
  "/admin/newsletters",
  "/admin/page-analytics",
  "/api/v1/models",
];
