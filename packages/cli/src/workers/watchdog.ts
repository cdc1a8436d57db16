import type { Cancel, Clock } from "@tickwell/core/clock";

const EVERY_MS = 5000;
/** Counted in questions rather than time, so that a machine that was suspended kills nothing as it wakes. */
const UNANSWERED = 6;

interface Options {
  clock: Clock;
  /** Whether the worker answered. */
  answers(): Promise<boolean>;
  onHang(): void;
}

/** A worker that hangs keeps its connections and its share of UDP, while the supervisor goes on passing health checks. */
export function watchForHang({ clock, answers, onHang }: Options): Cancel {
  let unanswered = 0;
  return clock.every(EVERY_MS, async () => {
    unanswered = (await answers()) ? 0 : unanswered + 1;
    if (unanswered === UNANSWERED) onHang();
  });
}
