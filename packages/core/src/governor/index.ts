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
/** An overload is over once nothing has been shed for this long. */
const QUIET_MS = 6000;
/** So held refusals leave at 333 a second, and take a small, fixed part of the node. */
const HOLD_MS_EACH = 3;
/**
 * In an overload, a request is shed if more than this many wait behind it, by priority. The line is kept this short
 * because thousands of busy connections no longer fit the processor's caches, and each answer then costs double.
 */
const LONGEST_LINE = [16, 32, 64];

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
  longestLine: number;
  /** Since the last sample. */
  arrivals: number;
  refused: number;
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
  #isOverloaded = false;
  #behind = 0;
  /** Of all requests, in the last sample. */
  #share = 0;
  /** Of the lowest priority: what this node has lately shed by its own lights, and what most nodes have. */
  #ownLowest = 0;
  #clusterLowest = 0;
  /** One request is shed for the cluster's sake whenever this reaches 1, which spreads them evenly. */
  #debt = 0;
  #shedAtMs = 0;
  #delayMs = 0;
  #waitedMs = 0;
  #sampledAtMs: number;
  #calmAtMs: number;

  constructor({ valkey, clock, log, metrics }: Dependencies) {
    const shed = metrics.counter("shed_total", "Requests refused as overloaded, by priority", ["priority"]);
    this.#log = log;
    this.#classes = LONGEST_LINE.map((longestLine, priority) => ({
      longestLine,
      arrivals: 0,
      refused: 0,
      shed: shed(`${priority}`),
    }));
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

  /** How long to keep back a SHED answer while `held` others are. */
  holdMs(held: number): number {
    return Math.min(held * HOLD_MS_EACH, this.#tuning?.governor_hold_ms ?? 0);
  }

  /** Says how long the next request has waited in line, and how many are behind it. */
  noteLine(waitedMs: number, behind: number): void {
    this.#waitedMs = waitedMs;
    this.#behind = behind;
  }

  admit(priority: number, nowMs: number): Refusal | undefined {
    const own = this.#classes[priority] as Class;
    own.arrivals++;
    const isTooLong = this.#isOverloaded && this.#behind > own.longestLine;
    if (isTooLong) own.refused++;
    if (isTooLong || (priority === 0 && this.#yieldsToCluster())) {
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

  #yieldsToCluster(): boolean {
    this.#debt += this.#tuning?.governor ? this.#clusterLowest : 0;
    if (this.#debt < 1) return false;
    this.#debt--;
    return true;
  }

  #sample(nowMs: number): void {
    const spanMs = Math.max(SAMPLE_MS, nowMs - this.#sampledAtMs);
    const total = (field: "arrivals" | "refused"): number => this.#classes.reduce((sum, own) => sum + own[field], 0);
    const [arrivals, refused] = [total("arrivals"), total("refused")];
    const lowest = this.#classes[0] as Class;
    this.#share = refused && refused / arrivals;
    this.#ownLowest = refused > lowest.refused ? 1 : refused && refused / lowest.arrivals;
    for (const own of this.#classes) own.arrivals = own.refused = 0;
    this.#delayMs = Math.max(spanMs - SAMPLE_MS, this.#waitedMs);
    this.#waitedMs = 0;

    const tuning = this.#tuning;
    const isLate = this.#delayMs > (tuning?.governor_target_ms ?? 0) && (arrivals * 1000) / spanMs >= BUSY_PER_SECOND;
    if (!isLate) this.#calmAtMs = nowMs;
    // Up to the last sample, so that one long pause does not count as a long time of being late.
    const hasBeenLate = this.#sampledAtMs - this.#calmAtMs >= PATIENCE_MS;
    this.#sampledAtMs = nowMs;
    if (hasBeenLate || refused > 0) this.#shedAtMs = nowMs;
    const isOverloaded =
      tuning?.governor === true && (hasBeenLate || (this.#isOverloaded && nowMs - this.#shedAtMs < QUIET_MS));
    if (isOverloaded && !this.#isOverloaded)
      this.#log.warn({ delay_ms: this.#delayMs }, "Overloaded; shedding requests");
    if (!isOverloaded && this.#isOverloaded) this.#log.info("No longer overloaded");
    this.#isOverloaded = isOverloaded;
  }
}
