import { Chore, type ChoreContext } from "@tickwell/core/chores";
import { ChangeCursor, type ChangeFeed, type Database } from "@tickwell/core/db";
import type { KeyDirectory } from "@tickwell/core/keys";
import type { Tally } from "@tickwell/core/telemetry";
import type { Market, PriceWatch, Quote } from "@tickwell/feeds";
import { type Alert, AlertIndex } from "./alert-index.ts";
import { type Firing, fire } from "./firing.ts";

const RETRY_MS = 1000;
const FIRINGS_PER_WRITE = 500;

interface Dependencies extends ChoreContext {
  db: Database;
  changes: ChangeFeed;
  keys: KeyDirectory;
  market: Market;
}

/**
 * Every engine watches every alert, so none is unwatched when an engine dies. An active alert is in exactly one of
 * the three collections below, which bounds them all.
 */
export class AlertWatcher implements AsyncDisposable {
  readonly #index = new AlertIndex();
  /** Crossed, and not yet stored. They wait here while Postgres is down. */
  readonly #firings = new Map<string, Firing>();
  /** Crossed while their key was blocked. They go back to the index when it no longer is. */
  readonly #parked = new Map<string, Alert>();
  readonly #dependencies: Dependencies;
  readonly #watch: PriceWatch;
  readonly #chore: Chore;
  readonly #fired: Tally;

  static async open(dependencies: Dependencies): Promise<AlertWatcher> {
    const { db, changes } = dependencies;
    await using parts = new AsyncDisposableStack();
    const watcher = parts.use(new AlertWatcher(dependencies));
    const cursor = new ChangeCursor(db, "a");
    const query = db
      .selectFrom("price_alerts as a")
      .select(["id", "api_key_id", "ticker", "condition", "target_price", "is_active"])
      .orderBy("id");
    await changes.follow("alerts", async () => {
      for await (const page of cursor.pages((where, limit) => query.where(where).limit(limit).execute())) {
        watcher.#learn(page);
      }
    });
    parts.move();
    return watcher;
  }

  private constructor(dependencies: Dependencies) {
    const { market, metrics } = dependencies;
    this.#dependencies = dependencies;
    this.#watch = market.watch((quote, nowMs) => this.#onCross(quote, nowMs));
    this.#chore = new Chore("alerts", RETRY_MS, dependencies, () => {
      this.#unpark();
      return this.#store();
    });
    this.#fired = metrics.counter("alerts_fired_total", "Alerts that this engine was the first to fire")();
    metrics.gauge("alerts_active", "Alerts being watched", [], () => [[{}, this.#index.size + this.#parked.size]]);
  }

  [Symbol.asyncDispose](): Promise<void> {
    this.#watch[Symbol.dispose]();
    return this.#chore.stop(() => this.#store());
  }

  #learn(rows: (Alert & { is_active: boolean })[]): void {
    const ended = rows.filter((row) => !row.is_active).map(({ id }) => id);
    for (const id of ended) this.#parked.delete(id);
    const active = rows.filter(({ id, is_active }) => is_active && !this.#firings.has(id) && !this.#parked.has(id));
    this.#update(compact(active), ended);
  }

  #update(added: Alert[], removedIds: string[]): void {
    for (const ticker of this.#index.update(added, removedIds)) this.#watch.set(ticker, this.#index.bandOf(ticker));
  }

  #onCross(quote: Quote, atMs: number): void {
    const reading = quote.readAt(atMs);
    for (const alert of this.#index.takeFired(quote.asset, quote.price)) {
      if (this.#mayFire(alert, atMs)) this.#firings.set(alert.id, { alert, reading, atMs });
      else this.#parked.set(alert.id, alert);
    }
    this.#watch.set(quote.asset, this.#index.bandOf(quote.asset));
    void this.#chore.wake();
  }

  #mayFire({ api_key_id }: Alert, nowMs: number): boolean {
    const { keys } = this.#dependencies;
    const key = keys.get(api_key_id);
    return key !== undefined && !key.revoked && !keys.paymentDue(key, nowMs);
  }

  #unpark(): void {
    const nowMs = this.#dependencies.clock.now();
    const freed = [...this.#parked.values().filter((alert) => this.#mayFire(alert, nowMs))];
    for (const { id } of freed) this.#parked.delete(id);
    this.#update(freed, []);
  }

  async #store(): Promise<void> {
    while (this.#firings.size > 0) {
      const batch = [...this.#firings.values().take(FIRINGS_PER_WRITE)];
      const count = await fire(this.#dependencies.db, batch);
      this.#fired.count += count;
      for (const { alert } of batch) this.#firings.delete(alert.id);
    }
  }
}

/** Each row brings its own copy of every string. Sharing them halves what the garbage collector has to walk. */
function compact(rows: Alert[]): Alert[] {
  const seen = new Map<string, string>();
  const shared = <Text extends string>(text: Text): Text => {
    if (!seen.has(text)) seen.set(text, text);
    return seen.get(text) as Text;
  };
  return rows.map(({ id, api_key_id, ticker, condition, target_price }) => ({
    id,
    api_key_id: shared(api_key_id),
    ticker: shared(ticker),
    condition: shared(condition),
    target_price,
  }));
}
