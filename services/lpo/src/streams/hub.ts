import type { Cancel, Clock } from "@tickwell/core/clock";
import type { Market } from "@tickwell/feeds";
import type { StreamMetrics } from "./metrics.ts";
import { Topic } from "./topic.ts";

const TICK_MS = 10;
/** After this many writes the event loop gets a turn, so that a large audience does not hold up `/price`. */
export const WRITES_PER_TURN = 128;

export interface Listener {
  /** The hub's own mark, so that a listener is in line once however many of its prices change. */
  isInLine: boolean;
  isReady(nowMs: number): boolean;
  markDue(watch: Watch): void;
  /** Sends all that is due. It must not throw. */
  deliver(nowMs: number): void;
}

/** One listener's interest in one asset. It holds no price, only that one is due, so no backlog can form. */
export interface Watch {
  readonly listener: Listener;
  readonly topic: Topic;
  isDue: boolean;
}

interface Audience {
  topic: Topic;
  watches: Set<Watch>;
}

/**
 * Looks at each asset that has listeners on a short tick. That catches every kind of change, the mere passing of time
 * included, costs the trade path nothing, and makes one message of a burst of trades.
 */
export class Hub {
  readonly #market: Pick<Market, "latest">;
  readonly #clock: Clock;
  readonly #metrics: StreamMetrics;
  readonly #audiences = new Map<string, Audience>();
  /** `sinceMs` is absent if the wait was the listener's own. */
  #line: { listener: Listener; sinceMs: number | undefined }[] = [];
  /** Listeners with something due that cannot take it yet. */
  #held: Listener[] = [];
  #lookedAtMs = 0;
  #isServing = false;
  #stopTicking: Cancel | undefined;

  constructor(market: Pick<Market, "latest">, clock: Clock, metrics: StreamMetrics) {
    this.#market = market;
    this.#clock = clock;
    this.#metrics = metrics;
  }

  /** The current price is due at once. */
  watch(listener: Listener, asset: string, nowMs: number): Watch {
    if (!this.#stopTicking) {
      this.#lookedAtMs = nowMs;
      this.#stopTicking = this.#clock.every(TICK_MS, () => this.#tick());
    }
    const audience = this.#audiences.get(asset) ?? { topic: new Topic(asset), watches: new Set() };
    this.#audiences.set(asset, audience);
    this.#metrics.assets = this.#audiences.size;
    this.#look(audience, nowMs);
    const watch = { listener, topic: audience.topic, isDue: false };
    audience.watches.add(watch);
    listener.markDue(watch);
    return watch;
  }

  unwatch(watch: Watch): void {
    watch.isDue = false;
    const audience = this.#audiences.get(watch.topic.asset);
    audience?.watches.delete(watch);
    if (audience?.watches.size === 0) this.#audiences.delete(watch.topic.asset);
    this.#metrics.assets = this.#audiences.size;
    if (this.#audiences.size > 0) return;
    this.#stopTicking?.();
    this.#stopTicking = undefined;
    for (const listener of this.#held.splice(0)) listener.isInLine = false;
    for (const { listener } of this.#line.splice(0)) listener.isInLine = false;
  }

  /** Delivers now, or as soon as the listener is ready. */
  offer(listener: Listener, nowMs: number): void {
    if (listener.isReady(nowMs)) {
      listener.deliver(nowMs);
    } else if (!listener.isInLine) {
      listener.isInLine = true;
      this.#held.push(listener);
    }
  }

  #tick(): void {
    const nowMs = this.#clock.now();
    try {
      for (const audience of this.#audiences.values()) this.#look(audience, nowMs);
    } catch (error) {
      this.#metrics.fault(error);
    }
    this.#lookedAtMs = nowMs;
    this.#held = this.#held.filter((listener) => {
      const isReady = listener.isReady(nowMs);
      if (isReady) this.#line.push({ listener, sinceMs: undefined });
      return !isReady;
    });
    if (!this.#isServing) this.#serve();
  }

  #look({ topic, watches }: Audience, nowMs: number): void {
    if (!topic.update(this.#market.latest(topic.asset, nowMs))) return;
    for (const watch of watches) {
      const { listener } = watch;
      if (watch.isDue) this.#metrics.dropped.count++;
      else listener.markDue(watch);
      if (listener.isInLine) continue;
      listener.isInLine = true;
      // The change came at some time after the last look.
      this.#line.push({ listener, sinceMs: this.#lookedAtMs });
    }
  }

  #serve(): void {
    const nowMs = this.#clock.now();
    let oldestMs: number | undefined;
    for (const { listener, sinceMs } of this.#line.splice(0, WRITES_PER_TURN)) {
      oldestMs ??= sinceMs;
      listener.isInLine = false;
      this.offer(listener, nowMs);
    }
    // Once a turn, for its slowest: recording each message would add a tenth to its cost.
    if (oldestMs !== undefined) this.#metrics.deliveryTook(Math.max(0, this.#clock.now() - oldestMs) / 1000);
    this.#isServing = this.#line.length > 0;
    if (this.#isServing) setImmediate(() => this.#serve());
  }
}
