import type { Cancel, Clock } from "../clock/index.ts";
import type { Parameters } from "../config/index.ts";
import { Refusal } from "../errors/index.ts";
import { TokenBucket } from "../limits/token-bucket.ts";
import type { Logger, Metrics, Tally } from "../telemetry/index.ts";
import type { Valkey } from "../valkey/index.ts";
import { clusterPressure } from "./cluster.ts";

const SAMPLE_MS = 100;
const SHARE_MS = 1000;
/** Shedding starts only once every sample has been late for this long, so a pause or a burst sheds nothing. */
const PATIENCE_MS = 1000;
/** Below this rate, something other than requests is making the node slow, and refusing them would not help. */
const BUSY_PER_SECOND = 1000;
/** How fast the share that is shed moves, each second. It rises this fast when the delay is twice the target. */
const RISE = 0.05;
const MAX_RISE = 0.3;
const FALL = 0.05;
const MAX_SHARE = 0.95;
const PRIORITIES = [0, 1, 2];

export const SHED = new Refusal("overloaded", "Tickwell is overloaded just now. Try again in a second.", 1);
const CAPPED = new Refusal(
  "overloaded",
  "This node is at the rate that its operator allows. Try again in a second.",
  1,
);

type Tuning = Pick<Parameters, "governor" | "governor_target_ms" | "governor_hold_ms" | "max_qps" | "max_burst">;

interface Dependencies {
  valkey: Valkey;
  clock: Clock;
  log: Logger;
  metrics: Metrics;
}

interface Class {
  arrivals: number;
  /** Of its requests. */
  shedShare: number;
  /** One is shed whenever this reaches 1, which spreads the refusals evenly. */
  debt: number;
  shed: Tally;
}

/**
 * Refuses some requests while they would wait too long for the event loop, so that the rest stay quick. The lowest
 * priority goes first. docs/overload.md explains it.
 */
export class Governor implements Disposable {
  readonly #log: Logger;
  readonly #classes: Class[];
  readonly #timers: Cancel[];
  #tuning: Tuning | undefined;
  #cap: { bucket: TokenBucket; reserve: number } | undefined;
  /** Of all requests. */
  #share = 0;
  #ownLowest = 0;
  #clusterLowest = 0;
  #delayMs = 0;
  #waitedMs = 0;
  #sampledAtMs: number;
  #calmAtMs: number;

  constructor({ valkey, clock, log, metrics }: Dependencies) {
    const shed = metrics.counter("shed_total", "Requests refused as overloaded, by priority", ["priority"]);
    this.#log = log;
    this.#classes = PRIORITIES.map((priority) => ({ arrivals: 0, shedShare: 0, debt: 0, shed: shed(`${priority}`) }));
    this.#sampledAtMs = this.#calmAtMs = clock.now();
    const exchange = clusterPressure(valkey);
    this.#timers = [
      clock.every(SAMPLE_MS, () => this.#sample(clock.now())),
      clock.every(SHARE_MS, async () => {
        this.#clusterLowest = await exchange(this.#ownLowest);
      }),
    ];
    metrics.gauge("governor_shed_share", "The share of requests being shed", [], () => [[{}, this.#share]]);
    metrics.gauge("governor_delay_seconds", "How long requests wait", [], () => [[{}, this.#delayMs / 1000]]);
  }

  tune(tuning: Tuning, nowMs: number): void {
    const { max_qps, max_burst } = tuning;
    if (max_qps !== this.#tuning?.max_qps || max_burst !== this.#tuning.max_burst) {
      const burst = max_burst || max_qps;
      this.#cap = max_qps > 0 ? { bucket: new TokenBucket(max_qps, burst, nowMs), reserve: burst / 2 } : undefined;
    }
    this.#tuning = tuning;
  }

  /** How long a SHED answer is kept back. It slows callers who ignore Retry-After, which a quick answer would speed up. */
  get holdMs(): number {
    return this.#tuning?.governor_hold_ms ?? 0;
  }

  /** For a request that has waited in a line of ours, which the event loop's delay does not show. */
  noteWait(ms: number): void {
    this.#waitedMs = ms;
  }

  admit(priority: number, nowMs: number): Refusal | undefined {
    const own = this.#classes[priority] as Class;
    own.arrivals++;
    own.debt += own.shedShare;
    if (own.debt >= 1) {
      own.debt--;
      own.shed.count++;
      return SHED;
    }
    const cap = this.#cap;
    // The lowest priority leaves half of the burst to the others.
    if (!cap || ((priority > 0 || cap.bucket.level(nowMs) > cap.reserve) && cap.bucket.take(nowMs))) return undefined;
    own.shed.count++;
    return CAPPED;
  }

  [Symbol.dispose](): void {
    for (const cancel of this.#timers) cancel();
  }

  #sample(nowMs: number): void {
    const seconds = Math.max(SAMPLE_MS, nowMs - this.#sampledAtMs) / 1000;
    const arrivals = this.#classes.reduce((sum, { arrivals }) => sum + arrivals, 0);
    this.#sampledAtMs = nowMs;
    this.#delayMs = Math.max(seconds * 1000 - SAMPLE_MS, this.#waitedMs);
    this.#waitedMs = 0;

    const wasShedding = this.#share > 0;
    this.#share = this.#tuning?.governor ? this.#nextShare(this.#tuning.governor_target_ms, arrivals, seconds) : 0;
    if (this.#share > 0 && !wasShedding) this.#log.warn({ delay_ms: this.#delayMs }, "Overloaded; shedding requests");
    if (this.#share === 0 && wasShedding) this.#log.info("No longer shedding requests");
    this.#apportion(this.#share * arrivals);
  }

  #nextShare(targetMs: number, arrivals: number, seconds: number): number {
    const excess = this.#delayMs / targetMs - 1;
    const isBusy = arrivals / seconds >= BUSY_PER_SECOND;
    if (!isBusy || excess <= 0) {
      this.#calmAtMs = this.#sampledAtMs;
      // In proportion too, so that a large share is gone within seconds once the load is.
      const fall = isBusy ? FALL + this.#share * -excess * 0.5 : 1;
      return Math.max(0, this.#share - fall * seconds);
    }
    if (this.#share === 0 && this.#sampledAtMs - this.#calmAtMs - seconds * 1000 < PATIENCE_MS) return 0;
    return Math.min(MAX_SHARE, this.#share + Math.min(RISE * excess, MAX_RISE) * Math.min(seconds, 1));
  }

  /** Takes the requests to shed from the lowest priority up, going by the last sample's mix. */
  #apportion(toShed: number): void {
    let left = toShed;
    for (const own of this.#classes) {
      own.shedShare = left > 0 ? Math.min(1, left / own.arrivals) : 0;
      left -= own.arrivals;
      own.arrivals = 0;
    }
    const lowest = this.#classes[0] as Class;
    this.#ownLowest = lowest.shedShare;
    if (this.#tuning?.governor) lowest.shedShare = Math.max(lowest.shedShare, this.#clusterLowest);
  }
}
