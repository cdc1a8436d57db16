import { briefly, Chore, type ChoreContext } from "@tickwell/core/chores";
import type { ChangeFeed, Database } from "@tickwell/core/db";
import type { KeyDirectory } from "@tickwell/core/keys";
import type { Tally } from "@tickwell/core/telemetry";
import type { Switchboard } from "../channels/switchboard.ts";
import { failure, type Outcome } from "../delivery/event.ts";
import type { Sender } from "../delivery/sender.ts";
import { targetAt } from "../targets/target.ts";
import { claim, type Letter, laneOf } from "./claim.ts";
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
  switchboard: Switchboard;
  keys: KeyDirectory;
}

/** Delivers the outbox at least once, together with every other engine. */
export class Courier implements AsyncDisposable {
  readonly #dependencies: Dependencies;
  readonly #chore: Chore;
  readonly #inFlight = new Map<Letter, Promise<void>>();
  readonly #results: Result[] = [];
  readonly #attempts: (outcome: string) => Tally;
  readonly #channelAttempts: (kind: string, outcome: string) => Tally;

  static async open(dependencies: Dependencies): Promise<Courier> {
    const courier = new Courier(dependencies);
    await dependencies.changes.follow("webhook_outbox", async () => void courier.#chore.wake());
    return courier;
  }

  private constructor(dependencies: Dependencies) {
    this.#dependencies = dependencies;
    this.#attempts = dependencies.metrics.counter("alert_attempts_total", "Attempts to deliver an alert", ["outcome"]);
    this.#channelAttempts = dependencies.metrics.counter("channel_attempts_total", "Attempts to deliver to a channel", [
      "kind",
      "outcome",
    ]);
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
    // A result that is not yet recorded may be about to hold its lane back.
    for (const lane of [...this.#inFlight.keys(), ...this.#results.map(({ letter }) => letter)].map(laneOf))
      busy.set(lane, (busy.get(lane) ?? 0) + 1);

    const { letters, deferred } = await claim(db, { limit, busy }, clock.now());
    for (const letter of letters) this.#inFlight.set(letter, this.#attempt(letter));
    if (deferred || letters.length === limit) void this.#chore.wake();
  }

  async #attempt(letter: Letter): Promise<void> {
    const { clock, log } = this.#dependencies;
    const outcome = await this.#send(letter).catch((error: unknown) => {
      // Only its name: the message could quote a destination.
      log.error({ letter: letter.id, cause: Object(error).name }, "A letter could not be sent");
      return failure("Something failed on our side.");
    });
    this.#inFlight.delete(letter);
    this.#results.push({ letter, outcome, endedAtMs: clock.now() });
    (letter.channel_id === null ? this.#attempts(outcome.status) : this.#channelAttempts(letter.kind, outcome.status))
      .count++;
    void this.#chore.wake();
  }

  async #send(letter: Letter): Promise<Outcome> {
    const { sender, switchboard, keys, clock } = this.#dependencies;
    const { id, body, is_verified: isVerified } = letter;
    if (letter.channel_id === null)
      return sender.send({ target: targetAt(letter.url), event: letter, secrets: [letter.secret], isVerified });
    const key = keys.get(letter.owner_id);
    if (!letter.has_access || key?.revoked || (key && keys.paymentDue(key, clock.now())))
      return { ...failure("It was not sent, since its key or account was blocked."), ending: "message" };
    const parcel = { id, message: JSON.parse(body), staleAtMs: letter.stale_at.getTime(), isVerified };
    return switchboard.send({ ...letter, id: letter.channel_id }, parcel);
  }
}
