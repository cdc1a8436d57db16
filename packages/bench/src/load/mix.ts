import { randomUUID } from "node:crypto";
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { json } from "node:stream/consumers";
import type { StackFile } from "@tickwell/cli/local";
import { OperatorError } from "@tickwell/core/errors";
import type { Run } from "../harness/run.ts";
import { rotation } from "./assets.ts";
import { Caller } from "./caller.ts";
import { StreamClient } from "./stream-client.ts";

const HIGH_LIMITS = { tier: "unlimited", rate_limit_qps: 100_000, burst_limit: 100_000, query_limit: 1e10 };
const STAY_MS = 3000;
const UDP_BURST = 20;

/** One thing that users do. Each of its `clients` does it again `everyMs`, or as soon as the last time is done. */
export interface Habit {
  clients: number;
  everyMs: number;
  act(): Promise<unknown>;
}

export interface Mix {
  habits: Record<string, Habit>;
  /** Each has counted the answers that it should be billed for. */
  callers: Caller[];
  /** Webhooks received, by type. */
  events: Map<string, number>;
}

/** A bit of everything that customers and admins do, for a local stack. */
export async function prepareMix(run: Run, stack: StackFile, parts: AsyncDisposableStack): Promise<Mix> {
  const admin = parts.use(new Caller(stack.url, { "X-Admin-Key": stack.admin_key }));
  const callers: Caller[] = [];
  const newKey = (terms: object): Promise<{ id: string; api_key: string }> =>
    admin.ask("POST /admin/keys", { email: "soak@example.com", ...terms });
  async function customer(terms: object): Promise<Caller & { key: string }> {
    const { api_key: key } = await newKey({ lrs_enabled: true, ...terms });
    const caller = Object.assign(parts.use(new Caller(stack.url, { "X-API-Key": key })), { key });
    callers.push(caller);
    return caller;
  }
  const [web, udp, streams, analyst, free, hooks] = [
    await customer(HIGH_LIMITS),
    await customer(HIGH_LIMITS),
    await customer(HIGH_LIMITS),
    await customer(HIGH_LIMITS),
    await customer({ tier: "free" }),
    await customer({ tier: "webhook_partner" }),
  ];
  const stranger = parts.use(new Caller(stack.url, {}));
  const tickers = Object.keys(await web.billed("GET /api/v1/rates")).slice(0, 100);
  const ticker = rotation(tickers);
  const some = (count: number): string => Array.from({ length: count }, ticker).join();

  const events = new Map<string, number>();
  const receiver = createServer(async (request, response) => {
    const { type, data } = (await json(request)) as { type: string; data: { token?: string } };
    events.set(type, (events.get(type) ?? 0) + 1);
    response.writeHead(204).end();
    if (data.token) hooks.ask("POST /webhook/verify", { token: data.token }).catch(run.fail);
  });
  await once(receiver.listen(0, "127.0.0.1"), "listening");
  parts.defer(() => receiver.close().closeAllConnections());
  const target = `http://127.0.0.1:${(receiver.address() as AddressInfo).port}`;
  await hooks.ask("POST /webhook/configure", { delivery_method: "https", https_url: target, assets: tickers });

  async function askOverUdp(): Promise<void> {
    await using socket = createSocket("udp4");
    await once(socket.bind(0, "127.0.0.1"), "listening");
    const { promise, resolve } = Promise.withResolvers<void>();
    let left = UDP_BURST;
    socket.on("message", (reply) => {
      if (!reply.includes('"price":')) run.fail(new OperatorError(`UDP answered ${reply}`));
      udp.bill++;
      if (--left === 0) resolve();
    });
    for (let id = 0; id < UDP_BURST; id++)
      socket.send(JSON.stringify({ api_key: udp.key, asset: ticker(), id }), stack.udp_port, "127.0.0.1");
    await run.expect("a datagram", promise);
  }

  async function listen(): Promise<void> {
    const client = new StreamClient(run, { url: stack.url, query: `assets=${some(3)}`, apiKey: streams.key }, () => {});
    await run.expect("a stream to open", client.opened);
    const manner = streams.bill++ % 2 === 0 ? "close" : "reset";
    await run.wait(STAY_MS).finally(() => client.leave(manner));
  }

  async function setAlert(): Promise<void> {
    const alert = { ticker: ticker(), condition: "gt", webhook_url: `${target}/${randomUUID()}` };
    // The first fires at once, and the second never.
    await web.ask("POST /api/v1/alerts", { ...alert, target_price: 1e-9 });
    const { id } = await web.ask<{ id: string }>("POST /api/v1/alerts", { ...alert, target_price: 1e9 });
    await web.ask(`DELETE /api/v1/alerts/${id}`);
  }

  async function tryAKey(): Promise<void> {
    const { id, api_key } = await newKey({ tier: "pro" });
    using caller = new Caller(stack.url, { "X-API-Key": api_key });
    await caller.billed("GET /price?asset=BTC");
    await admin.ask(`POST /admin/keys/${id}/revoke`);
  }

  const screen = { conditions: [{ field: "rsi_14", op: "lt", value: 70 }] };
  const madeUp = (): string => randomUUID().slice(0, 8).toUpperCase();
  const habit = (clients: number, everyMs: number, act: Habit["act"]): Habit => ({ clients, everyMs, act });
  const habits = {
    price: habit(20, 20, () => web.billed(`GET /price?asset=${ticker()}`)),
    batch: habit(2, 100, () => web.billed(`GET /prices?assets=${some(10)}&detail=true`)),
    "UDP burst": habit(2, 50, askOverUdp),
    stream: habit(50, STAY_MS, listen),
    "over the limit": habit(1, 100, () => free.billed("GET /price?asset=ETH", undefined, 429)),
    "unknown asset": habit(1, 1000, () => web.billed(`GET /price?asset=Q${madeUp()}`, undefined, 404)),
    "unknown key": habit(1, 100, () =>
      stranger.ask(
        `GET /api/v3/simple/price?ids=bitcoin&vs_currencies=usd&x_cg_pro_api_key=tw_${randomUUID()}`,
        undefined,
        401,
      ),
    ),
    candles: habit(1, 200, () => analyst.billed(`GET /api/v1/ohlcv/${ticker()}?interval=1m&limit=100`)),
    screen: habit(1, 500, () => analyst.billed("POST /api/v1/screening/filter", screen)),
    report: habit(1, 5000, () => web.ask("GET /reports/summary")),
    download: habit(1, 30_000, () => analyst.ask("GET /reports/usage?format=csv")),
    alert: habit(1, 1000, setAlert),
    "new key": habit(1, 5000, tryAKey),
    status: habit(1, 1000, () => stranger.ask("GET /health")),
  };
  return { habits, callers, events };
}
