/** However many there are, each has a turn this often. */
const LONGEST_ROUND_MS = 120_000;

/** Gives its members turns in order, a few at each tick, so that a large crowd makes a round longer but not costlier. */
export class Rota<T> {
  static readonly TICK_MS = 200;
  readonly #members = new Set<T>();
  readonly #perTick: number;

  constructor(turnsPerSecond: number) {
    this.#perTick = (turnsPerSecond * Rota.TICK_MS) / 1000;
  }

  /** The longest that a member now has to wait for its turn. */
  get roundMs(): number {
    return Math.ceil(this.#members.size / this.#turnsPerTick) * Rota.TICK_MS;
  }

  add(member: T): void {
    this.#members.add(member);
  }

  delete(member: T): void {
    this.#members.delete(member);
  }

  /** Those whose turn it is at this tick. They go to the back. */
  next(): T[] {
    const due = this.#members.values().take(this.#turnsPerTick).toArray();
    for (const member of due) {
      this.#members.delete(member);
      this.#members.add(member);
    }
    return due;
  }

  takeAll(): T[] {
    const all = [...this.#members];
    this.#members.clear();
    return all;
  }

  get #turnsPerTick(): number {
    return Math.ceil(Math.max(this.#perTick, (this.#members.size * Rota.TICK_MS) / LONGEST_ROUND_MS));
  }
}
