import { execFile } from "node:child_process";
import { randomUUID } from "node:crypto";
import { mkdtempSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { OperatorError } from "@tickwell/core/errors";
import type { Asset } from "../load/assets.ts";
import type { Load } from "../load/load.ts";
import type { Bench } from "./bench.ts";
import { Child, isolated, ROOT } from "./child.ts";
import { startInspector } from "./inspector.ts";
import type { Market } from "./market.ts";
import { assertLoopback } from "./redirect.ts";

export const COMMAND = join(ROOT, "scripts/tickwell.js");
export const ADMIN_KEY = randomUUID();
/** Above any load, yet finite, so that the limiter leases, counts and writes its headers. */
const LIMITS = ["--rate-limit-qps=2000000", "--burst-limit=1000000", "--query-limit=100000000000"];
const DUMMY_AWS = { AWS_ACCESS_KEY_ID: "bench", AWS_SECRET_ACCESS_KEY: "bench", AWS_REGION: "us-east-1" };
const MAX_BATCH = 200;
/** A spool that keeps up holds one open segment, for about a second, and at most four on their way. */
const MAX_BACKLOG = { usage_spool_bytes: 1024 * 1024, usage_shipping_lag_seconds: 3 };

export interface Tickwell {
  server: Child;
  url: string;
  udpPort: number;
  /** Where to reach V8's profiler, under `--profile`. */
  inspectorUrl: string | undefined;
  /** Each series of a metric, without its `tickwell_` prefix. With its labels, just that series. */
  counters(name: string): Promise<number[]>;
  /** Waits until each of the assets has a fresh price. Gives the number of requests that this took. */
  untilPriced(assets: Asset[]): Promise<number>;
  /** Stops the loads, and fails unless the node was whole all along, kept up with its spool and metered just what they were given. */
  finish(loads: Load[], metered?: () => Promise<number>): Promise<void>;
  /** What `GET /usage` says that a key has used. */
  usedBy(apiKey: string): Promise<number>;
}

export async function createKey(folder: string, stores: Bench["stores"]): Promise<string> {
  const args = [
    COMMAND,
    "keys",
    "create",
    "--email=bench@example.com",
    "--tier=unlimited",
    "--lrs-enabled",
    ...LIMITS,
    "--json",
  ];
  const { stdout } = await promisify(execFile)(process.execPath, args, isolated(folder, stores));
  return JSON.parse(stdout).api_key;
}

/** Runs `tickwell serve lpo` on the server's core, and its queue on the load's, until `parts` is disposed. */
export async function startTickwell(
  bench: Bench,
  market: Market,
  parts: AsyncDisposableStack,
  services = "lpo",
): Promise<Tickwell> {
  const { run, options } = bench;
  assertLoopback(await bench.db.selectFrom("exchange_feeds").selectAll().execute());
  const queueArgs = [join(import.meta.dirname, "queue-process.ts")];
  const queue = parts.use(new Child(bench, { name: "The queue", core: bench.cores.load, args: queueArgs }));
  const metering = {
    ...DUMMY_AWS,
    USAGE_QUEUE_URL: (await queue.listening()).url,
    SPOOL_DIR: mkdtempSync(join(bench.folder, "spool-")),
  };
  const server = parts.use(
    new Child(bench, {
      name: "Tickwell",
      inSession: services.includes("market"),
      core: bench.cores.server,
      args: ["--inspect-port=127.0.0.1:0", COMMAND, "serve", services],
      env: {
        ...bench.stores,
        ...metering,
        ADMIN_KEY,
        BACKFILL: "off",
        HOST: "127.0.0.1",
        PORT: "0",
        OPS_PORT: "0",
        UDP_PORT: "0",
      },
    }),
  );
  const { url, ops_url, udp_port } = await server.listening<{ url: string; ops_url: string; udp_port: number }>();
  const inspectorUrl = options.profile ? await startInspector(server) : undefined;
  await market.untilAllSubscribed();

  async function get(address: string, apiKey = bench.apiKey): Promise<string> {
    const reply = await run.expect(address, fetch(address, { headers: { "X-API-Key": apiKey } }));
    if (!reply.ok) throw new OperatorError(`${address} answered ${reply.status}: ${await reply.text()}`);
    return reply.text();
  }
  async function counters(name: string): Promise<number[]> {
    const lines = (await get(`${ops_url}/metrics`)).matchAll(
      new RegExp(`^tickwell_${RegExp.escape(name)}(?:\\{.*\\})? (\\S+)$`, "gm"),
    );
    const values = [...lines].map((line) => Number(line[1]));
    if (values.length === 0) throw new OperatorError(`/metrics has no tickwell_${name}.`);
    return values;
  }
  const usedBy = async (apiKey: string): Promise<number> => JSON.parse(await get(`${url}/usage`, apiKey)).used;
  let usedBefore = await usedBy(bench.apiKey);
  const usedSince = async (): Promise<number> => (await usedBy(bench.apiKey)) - usedBefore;

  async function untilPriced(assets: Asset[]): Promise<number> {
    let requests = 0;
    for (let first = 0; first < assets.length; first += MAX_BATCH) {
      const tickers = assets.slice(first, first + MAX_BATCH).map(({ ticker }) => ticker);
      await run.until("every price", async () => {
        const { data } = JSON.parse(await get(`${url}/prices?assets=${tickers}`));
        if (data.length > 0) requests++;
        return data.filter(({ stale }: { stale: boolean }) => !stale).length === tickers.length;
      });
    }
    usedBefore += requests;
    return requests;
  }

  async function finish(loads: Load[], metered = usedSince): Promise<void> {
    // While the loads still run, since a backlog would soon clear without them.
    for (const [name, most] of Object.entries(MAX_BACKLOG)) {
      const value = Math.max(...(await counters(name)));
      if (!(value <= most)) throw new OperatorError(`The spool fell behind: tickwell_${name} is ${value}.`);
    }
    await Promise.all(loads.map((load) => load.finish()));
    const used = await metered();
    const answered = loads.reduce((sum, load) => sum + load.answered, 0);
    // A datagram may have been lost on its way there or on its way back.
    const lost = loads.reduce((sum, load) => sum + load.lost, 0);
    if (!(used >= answered && used <= answered + lost)) {
      throw new OperatorError(`Tickwell counts ${used} requests, but ${answered} were answered and ${lost} lost.`);
    }
    await run.until("the spool to empty", async () => (await counters("usage_spool_bytes"))[0] === 0);
    if (answered > 0 && (await queue.ask()) === 0) throw new OperatorError("The queue accepted no usage.");
    const health = await get(`${url}/health`);
    if (JSON.parse(health).status !== "ok") throw new OperatorError(`Tickwell ran degraded: ${health}`);
    for (const name of ["feed_reconnects_total", "feed_skipped_total", "usage_segments_kept"]) {
      if ((await counters(name)).some((count) => count > 0)) throw new OperatorError(`tickwell_${name} is not 0.`);
    }
  }
  return { server, url, udpPort: udp_port, inspectorUrl, counters, untilPriced, finish, usedBy };
}
