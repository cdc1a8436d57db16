// One installation, as it is set up both to write a version's data and to read it again.
import {
  ADMIN_KEY,
  eventually,
  type HttpResult,
  http,
  httpReceiver,
  type ManualClock,
  PUBLIC_ADDRESS,
  simulateMarket,
  testNetwork,
  testNode,
  udpReceiver,
} from "@tickwell/testing";
import type { Environment } from "../../../packages/core/src/config/index.ts";
import { type Database, sql } from "../../../packages/core/src/db/index.ts";
import type { Network } from "../../../services/webhook/src/targets/network.ts";

export const HOOK_HOST = "hooks.example.com";

/** Dummies. What a version sealed opens only under the same secret, so that one may never change. */
export const ENVIRONMENT = {
  KEY_ENCRYPTION_SECRET: "a secret for the tests",
  PUBLIC_URL: "https://prices.example.com",
  NODE_NAME: "node-1",
  BACKFILL: "off",
};

/** Who makes a request: the holder of a key or a login, the operator, or anyone. */
export type Caller = { key: string } | "admin" | "anyone";

/** What a version handed out and answered, which later ones must honour. */
export interface Facts {
  /** The tests set their clock to this, so nothing expires as the files age. */
  frozenAt: string;
  /** The one that made the usage in the queue and in the spool. */
  meteredKey: string;
  buyer: { key: string };
  revokedKey: string;
  login: { email: string; password: string; token: string };
  secrets: { pushes: string; alert: string; channel: string; bot: string; model: string };
  channels: { webhook: string; telegram: string };
  ticketToken: string;
  pending: { jobId: string; jobName: string; mailTo: string; newsletterTo: string };
  answers: Record<"inDatabase" | "afterQueue" | "afterSpool", Answer[]>;
}

export interface Answer {
  caller: Caller;
  path: string;
  body: unknown;
}

export type Installation = Awaited<ReturnType<typeof startInstallation>>;

export async function startInstallation(
  { url, db }: { url: string; db: Database },
  clock: ManualClock,
  environment: Environment = {},
) {
  // One venue, so that its trades are the price.
  await sql`UPDATE exchange_feeds SET enabled = exchange_name = 'coinbase', hello_message = NULL`.execute(db);
  const coinbase = (await simulateMarket(db, { assets: ["BTC", "ETH"], now: clock.now })).venue("coinbase");
  const [hooks, datagrams, telegram] = [await httpReceiver(HOOK_HOST), await udpReceiver(), await httpReceiver()];
  telegram.answer = (response) => response.end('{"ok":true}');

  // The stored targets have fixed ports, and the receivers have free ones.
  const loopback = testNetwork({ [HOOK_HOST]: [PUBLIC_ADDRESS] });
  const network: Network = {
    ...loopback,
    connect: (addresses, port) => loopback.connect(addresses, port === telegram.port ? port : hooks.port),
    sendDatagram: (address, _, datagram) => loopback.sendDatagram(address, datagrams.port, datagram),
  };
  const own = { DATABASE_URL: url, TELEGRAM_API_URL: new URL(telegram.url).origin };
  const node = await testNode({ ...ENVIRONMENT, ...own, ...environment }, clock, { network });

  /** A string is sent as CSV. */
  function send(caller: Caller, method: string, path: string, body?: unknown): Promise<HttpResult> {
    const headers = new Headers({ "User-Agent": "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Firefox/140.0" });
    if (caller === "admin") headers.set("X-Admin-Key", ADMIN_KEY);
    if (typeof body === "string") headers.set("Content-Type", "text/csv");
    const content = typeof body === "string" ? { body } : { json: body };
    return http(node.url + path, {
      method,
      headers,
      ...content,
      ...(typeof caller === "object" && { key: caller.key }),
    });
  }

  /** Throws unless it succeeds. */
  async function call<Body = Record<"id", string>>(...request: Parameters<typeof send>): Promise<Body> {
    const { status, text, body } = await send(...request);
    if (status >= 300) throw new Error(`${request[1]} ${request[2]} answered ${status}: ${text}`);
    return body as Body;
  }

  /** Returns once the node has seen the trade. */
  async function trade(asset: string, price: number): Promise<void> {
    const seen = async () =>
      /trades_total\{exchange="coinbase"\} (\d+)/.exec((await http(`${node.opsUrl}/metrics`)).text)?.[1] ?? "0";
    await eventually(() => coinbase.subscribed().length > 0);
    const before = await seen();
    coinbase.print(`${asset}-USD`, price);
    await eventually(async () => (await seen()) !== before);
  }

  return { url, db, clock, node, hooks, datagrams, telegram, send, call, trade };
}
