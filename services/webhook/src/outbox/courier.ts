import { briefly, Chore, type ChoreContext } from "@tickwell/core/chores";
import type { ChangeFeed, Database } from "@tickwell/core/db";
import type { Tally } from "@tickwell/core/telemetry";
import type { Sender } from "../delivery/sender.ts";
import { targetAt } from "../targets/target.ts";
import { claim, type Letter } from "./claim.ts";
import { type Result, recordResults } from "./store.ts";

/** How often to look for retries. New events are announced. */
const POLL_MS = 1000;
/** Past this many attempts under way or unrecorded, events wait in the outbox. */
const MAX_IN_FLIGHT = 2000;
const LETTERS_PER_CLAIM = 200;

interface Dependencies extends ChoreContext {
  db: Database;
  changes: ChangeFeed;
  sender: Sender;
}

/** Delivers the outbox at least once, together with every other engine. */
export class Courier implements AsyncDisposable {
  readonly #dependencies: Dependencies;
  readonly #chore: Chore;
  readonly #inFlight = new Map<Letter, Promise<void>>();
  readonly #results: Result[] = [];
  readonly #attempts: (outcome: string) => Tally;

  static async open(dependencies: Dependencies): Promise<Courier> {
    const courier = new Courier(dependencies);
    await dependencies.changes.follow("webhook_outbox", async () => void courier.#chore.wake());
    return courier;
  }

  private constructor(dependencies: Dependencies) {
    this.#dependencies = dependencies;
    this.#attempts = dependencies.metrics.counter("alert_attempts_total", "Attempts to deliver an alert", ["outcome"]);
    this.#chore = new Chore("outbox", POLL_MS, dependencies, async () => {
      await this.#record();
      await this.#sendDue();
    });
  }

  /** An attempt that outlasts the stop is not recorded, so its event falls due again, as after a crash. */
  async [Symbol.asyncDispose](): Promise<void> {
    await this.#chore.stop(() => Promise.resolve());
    await briefly(Promise.all(this.#inFlight.values()));
    await this.#chore.stop(() => this.#record());
  }

  async #record(): Promise<void> {
    const results = [...this.#results];
    if (results.length > 0) await recordResults(this.#dependencies.db, results);
    this.#results.splice(0, results.length);
  }

  async #sendDue(): Promise<void> {
    const { db, clock } = this.#dependencies;
    const limit = Math.min(LETTERS_PER_CLAIM, MAX_IN_FLIGHT - this.#inFlight.size - this.#results.length);
    if (limit <= 0) return;
    const busy = new Map<string, number>();
    for (const { api_key_id } of this.#inFlight.keys()) busy.set(api_key_id, (busy.get(api_key_id) ?? 0) + 1);

    const { letters, deferred } = await claim(db, { limit, busy }, clock.now());
    for (const letter of letters) this.#inFlight.set(letter, this.#attempt(letter));
    if (deferred || letters.length === limit) void this.#chore.wake();
  }

  async #attempt(letter: Letter): Promise<void> {
    const { sender, clock } = this.#dependencies;
    const { url, secret, is_verified: isVerified } = letter;
    const outcome = await sender.send({ target: targetAt(url), event: letter, secrets: [secret], isVerified });
    this.#inFlight.delete(letter);
    this.#results.push({ letter, outcome, endedAtMs: clock.now() });
    this.#attempts(outcome.status).count++;
    void this.#chore.wake();
  }
}
