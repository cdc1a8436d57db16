import type { Band } from "@tickwell/feeds";

export interface Alert {
  id: string;
  api_key_id: string;
  ticker: string;
  condition: "gt" | "lt";
  target_price: number;
}

/** Each is sorted so that the next alert to fire is its last. */
type Ladders = Record<Alert["condition"], Alert[]>;

/** Active alerts, by asset and target. Finding those that a price fires costs nothing for those that it does not. */
export class AlertIndex {
  readonly #byId = new Map<string, Alert>();
  readonly #ladders = new Map<string, Ladders>();

  get size(): number {
    return this.#byId.size;
  }

  /** Returns the assets that changed. It sorts once, so pass many at a time. */
  update(added: Alert[], removedIds: string[]): Set<string> {
    const changed = new Set<string>();
    for (const id of removedIds) {
      const alert = this.#byId.get(id);
      if (alert) changed.add(alert.ticker);
      this.#byId.delete(id);
    }
    for (const alert of added) {
      if (this.#byId.has(alert.id)) continue;
      this.#byId.set(alert.id, alert);
      this.#laddersOf(alert.ticker)[alert.condition].push(alert);
      changed.add(alert.ticker);
    }
    const isHeld = (alert: Alert): boolean => this.#byId.get(alert.id) === alert;
    for (const ticker of changed) {
      const { gt, lt } = this.#laddersOf(ticker);
      this.#ladders.set(ticker, {
        gt: gt.filter(isHeld).sort((a, b) => b.target_price - a.target_price),
        lt: lt.filter(isHeld).sort((a, b) => a.target_price - b.target_price),
      });
    }
    return changed;
  }

  /** Removes and returns the alerts that this price fires. A price equal to the target has not crossed it. */
  takeFired(ticker: string, price: number): Alert[] {
    const { gt, lt } = this.#laddersOf(ticker);
    const fired = [
      ...gt.splice(gt.findLastIndex((alert) => price <= alert.target_price) + 1),
      ...lt.splice(lt.findLastIndex((alert) => price >= alert.target_price) + 1),
    ];
    for (const { id } of fired) this.#byId.delete(id);
    return fired;
  }

  /** The prices that fire nothing. Undefined if the asset has no alerts. */
  bandOf(ticker: string): Band | undefined {
    const { gt, lt } = this.#laddersOf(ticker);
    if (gt.length + lt.length === 0) return undefined;
    return { low: lt.at(-1)?.target_price ?? 0, high: gt.at(-1)?.target_price ?? Number.POSITIVE_INFINITY };
  }

  #laddersOf(ticker: string): Ladders {
    const ladders = this.#ladders.get(ticker) ?? { gt: [], lt: [] };
    this.#ladders.set(ticker, ladders);
    return ladders;
  }
}
