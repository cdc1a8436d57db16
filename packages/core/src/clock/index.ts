export type Cancel = () => void;

/** Time, as a dependency, so that tests move it instead of sleeping. */
export interface Clock {
  /** Unix time in milliseconds. */
  now(): number;
  after(delayMs: number, run: () => void): Cancel;
  every(intervalMs: number, run: () => void): Cancel;
}

export const systemClock: Clock = {
  now: Date.now,
  after(delayMs, run) {
    const timer = setTimeout(run, delayMs);
    return () => clearTimeout(timer);
  },
  every(intervalMs, run) {
    const timer = setInterval(run, intervalMs);
    return () => clearInterval(timer);
  },
};

export function sleep(clock: Clock, delayMs: number): Promise<void> {
  return new Promise((resolve) => clock.after(delayMs, resolve));
}

/** Shares one result of `read` for `ms` from when it was asked for. A failure is forgotten at once. */
export function keptFor<T>(ms: number, clock: Pick<Clock, "now">, read: () => Promise<T>): () => Promise<T> {
  let kept: { result: Promise<T>; atMs: number } | undefined;
  return () => {
    const nowMs = clock.now();
    if (kept && Math.abs(nowMs - kept.atMs) < ms) return kept.result;
    const fresh = { result: read(), atMs: nowMs };
    fresh.result.catch(() => {
      if (kept === fresh) kept = undefined;
    });
    kept = fresh;
    return fresh.result;
  };
}
