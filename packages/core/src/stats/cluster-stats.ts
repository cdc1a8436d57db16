import { randomBytes } from "node:crypto";
import type { Cancel, Clock } from "../clock/index.ts";
import { type ChangeFeed, type Database, sql } from "../db/index.ts";
import { type Checks, healthOf } from "../http/index.ts";
import type { Metrics } from "../telemetry/index.ts";
import { script, type Valkey } from "../valkey/index.ts";
import { type Counters, countedSince, readCounters, readLevels } from "./counters.ts";
import type { Snapshot } from "./snapshot.ts";

const PUBLISH_MS = 3000;
const EXPIRY_SECONDS = 30;
/** A node that dies stays on the roster this long, and is reported as missing once its snapshot has expired. */
const ROSTER_SECONDS = 600;
/** The braces put the roster and every snapshot on one shard, so that one call reads them all. */
const ROSTER = "cluster:roster:{stats}";
const keyOf = (name: string): string => `cluster:stats:${name}:{stats}`;

const PUBLISH = script(`
local now = tonumber(redis.call('TIME')[1])
redis.call('SET', KEYS[2], ARGV[2], 'EX', ${EXPIRY_SECONDS})
redis.call('ZADD', KEYS[1], now, ARGV[1])
redis.call('ZREMRANGEBYSCORE', KEYS[1], '-inf', now - ${ROSTER_SECONDS})
redis.call('EXPIRE', KEYS[1], ${ROSTER_SECONDS})
return redis.call('ZRANGE', KEYS[1], 0, -1)
`);
const READ = script(`
return {redis.call('ZRANGE', KEYS[1], 0, -1), #KEYS > 1 and redis.call('MGET', unpack(KEYS, 2)) or {}}
`);
const LEAVE = script(`return redis.call('ZREM', KEYS[1], ARGV[1]) + redis.call('DEL', KEYS[2])`);

export interface StatsDependencies {
  db: Database;
  changes: ChangeFeed;
  valkey: Valkey;
  clock: Clock;
  metrics: Metrics;
  checks: Checks;
  node: string;
  region: string | null;
  services: readonly string[];
  feeds(): Snapshot["feeds"];
}

export interface Cluster {
  /** This node first. */
  nodes: Snapshot[];
  /** Those that went silent without saying goodbye, in the last ten minutes. */
  missing: string[];
  /** False if Valkey could not be asked, so that only this node is known. */
  complete: boolean;
}

/** Publishes this node's snapshot, and reads every other's. */
export class ClusterStats implements AsyncDisposable {
  readonly #dependencies: StatsDependencies;
  /** Processes on one host share a name. */
  readonly #id: string;
  readonly #startedAtMs: number;
  readonly #stopPublishing: Cancel;
  #roster: string[] = [];
  #baseline: { counters: Counters | undefined; atMs: number };
  #recent: { requests: number; atMs: number; perSecond: number };
  #isClosed = false;

  static async open(dependencies: StatsDependencies): Promise<ClusterStats> {
    const { db, changes, clock, metrics } = dependencies;
    await using parts = new AsyncDisposableStack();
    const stats = parts.use(new ClusterStats(dependencies));
    let seen: number | undefined;
    await changes.follow("stats", async () => {
      const { resets } = await db.selectFrom("stats_reset").select("resets").executeTakeFirstOrThrow();
      if (seen === resets) return;
      if (seen !== undefined) stats.#baseline = { counters: readCounters(metrics), atMs: clock.now() };
      seen = resets;
      await stats.publish();
    });
    parts.move();
    return stats;
  }

  private constructor(dependencies: StatsDependencies) {
    const { clock, node } = dependencies;
    this.#dependencies = dependencies;
    this.#id = `${node}/${randomBytes(3).toString("hex")}`;
    this.#startedAtMs = clock.now();
    this.#baseline = { counters: undefined, atMs: clock.now() };
    this.#recent = { requests: 0, atMs: clock.now(), perSecond: 0 };
    this.#stopPublishing = clock.every(PUBLISH_MS, () => {
      this.#measureRate();
      void this.publish();
    });
  }

  snapshot(): Snapshot {
    const { clock, metrics, checks, node, region, services, feeds } = this.#dependencies;
    const nowMs = clock.now();
    return {
      cluster_node: node,
      region,
      services: [...services],
      published_at: new Date(nowMs).toISOString(),
      uptime_seconds: (nowMs - this.#startedAtMs) / 1000,
      counting_seconds: (nowMs - this.#baseline.atMs) / 1000,
      total_rps: this.#recent.perSecond,
      shed_share: metrics.sum("governor_shed_share"),
      memory_bytes: process.memoryUsage.rss(),
      ...countedSince(readCounters(metrics), this.#baseline.counters),
      ...readLevels(metrics),
      health: healthOf(checks),
      feeds: feeds(),
    };
  }

  async publish(): Promise<void> {
    const { valkey } = this.#dependencies;
    if (!valkey.up || this.#isClosed) return;
    const args = [this.#id, JSON.stringify(this.snapshot())];
    this.#roster = (await valkey.run<string[]>(PUBLISH, [ROSTER, keyOf(this.#id)], args)) ?? this.#roster;
  }

  /** One round trip. The roster is as of the last publication, so a new node takes up to 3 s to appear. */
  async read(): Promise<Cluster> {
    const { valkey } = this.#dependencies;
    const others = this.#roster.filter((id) => id !== this.#id);
    const keys = [ROSTER, ...others.map(keyOf)];
    const answer = await valkey.run<[string[], (string | null)[]]>(READ, keys, []);
    const [roster = [], texts = []] = answer ?? [];
    return {
      nodes: [this.snapshot(), ...texts.flatMap((text): Snapshot[] => (text ? [JSON.parse(text)] : []))],
      missing: others.filter((id, place) => roster.includes(id) && !texts[place]).map((id) => id.split("/")[0] ?? id),
      complete: answer !== undefined || valkey.status === "not_configured",
    };
  }

  /** On every node. Prometheus's counters go on rising. */
  async reset(tx: Database): Promise<void> {
    await tx.updateTable("stats_reset").set({ resets: sql`resets + 1` }).execute();
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#isClosed = true;
    this.#stopPublishing();
    await this.#dependencies.valkey.run(LEAVE, [ROSTER, keyOf(this.#id)], [this.#id]);
  }

  #measureRate(): void {
    const { tcp_requests, udp_requests } = readCounters(this.#dependencies.metrics);
    const [requests, atMs] = [tcp_requests + udp_requests, this.#dependencies.clock.now()];
    const perSecond = ((requests - this.#recent.requests) * 1000) / Math.max(1, atMs - this.#recent.atMs);
    this.#recent = { requests, atMs, perSecond: Math.round(perSecond * 10) / 10 };
  }
}
