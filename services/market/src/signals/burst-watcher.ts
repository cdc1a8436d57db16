import { BURST_WINDOW_MS, type Burst, BurstDetector, openOf, SIGNALS_PER_CYCLE } from "@tickwell/analytics";
import { Chore, type ChoreContext } from "@tickwell/core/chores";
import type { Cancel } from "@tickwell/core/clock";
import type { Database } from "@tickwell/core/db";
import type { Market } from "@tickwell/feeds";
import { GRACE_MS } from "../candles/recorder.ts";
import { loadGuard } from "./engine.ts";
import { activeTickers, loadCooldowns, lockEngine, putSignals } from "./store.ts";

/** The newest candle is not stored at the very moment that it closes. */
const CANDLE_DELAY_MS = GRACE_MS + 7000;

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
    this.#chore = new Chore("bursts", BURST_WINDOW_MS, dependencies, () => storeBursts(db, this.#bursts.splice(0)));
  }

  async [Symbol.asyncDispose](): Promise<void> {
    this.#following[Symbol.dispose]();
    this.#stopTimer();
    await this.#chore.stop(async () => {});
  }
}

/** Every node sees the same burst, and the cooldown lets the first one through. */
async function storeBursts(db: Database, bursts: Burst[]): Promise<void> {
  if (!bursts[0]) return;
  const { timeMs } = bursts[0];
  await db.transaction().execute(async (tx) => {
    const { profile } = await lockEngine(tx);
    if ((await loadGuard(tx, openOf(timeMs - CANDLE_DELAY_MS, "5m"))) !== "clear") return;
    const [cooling, tickers] = [await loadCooldowns(tx, "burst", timeMs), await activeTickers(tx)];
    const taken = [...cooling.values()].filter((eachMs) => timeMs - eachMs < BURST_WINDOW_MS).length;
    const findings = bursts
      .filter(({ asset }) => tickers.includes(asset) && !cooling.has(asset))
      .slice(0, Math.max(0, SIGNALS_PER_CYCLE - taken))
      .map((burst) => ({
        ...burst,
        reason: `Up ${burst.movePct.toFixed(2)}% in 5 seconds, on ${burst.timesUsual.toFixed(1)} times the usual volume.`,
      }));
    await putSignals(tx, "burst", profile, findings);
  });
}
