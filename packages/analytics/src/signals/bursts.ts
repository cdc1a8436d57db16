// The second detector: a sudden rise on heavy trading, within five seconds.
import { clamp } from "../series/bars.ts";

export const BURST_WINDOW_MS = 5000;
/** A window is compared with this many before it. */
const USUAL_WINDOWS = 60;
const LEAST = { movePct: 0.3, timesUsual: 5, trades: 10, dollars: 10_000 };

export interface Burst {
  asset: string;
  /** When its window ended. */
  timeMs: number;
  price: number;
  movePct: number;
  timesUsual: number;
  score: number;
}

interface Window {
  /** The last price before it, or its own first. */
  from: number;
  price: number;
  dollars: number;
  trades: number;
}

/** It holds one window and five minutes of totals for each asset. */
export class BurstDetector {
  readonly #assets = new Map<string, { open: Window; usual: number[] }>();

  add(asset: string, price: number, size: number): void {
    let state = this.#assets.get(asset);
    if (!state) {
      state = { open: { from: price, price, dollars: 0, trades: 0 }, usual: [] };
      this.#assets.set(asset, state);
    }
    state.open.price = price;
    state.open.dollars += price * size;
    state.open.trades++;
  }

  /** Ends the window, and returns its bursts, the best first. */
  close(timeMs: number): Burst[] {
    const bursts: Burst[] = [];
    for (const [asset, state] of this.#assets) {
      const { open, usual } = state;
      const movePct = 100 * (open.price / open.from - 1);
      const timesUsual = (open.dollars * usual.length) / usual.reduce((total, each) => total + each, 0);
      // After a window with no trade, the move may have taken any time: a feed may have been down.
      const isMeasured = usual.length === USUAL_WINDOWS && usual.at(-1) !== 0;
      const isHeavy = timesUsual >= LEAST.timesUsual && open.trades >= LEAST.trades && open.dollars >= LEAST.dollars;
      if (isMeasured && isHeavy && movePct >= LEAST.movePct) {
        const score = Math.round(500 * (clamp(movePct, 0, 1) + clamp(timesUsual / 20, 0, 1))) / 10;
        bursts.push({ asset, timeMs, price: open.price, movePct, timesUsual, score });
      }
      if (usual.push(open.dollars) > USUAL_WINDOWS) usual.shift();
      state.open = { from: open.price, price: open.price, dollars: 0, trades: 0 };
    }
    return bursts.sort((a, b) => b.score - a.score);
  }
}
