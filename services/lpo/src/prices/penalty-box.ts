import type { Cancel, Clock } from "@tickwell/core/clock";
import { type Governor, SHED } from "@tickwell/core/governor";

/** Further refusals leave at once. */
const MAX_HELD = 20_000;
/** They leave in groups, since a timer each would cost more than the refusal. */
const TICK_MS = 10;
const RETRY_AFTER_MS = (SHED.retryAfterSeconds ?? 0) * 1000;

interface Options<Reply> {
  clock: Clock;
  governor: Pick<Governor, "holdMs">;
  send(reply: Reply): void;
}

/**
 * Refusing costs as much as answering, so a quick 503 only helps if the caller then waits. A connection that asks again
 * before its Retry-After is over has the next refusal kept back, and cannot ask meanwhile.
 */
export class PenaltyBox<Reply> {
  readonly #options: Options<Reply>;
  readonly #held: { connection: object; reply: Reply; dueMs: number }[] = [];
  readonly #refusedAtMs = new WeakMap<object, number>();
  #stopTicking: Cancel | undefined;

  constructor(options: Options<Reply>) {
    this.#options = options;
  }

  refuse(connection: object, reply: Reply): void {
    const { clock, governor } = this.#options;
    const nowMs = clock.now();
    const isImpatient = nowMs - (this.#refusedAtMs.get(connection) ?? Number.NEGATIVE_INFINITY) < RETRY_AFTER_MS;
    if (isImpatient && this.#held.length < MAX_HELD) {
      this.#held.push({ connection, reply, dueMs: nowMs + governor.holdMs(this.#held.length) });
      this.#stopTicking ??= clock.every(TICK_MS, () => this.#releaseDue());
    } else {
      this.#send(connection, reply, nowMs);
    }
  }

  /** For a shutdown. */
  flush(): void {
    this.#release(this.#held.length);
  }

  #releaseDue(): void {
    const nowMs = this.#options.clock.now();
    // The first always goes, so the box empties even if the wall clock has been put back.
    const staying = this.#held.findIndex(({ dueMs }, place) => place > 0 && dueMs > nowMs);
    this.#release(staying === -1 ? this.#held.length : staying);
  }

  #release(count: number): void {
    const nowMs = this.#options.clock.now();
    for (const { connection, reply } of this.#held.splice(0, count)) this.#send(connection, reply, nowMs);
    if (this.#held.length > 0) return;
    this.#stopTicking?.();
    this.#stopTicking = undefined;
  }

  #send(connection: object, reply: Reply, nowMs: number): void {
    this.#refusedAtMs.set(connection, nowMs);
    this.#options.send(reply);
  }
}
