import { type Database, sql } from "../../packages/core/src/db/index.ts";
import { type HttpResult, http } from "./clients.ts";
import { ManualClock } from "./manual-clock.ts";
import { type TestNetwork, testNetwork } from "./network.ts";
import { eventually, type PricedNode, pricedNode, type TestNode } from "./node.ts";
import type { Receiver } from "./receivers.ts";

/** An address that belongs to someone. The test network never dials it. */
export const PUBLIC_ADDRESS = "93.184.215.14";
const STEP_MS = 1000;

export type Call = (method: string, path: string, json?: unknown) => Promise<HttpResult>;

export interface TestEngine extends PricedNode {
  clock: ManualClock;
  network: TestNetwork;
  /** The engines that `pass` waits for. */
  nodes: TestNode[];
  /** A new key, and a way to call with it. */
  customer(tier: string): Promise<{ id: string; call: Call }>;
  /** Moves the clock a second at a time. After each, it waits for the engines, and for `settled`. */
  pass(seconds: number, settled?: () => unknown): Promise<void>;
}

/** A node whose clock starts at the real time, which the reference library compares a signature's with. */
export async function testEngine(): Promise<TestEngine> {
  const clock = new ManualClock(Date.now());
  const network = testNetwork({ "hooks.example.com": [PUBLIC_ADDRESS], "other.example.com": [PUBLIC_ADDRESS] });
  const priced = await pricedNode({}, clock, { network });
  const nodes = [priced.node];
  return {
    ...priced,
    clock,
    network,
    nodes,
    async customer(tier) {
      const { id, api_key: key } = await priced.node.newKey({ tier });
      return { id, call: (method, path, json) => http(priced.node.url + path, { method, key, json }) };
    },
    async pass(seconds, settled = () => Promise.all(nodes.map(isQuiet)).then((all) => all.every(Boolean))) {
      for (let second = 0; second < seconds; second++) {
        clock.advance(STEP_MS);
        await eventually(() => hasCaughtUp(priced.db, nodes.length, clock.now()));
        await Promise.all(nodes.map((node) => node.changes.refresh("webhooks")));
        await eventually(settled);
      }
    },
  };
}

/** Whether every engine has renewed its leases, and every schedule follows its plan. */
async function hasCaughtUp(db: Database, engines: number, nowMs: number): Promise<boolean> {
  const { rows } = await sql`
    SELECT WHERE (SELECT count(*) FROM webhook_engines WHERE expires_at > ${new Date(nowMs + 8000)}) >= ${engines}
      AND NOT EXISTS (
        SELECT FROM webhook_subscriptions s
        JOIN webhook_endpoints e ON e.webhook_subscription_id = s.id AND e.status = 'active'
        JOIN api_keys k ON k.id = s.api_key_id JOIN rate_limit_template t USING (tier)
        WHERE t.push_interval_seconds <> coalesce(s.interval_seconds, 0)
      )`.execute(db);
  return rows.length > 0;
}

/** Of all the series that start with `name`. */
export async function metricSum(node: TestNode, name: string): Promise<number> {
  const lines = (await http(`${node.opsUrl}/metrics`)).text
    .split("\n")
    .filter((line) => line.startsWith(`tickwell_${name}`));
  return lines.reduce((sum, line) => sum + Number(line.split(" ").at(-1)), 0);
}

async function isQuiet(node: TestNode): Promise<boolean> {
  return (await metricSum(node, "webhook_in_flight")) === 0;
}

/** Configures, and verifies each endpoint with the token that its receiver got. Returns the secret. */
export async function subscribe(call: Call, configuration: object, ...receivers: Receiver[]): Promise<string> {
  const counts = receivers.map((receiver) => receiver.ofType("webhook.verification").length);
  const { status, text, body } = await call("POST", "/webhook/configure", { assets: ["BTC"], ...configuration });
  if (status !== 200) throw new Error(text);
  for (const [n, receiver] of receivers.entries()) {
    const message = () => receiver.ofType("webhook.verification")[counts[n] ?? 0];
    await eventually(message);
    const verified = await call("POST", "/webhook/verify", { token: message()?.event.data.token });
    if (verified.status !== 200) throw new Error(verified.text);
  }
  return (body as { secret: string }).secret;
}

export function sequencesOf(receiver: Receiver): unknown[] {
  return receiver.ofType("prices.updated").map(({ event }) => event.data.sequence);
}
