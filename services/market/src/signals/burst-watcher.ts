import { BURST_WINDOW_MS, type Burst, BurstDetector } from "@tickwell/analytics";
import { Chore, type ChoreContext } from "@tickwell/core/chores";
import type { Cancel } from "@tickwell/core/clock";
import type { Database } from "@tickwell/core/db";
import type { Market } from "@tickwell/feeds";
import { judgeBursts } from "./bursts.ts";

interface Dependencies extends ChoreContext {
  db: Database;
  market: Pick<Market, "followTrades">;
}

/** Turns bursts in the live trades into signals. One that cannot be stored before the next window ends is dropped. */
export class BurstWatcher implements AsyncDisposable {
  readonly #following: Disposable;
  readonly #stopTimer: Cancel;
  readonly #chore: Chore;
  #bursts: Burst[] = [];

  constructor(dependencies: Dependencies) {
    const { db, market, clock } = dependencies;
    const detector = new BurstDetector();
    let openedMs = clock.now();
    this.#following = market.followTrades(({ asset, price, size }) => detector.add(asset, price, size));
    this.#stopTimer = clock.every(BURST_WINDOW_MS, () => {
      const bursts = detector.close(clock.now());
      // After a stall, a window holds the trades of several.
      this.#bursts = clock.now() - openedMs < 1.5 * BURST_WINDOW_MS ? bursts : [];
      openedMs = clock.now();
      if (this.#bursts.length > 0) void this.#chore.wake();
    });
    this.#chore = new Chore("bursts", BURST_WINDOW_MS, dependencies, () => judgeBursts(db, this.#bursts.splice(0)));
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#following[Symbol.dispose]();
    this.#stopTimer();
    await this.#chore.stop(async () => {});
  }
}
