import { once } from "node:events";
import { setTimeout as delay } from "node:timers/promises";
import { messageOf, OperatorError } from "@tickwell/core/errors";

const PATIENCE_MS = 60_000;
/** For one step over millions of rows. */
export const LONG_PATIENCE_MS = 300_000;
const POLL_MS = 50;

/** The life of one run. Its first failure, wherever that happens, ends every wait, so that clean-up starts at once. */
export class Run {
  readonly #controller = new AbortController();
  readonly #failed = once(this.#controller.signal, "abort");

  readonly fail = (cause: unknown): void => this.#controller.abort(new OperatorError(messageOf(cause)));

  async wait(ms: number): Promise<void> {
    const { signal } = this.#controller;
    await delay(ms, undefined, { signal }).catch(() => signal.throwIfAborted());
  }

  /** Gives the result of `work`, unless the run fails first or it takes too long. */
  async expect<T>(what: string, work: Promise<T>, patienceMs = PATIENCE_MS): Promise<T> {
    using _deadline = setTimeout(() => this.fail(`Waited ${patienceMs / 1000} s for ${what}.`), patienceMs);
    await Promise.race([work, this.#failed]);
    this.#controller.signal.throwIfAborted();
    return work;
  }

  until(what: string, isDone: () => boolean | Promise<boolean>, patienceMs = PATIENCE_MS): Promise<void> {
    const poll = async (): Promise<void> => {
      while (!(await isDone())) await this.wait(POLL_MS);
    };
    return this.expect(what, poll(), patienceMs);
  }
}
