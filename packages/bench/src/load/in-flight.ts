/** A run that has lost more measures the loss, not the server, and fails. */
const MAX_LOST = 10_000;

interface Lane<T> {
  id: number;
  question: T | undefined;
  idAtLastSweep: number;
}

/** Pairs replies with requests. Each lane has one request under way, and an id names its lane. */
export class InFlight<T> {
  readonly #lanes: Lane<T>[];
  readonly #free: Lane<T>[];
  readonly #lost = new Map<number, T>();

  constructor(size: number) {
    this.#lanes = Array.from({ length: size }, (_, id) => ({ id, question: undefined, idAtLastSweep: -1 }));
    this.#free = [...this.#lanes];
  }

  get room(): number {
    return this.#free.length;
  }

  get isEmpty(): boolean {
    return this.#free.length === this.#lanes.length;
  }

  get lost(): number {
    return this.#lost.size;
  }

  /** Returns the id to send. There must be room. */
  add(question: T): number {
    const lane = this.#free.pop() as Lane<T>;
    lane.id += this.#lanes.length;
    lane.question = question;
    return lane.id;
  }

  /** What was asked under this id, unless it was never sent or is already answered. A late reply is no loss. */
  take(id: number): T | undefined {
    const lane = this.#lanes[id % this.#lanes.length];
    if (lane?.id === id && lane.question !== undefined) return this.#release(lane);
    const late = this.#lost.get(id);
    this.#lost.delete(id);
    return late;
  }

  /** Gives up on the requests that were already waiting at the last sweep. */
  sweep(): void {
    for (const lane of this.#lanes) {
      if (lane.question !== undefined && lane.id === lane.idAtLastSweep) this.#lost.set(lane.id, this.#release(lane));
      lane.idAtLastSweep = lane.id;
    }
    if (this.#lost.size > MAX_LOST) throw new Error(`Over ${MAX_LOST} datagrams were lost.`);
  }

  #release(lane: Lane<T>): T {
    const question = lane.question as T;
    lane.question = undefined;
    this.#free.push(lane);
    return question;
  }
}
