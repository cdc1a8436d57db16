import type { Clock } from "../clock/index.ts";
import type { Valkey } from "../valkey/index.ts";
import { CORRECT, EXCHANGE, ROLL_CALL } from "./ledger-scripts.ts";
import type { RecordedUse, UseBySpool } from "./recorded-use.ts";

/** Bounded, since Valkey does nothing else while a script runs. */
const REPORTS_PER_CALL = 50;

/** What a node tells the cluster about one key. Its counts are totals, so a lost reply corrupts nothing. */
export interface Report {
  keyId: string;
  month: string;
  rate: number;
  burst: number;
  /** Infinity for none. */
  quota: number;
  /** All the quota that this node has spent in the month. */
  spent: number;
  heldTokens: number;
  heldQuota: number;
  returnedTokens: number;
  /** Requests that wait for this reply. What they are granted is spent at once, so it is no part of the lease. */
  waiting: number;
  /** How many requests the node would like to be able to admit on its own afterwards. */
  lease: number;
  /** How long the lease must last. Past HOLD_MS, it asks for a slice. */
  holdMs: number;
}

interface Grant {
  tokens: number;
  quota: number;
  /** What nobody holds, after this grant. */
  freeTokens: number;
  freeQuota: number;
  /** Quota spent by all nodes, as far as they have reported. */
  used: number;
  /** The room of a part of the bucket that the node now refills by itself, at that share of the rate. 0 for none. */
  slice: number;
}

/** Undefined if Valkey is out of reach. */
type Reply = Grant | "uncorrected" | undefined;
type PackedReply = [number, number, number, number, number, number] | Exclude<Reply, Grant>;

interface Unsent {
  report: Report;
  resolve(reply: Reply): void;
}

interface Dependencies {
  valkey: Valkey;
  recorded: Pick<RecordedUse, "of">;
  /** The id of this process's spool, under which Postgres counts its use too. */
  node: string;
  /** Without one, buckets refill by Valkey's own, so that nodes whose clocks differ still agree. */
  clock?: Clock;
}

/** The cluster's token buckets and quota counters, in Valkey. */
export class Ledger {
  readonly #valkey: Valkey;
  readonly #recorded: Dependencies["recorded"];
  readonly #clock: Clock | undefined;
  readonly #node: string;
  readonly #unsent: Unsent[] = [];
  /** How many nodes shared the ledger when it was last reached. */
  nodes = 1;

  constructor({ valkey, recorded, node, clock }: Dependencies) {
    this.#valkey = valkey;
    this.#recorded = recorded;
    this.#node = node;
    this.#clock = clock;
  }

  get reachable(): boolean {
    return this.#valkey.up;
  }

  /** Reports that are made together go in one call, since a call costs the node several times what a report does. */
  exchange(report: Report): Promise<Reply> {
    if (this.#unsent.length === 0) queueMicrotask(() => this.#sendAll());
    return new Promise((resolve) => this.#unsent.push({ report, resolve }));
  }

  /** Corrects a counter from what Postgres has recorded of other nodes or, if it does not answer, from `earlier`. */
  async correct(
    keyId: string,
    month: string,
    earlier: UseBySpool,
    isRebuild: boolean,
  ): Promise<UseBySpool | undefined> {
    const recorded = await this.#recorded.of(keyId, month);
    const { [this.#node]: _own, ...others } = recorded ?? earlier;
    if (isRebuild || Object.keys(others).length > 0)
      await this.#valkey.run(CORRECT, [usageKey(keyId, month)], [JSON.stringify(others)]);
    return recorded && others;
  }

  async answerRollCall(): Promise<void> {
    this.nodes = (await this.#valkey.run<number>(ROLL_CALL, ["nodes"], [this.#node])) ?? this.nodes;
  }

  async leave(): Promise<void> {
    await this.#valkey.call((client) => client.zrem("nodes", this.#node));
  }

  #sendAll(): void {
    const perCall = this.#valkey.mixesSlots ? REPORTS_PER_CALL : 1;
    const all = this.#unsent.splice(0);
    for (let first = 0; first < all.length; first += perCall) void this.#send(all.slice(first, first + perCall));
  }

  async #send(batch: Unsent[]): Promise<void> {
    const nowMs = this.#clock?.now() ?? -1;
    const keys: string[] = [];
    const reports = batch.map(({ report }) => {
      const { keyId, rate, burst, quota, spent, heldTokens, heldQuota, returnedTokens, waiting, lease, holdMs } =
        report;
      // The braces keep one key's entries on one shard. New limits get a new bucket.
      const [bucket, usage] = [`bucket:{${keyId}}:${rate}:${burst}`, usageKey(keyId, report.month)];
      keys.push(bucket, `${bucket}:held`, usage, `${usage}:held`);
      const limit = Number.isFinite(quota) ? quota : -1;
      return [nowMs, rate, burst, limit, spent, heldTokens, heldQuota, returnedTokens, waiting, lease, holdMs];
    });
    const json = await this.#valkey.run<string>(EXCHANGE, keys, [this.#node, JSON.stringify(reports)]);
    const replies: PackedReply[] = JSON.parse(json ?? "[]");
    for (const [n, { resolve }] of batch.entries()) resolve(unpack(replies[n]));
  }
}

function unpack(reply: PackedReply): Reply {
  if (!Array.isArray(reply)) return reply;
  const [tokens, quota, freeTokens, freeQuota, used, slice] = reply;
  return { tokens, quota, freeTokens, freeQuota, used, slice };
}

function usageKey(keyId: string, month: string): string {
  return `quota:{${keyId}}:${month}`;
}
