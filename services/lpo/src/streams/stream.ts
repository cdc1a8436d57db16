import type { Confidence } from "@tickwell/core/channels";
import type { Clock } from "@tickwell/core/clock";
import { Refusal } from "@tickwell/core/errors";
import { INTERNAL } from "@tickwell/core/http";
import type { ApiKey, KeyDirectory } from "@tickwell/core/keys";
import type { Market } from "@tickwell/feeds";
import type { Fare } from "./fare.ts";
import type { Hub, Listener, Watch } from "./hub.ts";
import type { Link, LinkEvents } from "./link.ts";
import {
  assetsMessage,
  type Ending,
  endingFor,
  errorMessage,
  heartbeatMessage,
  pricesMessage,
  TOO_SLOW,
} from "./messages.ts";
import type { StreamMetrics } from "./metrics.ts";
import { readCommand, signalsRefusal, tickersOf, tooManyAssets } from "./requests.ts";
import type { Seat } from "./seats.ts";
import type { SignalFeed, SignalListener } from "./signal-feed.ts";

const HEARTBEAT_MS = 15_000;
/** A client that has taken nothing at this many heartbeats in a row is dropped. */
const MAX_SILENT_BEATS = 2;
/** Prices wait for a slow reader, so only signals and replies to its own messages can come to this. */
const MAX_BUFFERED_BYTES = 256 * 1024;

const REVOKED = new Refusal("invalid_key", "This key was revoked. Ask for a new one.");
const ROTATED = new Refusal("invalid_key", "This key was rotated, or its login has ended. Reconnect with the new one.");

/** What all of a node's streams share. */
export interface Shared {
  hub: Hub;
  signals: SignalFeed;
  keys: KeyDirectory;
  market: Market;
  clock: Clock;
  metrics: StreamMetrics;
  onClosed(stream: Stream): void;
}

/** What one stream was admitted with. */
export interface Ticket {
  key: ApiKey;
  secretMark: string;
  seat: Seat;
  fare: Fare;
}

/** Why what a key's secret or a login began may not go on, if it may not. */
export function lapseOf(keys: KeyDirectory, keyId: string, secretMark: string): Refusal | undefined {
  if (keys.get(keyId)?.revoked !== false) return REVOKED;
  return keys.markHolds(keyId, secretMark) ? undefined : ROTATED;
}

/** One open stream, on either transport. */
export class Stream implements Listener, SignalListener, LinkEvents {
  isInLine = false;
  signalFilter: Confidence | undefined;
  readonly #shared: Shared;
  readonly #link: Link;
  readonly #secretMark: string;
  readonly #seat: Seat;
  readonly #fare: Fare;
  #key: ApiKey;
  #watches: Watch[] = [];
  /** Mostly just one watch is due, and then the others need not be looked at. */
  #due: Watch | "several" | undefined;
  #sentAtMs = Number.NEGATIVE_INFINITY;
  #beatAtMs: number;
  #silentBeats = 0;
  #isOpen = true;

  constructor(shared: Shared, link: Link, ticket: Ticket) {
    this.#shared = shared;
    this.#link = link;
    this.#secretMark = ticket.secretMark;
    this.#seat = ticket.seat;
    this.#fare = ticket.fare;
    this.#key = ticket.key;
    this.#beatAtMs = shared.clock.now();
    shared.metrics.open[link.transport]++;
    link.listen(this);
  }

  /** The first message is always of prices, even if there are none. */
  start(assets: string[], filter: Confidence | undefined): void {
    const { hub, signals, clock } = this.#shared;
    const nowMs = clock.now();
    this.#watches = assets.map((asset) => hub.watch(this, asset, nowMs));
    if (!this.#hasPrice()) this.#say(pricesMessage(""));
    this.deliver(nowMs);
    if (filter && this.#isOpen) signals.listen(this, filter);
  }

  isReady(nowMs: number): boolean {
    if (!this.#isOpen) return true;
    const intervalMs = this.#key.stream_interval_ms;
    return (intervalMs === 0 || Math.abs(nowMs - this.#sentAtMs) >= intervalMs) && !this.#link.isBehind;
  }

  markDue(watch: Watch): void {
    watch.isDue = true;
    this.#due = this.#due ? "several" : watch;
  }

  deliver(nowMs: number): void {
    try {
      if (this.#shared.keys.get(this.#key.id) !== this.#key) this.#followKey(nowMs);
      if (!this.#isOpen) return;
      if (this.#fare.isRunning || !this.#hasPrice()) this.#sendDue(nowMs);
      else this.#payIfDue(nowMs);
    } catch (error) {
      this.#fail(error);
    }
  }

  sendSignals(framed: (link: Link) => Buffer): void {
    try {
      this.#followKey(this.#shared.clock.now());
      if (this.#isOpen) this.#write(framed(this.#link));
    } catch (error) {
      this.#fail(error);
    }
  }

  /** What no price sets off: the key's standing, the next minute, the heartbeat. */
  review(nowMs: number): void {
    try {
      this.#followKey(nowMs);
      if (this.#isOpen) this.#payIfDue(nowMs);
      if (!this.#isOpen || Math.abs(nowMs - this.#beatAtMs) < HEARTBEAT_MS) return;
      this.#beatAtMs = nowMs;
      this.#silentBeats = this.#link.beat(heartbeatMessage(nowMs)) ? 0 : this.#silentBeats + 1;
      if (this.#silentBeats >= MAX_SILENT_BEATS) this.end(TOO_SLOW);
    } catch (error) {
      this.#fail(error);
    }
  }

  onMessage(text: string): void {
    if (!this.#isOpen) return;
    const startMs = performance.now();
    try {
      const refusal = this.#obey(text);
      if (this.#isOpen)
        this.#say(refusal ? errorMessage(refusal) : assetsMessage("subscribed", this.#assets(), this.signalFilter));
      if (!refusal) this.#shared.metrics.subscriptionTook((performance.now() - startMs) / 1000);
    } catch (error) {
      this.#fail(error);
    }
  }

  onBreach(ending: Ending): void {
    this.end(ending);
  }

  onClose(): void {
    this.#leave("client");
  }

  end(ending: Ending): void {
    if (!this.#isOpen) return;
    this.#leave(ending.code);
    this.#link.end(ending);
  }

  /** A command that is refused changes nothing. */
  #obey(text: string): Refusal | undefined {
    const { hub, signals, market, clock } = this.#shared;
    const command = readCommand(text);
    if (command instanceof Refusal) return command;
    const held = new Map(this.#watches.map((watch) => [watch.topic.asset, watch]));
    // An asset that has left the feeds can still be unsubscribed from.
    const isHeld = (name: string): boolean => command.op === "unsubscribe" && held.has(name.toUpperCase());
    const others = tickersOf(
      command.names.filter((name) => !isHeld(name)),
      market,
    );
    if (others instanceof Refusal) return others;
    const named = new Set([...others, ...command.names.filter(isHeld).map((name) => name.toUpperCase())]);

    if (command.op === "unsubscribe") {
      for (const [asset, watch] of held) if (named.has(asset)) hub.unwatch(watch);
      this.#watches = this.#watches.filter(({ topic }) => !named.has(topic.asset));
      if (command.signals) signals.leave(this);
      return undefined;
    }
    const refusal = tooManyAssets(this.#key, named.union(held).size) ?? signalsRefusal(this.#key, command.signals);
    if (refusal) return refusal;
    const nowMs = clock.now();
    for (const asset of named) {
      const watch = held.get(asset);
      if (watch) this.markDue(watch);
      else this.#watches.push(hub.watch(this, asset, nowMs));
    }
    if (named.size > 0) hub.offer(this, nowMs);
    if (command.signals && this.#isOpen) signals.listen(this, command.signals);
    return undefined;
  }

  /** In one write. */
  #sendDue(nowMs: number): void {
    const link = this.#link;
    const due = this.#due;
    this.#due = undefined;
    if (typeof due === "object" && due.isDue && due.topic.quote) {
      due.isDue = false;
      this.#sendPrices(due.topic.frame(due.topic.quote.readAt(nowMs), link), 1, nowMs);
      return;
    }

    const prices: string[] = [];
    const unavailable: string[] = [];
    for (const watch of this.#watches) {
      if (!watch.isDue) continue;
      watch.isDue = false;
      const { quote, asset } = watch.topic;
      if (quote) prices.push(quote.readAt(nowMs).json);
      else unavailable.push(asset);
    }
    const notice = unavailable.length > 0 ? link.frame(assetsMessage("unavailable", unavailable)) : undefined;
    if (prices.length > 0) {
      const frame = link.frame(pricesMessage(prices.join()));
      this.#sendPrices(notice ? Buffer.concat([frame, notice]) : frame, prices.length, nowMs);
    } else if (notice) {
      link.write(notice);
    }
  }

  #sendPrices(frames: Buffer, count: number, nowMs: number): void {
    const { metrics } = this.#shared;
    this.#link.write(frames);
    this.#sentAtMs = nowMs;
    metrics.messages[this.#link.transport].count++;
    metrics.sent.count += count;
  }

  #followKey(nowMs: number): void {
    const { keys } = this.#shared;
    const key = keys.get(this.#key.id);
    const lapse = lapseOf(keys, this.#key.id, this.#secretMark);
    this.#key = key ?? this.#key;
    const refusal =
      lapse ??
      keys.paymentDue(this.#key, nowMs) ??
      this.#seat.lostTo ??
      tooManyAssets(this.#key, this.#watches.length) ??
      signalsRefusal(this.#key, this.signalFilter);
    if (refusal) this.end(endingFor(refusal));
  }

  #payIfDue(nowMs: number): void {
    const { hub, clock } = this.#shared;
    const fare = this.#fare;
    if (!fare.isDue(nowMs)) return;
    if (!this.#hasPrice()) {
      fare.stop();
      return;
    }
    fare
      .pay(this.#key, () => this.#assets())
      .then((refusal) => {
        if (refusal) this.end(endingFor(refusal));
        else if (fare.isRunning) hub.offer(this, clock.now());
      })
      .catch((error: unknown) => this.#fail(error));
  }

  #assets(): string[] {
    return this.#watches.map(({ topic }) => topic.asset);
  }

  #hasPrice(): boolean {
    return this.#watches.some(({ topic }) => topic.quote);
  }

  #say(message: string): void {
    this.#write(this.#link.frame(message));
  }

  #write(frames: Buffer): void {
    if (this.#link.bufferedBytes > MAX_BUFFERED_BYTES) this.end(TOO_SLOW);
    else this.#link.write(frames);
  }

  #fail(error: unknown): void {
    this.#shared.metrics.fault(error);
    this.end(endingFor(INTERNAL));
  }

  #leave(reason: string): void {
    if (!this.#isOpen) return;
    this.#isOpen = false;
    const { hub, signals, metrics, onClosed } = this.#shared;
    for (const watch of this.#watches.splice(0)) hub.unwatch(watch);
    signals.leave(this);
    this.#seat.release();
    metrics.open[this.#link.transport]--;
    metrics.closed(reason).count++;
    onClosed(this);
  }
}
