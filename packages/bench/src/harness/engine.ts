import { join } from "node:path";
import { sql } from "@tickwell/core/db";
import { OperatorError } from "@tickwell/core/errors";
import { HEAP_FLAGS } from "../../../../scripts/heap-flags.js";
import type { Bench } from "./bench.ts";
import { Child } from "./child.ts";
import { startInspector } from "./inspector.ts";
import type { Market } from "./market.ts";
import { assertLoopback } from "./redirect.ts";

export interface Engine {
  server: Child;
  inspectorUrl: string | undefined;
  /** The sum of a metric's series, named without its `tickwell_` prefix. */
  metric(name: string): Promise<number>;
  /** Fails unless the engine met no error and lost no feed. */
  finish(): Promise<void>;
}

/** Runs one webhook engine on the server's core, trusting `certificateFile`, until `parts` is disposed. */
export async function startEngine(
  bench: Bench,
  market: Market,
  certificateFile: string,
  parts: AsyncDisposableStack,
): Promise<Engine> {
  const { db, run, options } = bench;
  assertLoopback(await db.selectFrom("exchange_feeds").selectAll().execute());
  const server = parts.use(
    new Child(bench, {
      name: "The engine",
      core: bench.cores.server,
      args: [...HEAP_FLAGS, "--inspect-port=127.0.0.1:0", join(import.meta.dirname, "engine-process.ts")],
      env: { ...bench.stores, NODE_EXTRA_CA_CERTS: certificateFile, MALLOC_ARENA_MAX: "2" },
    }),
  );
  const { url } = await server.listening();
  await market.untilAllSubscribed();

  async function metric(name: string): Promise<number> {
    const text = await (await run.expect("metrics", fetch(`${url}/metrics`))).text();
    const values = [...text.matchAll(new RegExp(`^tickwell_${name}(?:\\{.*\\})? (\\S+)$`, "gm"))];
    if (values.length === 0) throw new OperatorError(`/metrics has no tickwell_${name}.`);
    return values.reduce((sum, [, value]) => sum + Number(value), 0);
  }
  // Loading from source blocks it for long enough that a busy simulator may drop it.
  await run.until("the feeds", async () => (await metric("feed_live")) === market.feeds.length);
  const allowed = {
    errors_total: 0,
    push_log_dropped_total: 0,
    feed_reconnects_total: await metric("feed_reconnects_total"),
  };
  return {
    server,
    inspectorUrl: options.profile ? await startInspector(server) : undefined,
    metric,
    async finish() {
      for (const [name, most] of Object.entries(allowed)) {
        if ((await metric(name)) > most) throw new OperatorError(`tickwell_${name} rose.`);
      }
    },
  };
}

/** Leaves nothing for the next engine to send, or to wait for. */
export async function clearPushes({ db }: Bench): Promise<void> {
  await sql`TRUNCATE price_alerts, webhook_subscriptions, webhook_delivery_log, webhook_engines CASCADE`.execute(db);
  await sql`UPDATE webhook_leases SET engine_id = NULL, expires_at = DEFAULT`.execute(db);
}

/** Keys that nobody holds. Returns their ids. */
export async function seedKeys({ db }: Bench, tier: string, count: number): Promise<string[]> {
  const { rows } = await sql<{ id: string }>`
    INSERT INTO api_keys (user_id, key_hash, key_prefix, tier)
    SELECT (SELECT id FROM users LIMIT 1), gen_random_uuid(), 'tw_bench', ${tier} FROM generate_series(1, ${count}::int)
    RETURNING id`.execute(db);
  return rows.map(({ id }) => id);
}
