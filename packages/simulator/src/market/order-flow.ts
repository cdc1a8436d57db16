import type { Random } from "./random.ts";

/** After a stall, orders older than this are skipped instead of arriving in one flood. */
const MAX_CATCH_UP_MS = 250;

export interface Tradable {
  /** 1 for the most traded asset. */
  rank: number;
  /** Places one order and returns how many trades it made. */
  trade(): number;
}

/**
 * Spreads a trade rate over the books. Every other order goes to the next book in turn, so that none stays silent
 * for long; the rest are drawn with a weight of 1 / rank.
 */
export class OrderFlow {
  readonly #tradesPerSecond: number;
  readonly #random: Random;
  readonly #books: Tradable[] = [];
  readonly #cumulativeWeights: number[] = [];
  #orders = 0;
  #tradesOwed = 0;

  constructor(tradesPerSecond: number, random: Random) {
    this.#tradesPerSecond = tradesPerSecond;
    this.#random = random;
  }

  add(book: Tradable): void {
    this.#books.push(book);
    this.#cumulativeWeights.push(this.#totalWeight() + 1 / book.rank);
  }

  advance(elapsedMs: number): void {
    this.#tradesOwed += (this.#tradesPerSecond * Math.min(elapsedMs, MAX_CATCH_UP_MS)) / 1000;
    while (this.#tradesOwed >= 1) {
      const order = this.#orders++;
      const index = order % 2 === 0 ? (order / 2) % this.#books.length : this.#draw();
      // A silent book still uses up its turn, so the others do not speed up.
      this.#tradesOwed -= this.#books[index]?.trade() || 1;
    }
  }

  #totalWeight(): number {
    return this.#cumulativeWeights.at(-1) ?? 0;
  }

  #draw(): number {
    const target = this.#random() * this.#totalWeight();
    return this.#cumulativeWeights.findIndex((weight) => weight > target);
  }
}
