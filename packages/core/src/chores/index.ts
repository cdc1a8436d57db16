import { setTimeout as delay } from "node:timers/promises";
import type { Cancel, Clock } from "../clock/index.ts";
import { isDatabaseDown } from "../db/index.ts";
import type { Logger, Metrics, Tally } from "../telemetry/index.ts";

/** How long a stop waits for what is under way. */
const GRACE_MS = 2000;

export interface ChoreContext {
  clock: Clock;
  log: Logger;
  metrics: Metrics;
}

/** Background work on Postgres. It runs on a timer and when woken, never twice at once, and outlives its errors. */
export class Chore {
  readonly #name: string;
  readonly #work: () => Promise<void>;
  readonly #log: Logger;
  readonly #errors: Tally;
  readonly #stopTimer: Cancel;
  #running: Promise<void> | undefined;
  #state: "idle" | "behind" | "failed" | "stopped" = "idle";

  constructor(name: string, everyMs: number, { clock, log, metrics }: ChoreContext, work: () => Promise<void>) {
    this.#name = name;
    this.#work = work;
    this.#log = log;
    this.#errors = metrics.errorsOf(name);
    this.#stopTimer = clock.every(everyMs, () => {
      if (this.#state === "failed") this.#state = "idle";
      void this.wake();
    });
  }

  /** After an error, only the timer starts it again. Never rejects. */
  async wake(): Promise<void> {
    if (this.#state === "failed" || this.#state === "stopped") return;
    this.#state = "behind";
    this.#running ??= Promise.resolve().then(() => this.#catchUp());
    await this.#running;
  }

  /** Ends the timer, and then does `last`. */
  async stop(last: () => Promise<void>): Promise<void> {
    this.#state = "stopped";
    this.#stopTimer();
    await briefly(
      Promise.resolve(this.#running)
        .then(last)
        .catch((error: unknown) => this.#report(error)),
    );
  }

  async #catchUp(): Promise<void> {
    try {
      while (this.#state === "behind") {
        this.#state = "idle";
        await this.#work();
      }
    } catch (error) {
      if (this.#state !== "stopped") this.#state = "failed";
      this.#report(error);
    } finally {
      this.#running = undefined;
    }
  }

  /** An outage is already in the log and in /health, and would otherwise be repeated every second. */
  #report(error: unknown): void {
    if (isDatabaseDown(error)) return;
    this.#errors.count++;
    // Only the message: Postgres's detail can quote a row, secret and all.
    this.#log.error({ chore: this.#name, cause: String(error) }, "Background work failed; will try again");
  }
}

/** Waits for `work`, but not so long that it holds up a shutdown. */
export async function briefly(work: Promise<unknown>): Promise<void> {
  const over = new AbortController();
  await Promise.race([work, delay(GRACE_MS, undefined, over)]).finally(() => over.abort());
}
