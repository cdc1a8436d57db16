import { once } from "node:events";
import { Agent, request } from "node:http";
import { text } from "node:stream/consumers";
import { OperatorError } from "@tickwell/core/errors";
import type { Bench } from "../harness/bench.ts";
import { connectInspector, liveHeapMegabytes, startInspector } from "../harness/inspector.ts";
import { residentMegabytes } from "../harness/linux.ts";
import { openMarket } from "../harness/market.ts";
import type { Result } from "../harness/report.ts";
import { startTickwell } from "../harness/tickwell.ts";
import { StreamClient, streamKeys, tickersOf } from "../load/stream-client.ts";

const CLIENTS = 1500;
const CLIENTS_PER_KEY = 50;
const STAY_MS = { least: 1000, most: 4000 };
const REST_MS = { least: 200, most: 600 };
const LENGTH_IN_ROUNDS = { warmUp: 2, measured: 7 };
const MAX_GROWTH = { heap: 1.05, resident: 1.1 };
const MANNERS = ["close", "end", "reset"] as const;

/** Clients that each get a session, listen for a moment, drop the connection, and start again. */
export async function churn(bench: Bench): Promise<Result[]> {
  const { run, options } = bench;
  await using market = await openMarket(bench);
  const assets = await market.assets();
  const keys = await streamKeys(bench, CLIENTS / CLIENTS_PER_KEY);
  await using parts = new AsyncDisposableStack();
  const node = await startTickwell(bench, market, parts);
  await node.untilPriced(assets);
  const inspector = parts.use(await connectInspector(run, node.inspectorUrl ?? (await startInspector(node.server))));
  const open = new Set<StreamClient>();
  parts.defer(() => {
    for (const client of open) client.leave("reset");
  });
  const total = async (name: string): Promise<number> => (await node.counters(name)).reduce((sum, each) => sum + each);
  let visits = 0;
  let opened = 0;

  async function visit(agent: Agent, key: string): Promise<void> {
    const n = visits++;
    const post = request(`${node.url}/stream/sessions`, { method: "POST", agent, headers: { "X-API-Key": key } });
    const [response] = await once(post.end(JSON.stringify({ assets: tickersOf(n, assets) })), "response");
    const body = await text(response);
    if (response.statusCode !== 200) throw new OperatorError(`A session was refused: ${body}`);
    const client = new StreamClient(
      run,
      { url: node.url, query: `session_id=${JSON.parse(body).session_id}` },
      () => {},
    );
    open.add(client);
    await run.expect("a stream to open", client.opened);
    opened++;
    await run.wait(spread(n, STAY_MS));
    client.leave(MANNERS[n % MANNERS.length] ?? "reset");
    open.delete(client);
    await run.wait(spread(n, REST_MS));
  }

  async function loop(rounds: number): Promise<void> {
    const agent = new Agent({ keepAlive: true, maxSockets: 64 });
    const endMs = performance.now() + rounds * options.seconds * 1000;
    const client = async (_: unknown, n: number): Promise<void> => {
      await run.wait(spread(n, { least: 0, most: STAY_MS.most }));
      while (performance.now() < endMs) await visit(agent, keys[n % keys.length] as string);
    };
    await Promise.all(Array.from({ length: CLIENTS }, client)).finally(() => agent.destroy());
    await run.until("open streams to return to 0", async () => (await total("streams_open")) === 0);
    if ((await total("stream_assets")) !== 0) throw new OperatorError("Assets are still watched, with no stream open.");
  }

  async function memory(label: string): Promise<{ heap: number; resident: number }> {
    await liveHeapMegabytes(inspector);
    await run.wait(1000);
    const [heap, resident] = [await liveHeapMegabytes(inspector), residentMegabytes(node.server.pid).now];
    console.log(
      `churn, ${label}: ${opened} streams so far, heap ${heap.toFixed(1)} MB, resident ${resident.toFixed(0)} MB`,
    );
    return { heap, resident };
  }

  await memory("cold");
  await loop(LENGTH_IN_ROUNDS.warmUp);
  const before = await memory("warm");
  await loop(LENGTH_IN_ROUNDS.measured);
  const after = await memory("at the end");
  const closed = await total("streams_closed_total");
  const billed = await total('answers_total{transport="websocket",outcome="success"}');
  if (closed !== opened || billed !== opened)
    throw new OperatorError(`${opened} streams were opened, but ${closed} closed and ${billed} billed.`);
  await node.finish([]);

  const subject = `${CLIENTS.toLocaleString("en-US")} clients in a loop`;
  return [
    {
      measure: `${subject}, streams closed`,
      unit: "",
      figure: closed,
      baseline: { name: "opened", figure: opened },
      target: { is: "at least", ratio: 1 },
    },
    {
      measure: `${subject}, live heap afterwards`,
      unit: " MB",
      figure: after.heap,
      baseline: { name: "before", figure: before.heap },
      target: { is: "at most", ratio: MAX_GROWTH.heap },
    },
    {
      measure: `${subject}, resident memory afterwards`,
      unit: " MB",
      figure: after.resident,
      baseline: { name: "before", figure: before.resident },
      target: { is: "at most", ratio: MAX_GROWTH.resident },
    },
  ];
}

/** Evenly over the range, and the same in every run. */
function spread(n: number, { least, most }: { least: number; most: number }): number {
  return least + ((n * Math.SQRT2) % 1) * (most - least);
}
