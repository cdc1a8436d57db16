import { setTimeout as delay } from "node:timers/promises";
import { onTestFinished } from "vitest";
import { type RunningNode, SERVICES, startNode } from "../../packages/cli/src/node/node.ts";
import type { Outbound } from "../../packages/cli/src/node/webhooks.ts";
import { type Clock, systemClock } from "../../packages/core/src/clock/index.ts";
import { type Environment, readSettings } from "../../packages/core/src/config/index.ts";
import type { Database } from "../../packages/core/src/db/index.ts";
import { LOGIN_COOKIE } from "../../packages/core/src/http/index.ts";
import { createKey, ensureUser, type IssuedKey, type KeyTerms } from "../../packages/core/src/keys/index.ts";
import { openLogin } from "../../packages/core/src/logins/index.ts";
import type { Exchanges } from "../../packages/simulator/src/index.ts";
import { type HttpResult, http } from "./clients.ts";
import { testNetwork } from "./network.ts";
import { simulateMarket } from "./simulated-market.ts";
import { scratchFolder, silentLog, testDatabase, uniqueName } from "./stores.ts";
import { testQueue } from "./usage.ts";

export const ADMIN_KEY = "an-admin-key-for-tests";

export interface TestLogin {
  token: string;
  user_id: string;
  email: string;
  cookie: { name: string; value: string };
}

export interface TestNode extends RunningNode {
  udpPort: number;
  get(path: string, key?: string): Promise<HttpResult>;
  /** Makes a key that this node already knows. Without terms, it has no limits. */
  newKey(terms?: KeyTerms): Promise<IssuedKey>;
  /** Logs in an account with no password, by default the one that owns the keys of `newKey`. */
  newLogin(user?: { email?: string; role?: "user" | "admin" }): Promise<TestLogin>;
}

/**
 * Every service but the writer, in this process, on free ports. `market` starts a process, so it runs only if BACKFILL
 * is given. The database's exchange rows must point at a stand-in.
 */
export async function testNode(
  environment: Environment,
  clock: Clock = systemClock,
  outbound: Outbound = {},
): Promise<TestNode> {
  const ports = { PORT: "0", OPS_PORT: "0", UDP_PORT: "0", REPORT_UDP_PORT: "0" };
  const own = { VALKEY_PREFIX: uniqueName(), SPOOL_DIR: scratchFolder(), USAGE_QUEUE_URL: (await testQueue()).url };
  const settings = readSettings({
    ...ports,
    ...own,
    ADMIN_KEY,
    JOBS: "off",
    // Starting another node can block this thread past the usual limit, and under a manual clock Valkey then stays down.
    VALKEY_TIMEOUT_MS: "10000",
    MARKET_WORKER_PRIORITY: "normal",
    ...environment,
  });
  const services = SERVICES.filter((service) => service !== "writer" && (service !== "market" || environment.BACKFILL));
  const local = { allowsLoopback: true, network: outbound.network ?? testNetwork(), ...outbound };
  const node = await startNode({ services, settings, onePort: true, outbound: local, clock, log: silentLog });
  onTestFinished(async () => await node[Symbol.asyncDispose]());
  return {
    ...node,
    udpPort: node.prices?.udpPort ?? 0,
    get: (path, key) => http(node.url + path, { key }),
    async newKey(terms = { tier: "partner" }) {
      const key = await createKey(node.db, "ada@example.com", terms);
      await node.changes.refresh("keys");
      return key;
    },
    async newLogin({ email = "ada@example.com", role = "user" } = {}) {
      const id = await ensureUser(node.db, email);
      await node.db.updateTable("users").set({ role, account_since: new Date() }).where("id", "=", id).execute();
      const token = await openLogin(node.db, { id, email, role }, clock.now());
      await node.changes.refresh("logins");
      return { token, user_id: id, email, cookie: { name: LOGIN_COOKIE, value: token } };
    },
  };
}

export interface PricedNode {
  node: TestNode;
  url: string;
  db: Database;
  exchanges: Exchanges;
  /** Without limits. */
  key: string;
}

/** A node on its own database, which has just seen Coinbase trade BTC at 65000.5 and ETH at 1900. */
export async function pricedNode(
  environment: Environment = {},
  clock: Clock = systemClock,
  outbound: Outbound = {},
): Promise<PricedNode> {
  const { url, db } = await testDatabase();
  await db.updateTable("exchange_feeds").set({ hello_message: null }).execute();
  const exchanges = await simulateMarket(db, { assets: ["BTC", "ETH", "PEPE"], now: clock.now });
  const node = await testNode({ DATABASE_URL: url, ...environment }, clock, outbound);
  const coinbase = exchanges.venue("coinbase");
  await eventually(() => coinbase.subscribed().length > 0);
  coinbase.print("BTC-USD", 65_000.5);
  coinbase.print("ETH-USD", 1900);
  await eventually(async () =>
    (await http(`${node.opsUrl}/metrics`)).text.includes('trades_total{exchange="coinbase"} 2'),
  );
  return { node, url, db, exchanges, key: (await node.newKey()).api_key };
}

export async function eventually(holds: () => unknown): Promise<void> {
  const deadlineMs = performance.now() + 45_000;
  // Less and less often, since asking can cost more than what is waited for.
  for (let waitMs = 5; !(await holds()); waitMs = Math.min(waitMs * 1.3, 150)) {
    if (performance.now() > deadlineMs) throw new Error(`This never held: ${holds}`);
    await delay(waitMs);
  }
}
