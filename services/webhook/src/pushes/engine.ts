import { briefly, Chore, type ChoreContext } from "@tickwell/core/chores";
import type { Cancel } from "@tickwell/core/clock";
import type { ChangeFeed, Database } from "@tickwell/core/db";
import type { ApiKey, KeyDirectory } from "@tickwell/core/keys";
import type { Tally } from "@tickwell/core/telemetry";
import type { Market } from "@tickwell/feeds";
import { type Sender, TIMEOUT_MS } from "../delivery/sender.ts";
import { secretsAt } from "../delivery/signing.ts";
import { Agenda, type Entry } from "./agenda.ts";
import type { DeliveryLog } from "./delivery-log.ts";
import type { Leases } from "./leases.ts";
import { PRICES_UPDATED, priceEvent } from "./price-event.ts";
import { type Endpoint, type NewInterval, reschedule } from "./roster.ts";
import { lastDueMs, type Schedule, sequenceAt } from "./schedule.ts";
import { type News, recordNews } from "./suspension.ts";

const TICK_MS = 20;
const SURVEY_MS = 200;
const BOOKKEEPING_MS = 1000;
/** A push that is later than this is left out. It covers a handover between two engines. */
const MAX_LATE_MS = 3000;
/** A receiver has until its next push is due, but never less than this. */
const MIN_TIMEOUT_MS = 1000;
const LATENESS_BUCKETS = [0.025, 0.05, 0.1, 0.25, 0.5, 1, 3];

/** By shard, where its last holder left off. */
type Held = ReadonlyMap<number, number>;

interface Due {
  key: ApiKey;
  schedule: Schedule;
  dueMs: number;
}

export interface EngineDependencies extends ChoreContext {
  db: Database;
  changes: ChangeFeed;
  keys: KeyDirectory;
  market: Market;
  sender: Sender;
  deliveries: DeliveryLog;
  leases: Leases;
  endpoints: ReadonlyMap<string, Endpoint>;
}

/** Sends each push of this engine's shards as it falls due. Nothing is queued: a push that fails is simply gone. */
export class Engine implements AsyncDisposable {
  readonly #dependencies: EngineDependencies;
  readonly #bookkeeping: Chore;
  readonly #inFlight = new Set<Promise<void>>();
  /** By subscription. */
  readonly #newIntervals = new Map<string, NewInterval>();
  /** By endpoint. */
  readonly #news = new Map<string, News>();
  readonly #observeLateness: (seconds: number) => void;
  readonly #pushes: (protocol: string, outcome: string) => Tally;
  #stopTicking: Cancel;
  #surveyedAtMs = 0;
  #agenda = new Agenda([], 0);

  constructor(dependencies: EngineDependencies) {
    const { clock, metrics, leases } = dependencies;
    this.#dependencies = dependencies;
    this.#bookkeeping = new Chore("pushes", BOOKKEEPING_MS, dependencies, () => this.#keepBooks());
    this.#stopTicking = clock.after(TICK_MS, () => this.#tick(clock.now()));
    this.#observeLateness = metrics.histogram("push_lateness_seconds", "From due to sent", LATENESS_BUCKETS);
    this.#pushes = metrics.counter("pushes_total", "Scheduled pushes, by what came of them", ["protocol", "outcome"]);
    const gauge = (name: string, help: string, read: (held: Held) => number): void =>
      metrics.gauge(name, help, [], () => [[{}, read(leases.heldAt(clock.now()))]]);
    gauge("push_shards", "Shards that this engine holds", (held) => held.size);
    gauge("push_backlog", "Pushes that are due and not yet sent", () => this.#agenda.backlogAt(clock.now() - TICK_MS));
    gauge("push_endpoints", "Active endpoints in those shards", (held) =>
      dependencies.endpoints.values().reduce((count, { shard }) => count + Number(held.has(shard)), 0),
    );
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#stopTicking();
    // First, so that another engine can carry on while the last answers come in.
    await this.#dependencies.leases[Symbol.asyncDispose]();
    await briefly(Promise.all(this.#inFlight));
    await this.#bookkeeping.stop(() => this.#keepBooks());
  }

  #tick(nowMs: number): void {
    const { leases, endpoints, clock } = this.#dependencies;
    const held = leases.heldAt(nowMs);
    if (Math.abs(nowMs - this.#surveyedAtMs) >= SURVEY_MS) this.#survey(held, nowMs);
    for (const { id, link } of this.#agenda.take(nowMs)) {
      const endpoint = endpoints.get(id);
      const due = endpoint && this.#dueAt(endpoint, held, nowMs, nowMs);
      if (!due) continue;
      endpoint.doneUntilMs = due.dueMs;
      if (link !== "silent") this.#observeLateness((nowMs - due.dueMs) / 1000);
      const push = this.#push(endpoint, due);
      this.#inFlight.add(push);
      void push.then(() => this.#inFlight.delete(push));
    }
    if (held.size > 0) leases.sentUntilMs = nowMs;
    this.#stopTicking = clock.after(this.#agenda.backlogAt(nowMs) > 0 ? 1 : TICK_MS, () => this.#tick(clock.now()));
  }

  /** Lists what is due before the next survey, so that a tick need not look at every endpoint. */
  #survey(held: Held, nowMs: number): void {
    const entries: Entry[] = [];
    for (const endpoint of this.#dependencies.endpoints.values()) {
      const due = this.#dueAt(endpoint, held, nowMs, nowMs) ?? this.#dueAt(endpoint, held, nowMs, nowMs + SURVEY_MS);
      const { id, health, target } = endpoint;
      if (due)
        entries.push({ id, dueMs: due.dueMs, link: target.protocol === "udp" ? "open" : health.linkAt(nowMs), health });
    }
    this.#agenda = new Agenda(entries, nowMs);
    this.#surveyedAtMs = nowMs;
  }

  /** The push to send, if one falls due by `untilMs`. The key is read afresh, so any change to it applies at once. */
  #dueAt(endpoint: Endpoint, held: Held, nowMs: number, untilMs: number): Due | undefined {
    const { keys } = this.#dependencies;
    const heldSinceMs = held.get(endpoint.shard);
    const key = heldSinceMs === undefined ? undefined : keys.get(endpoint.keyId);
    if (heldSinceMs === undefined || !key?.push_interval_seconds || key.revoked) return undefined;
    const { schedule, subscriptionId, doneUntilMs } = endpoint;
    if (schedule?.intervalMs !== key.push_interval_seconds * 1000 || this.#newIntervals.has(subscriptionId)) {
      this.#changeInterval(endpoint, key.push_interval_seconds, Math.max(nowMs - TICK_MS, doneUntilMs));
      return undefined;
    }

    const dueMs = lastDueMs(schedule, untilMs);
    if (dueMs <= Math.max(doneUntilMs, heldSinceMs, schedule.fromMs, nowMs - MAX_LATE_MS)) return undefined;
    const isResting = endpoint.health.isRestingAt(dueMs);
    if (!isResting && !keys.paymentDue(key, nowMs)) return { schedule, dueMs, key };
    if (isResting) this.#pushes(endpoint.target.protocol, "backed_off").count++;
    endpoint.doneUntilMs = dueMs;
    return undefined;
  }

  async #push(endpoint: Endpoint, { schedule, dueMs, key }: Due): Promise<void> {
    const { clock, market, sender, deliveries } = this.#dependencies;
    const { subscriptionId, target, health } = endpoint;
    const nowMs = clock.now();
    const assets = endpoint.assets.slice(0, key.push_max_assets ?? 0);
    const sequence = sequenceAt(schedule, dueMs);
    const id = `msg_${subscriptionId.replaceAll("-", "")}_${sequence}`;
    health.begin(nowMs);
    const outcome = await sender.send({
      target,
      event: priceEvent(market, { id, type: PRICES_UPDATED, sequence, assets, nowMs }),
      secrets: secretsAt(endpoint.signing, nowMs),
      isVerified: true,
      timeoutMs: Math.min(TIMEOUT_MS, Math.max(MIN_TIMEOUT_MS, dueMs + schedule.intervalMs - nowMs)),
    });

    const wasFailing = health.isFailing || endpoint.isMarkedFailing;
    health.record(outcome, dueMs, schedule.intervalMs);
    if (health.isFailing) {
      const { firstFailureMs: failingSinceMs, isGone } = health;
      this.#news.set(endpoint.id, { failingSinceMs, isGone, cause: outcome.error_message ?? "" });
    } else if (wasFailing && outcome.status === "delivered") {
      this.#news.set(endpoint.id, "recovered");
    }
    this.#pushes(target.protocol, outcome.status).count++;
    deliveries.add(
      {
        webhook_subscription_id: subscriptionId,
        delivery_id: id,
        event_type: PRICES_UPDATED,
        sequence,
        protocol: target.protocol,
        delivered_at: new Date(nowMs),
      },
      outcome,
    );
  }

  /** Nothing is sent until Postgres has the new schedule, so no number is ever used twice. */
  #changeInterval({ subscriptionId, schedule }: Endpoint, seconds: number, fromMs: number): void {
    if (this.#newIntervals.has(subscriptionId)) return;
    this.#newIntervals.set(subscriptionId, { schedule, seconds, fromMs });
    void this.#bookkeeping.wake();
  }

  async #keepBooks(): Promise<void> {
    const { db, changes, clock } = this.#dependencies;
    if (this.#newIntervals.size > 0) {
      const wanted = new Map(this.#newIntervals);
      await reschedule(db, wanted);
      await changes.refresh("webhooks");
      for (const id of wanted.keys()) this.#newIntervals.delete(id);
    }
    // News that is lost here comes again with the endpoint's next push.
    const news = new Map(this.#news);
    this.#news.clear();
    await recordNews(db, news, clock.now());
  }
}
