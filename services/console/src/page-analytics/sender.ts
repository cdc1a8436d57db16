import { Chore, type ChoreContext } from "@tickwell/core/chores";
import { HITS_PER_MESSAGE, type Hit, type HitOutlet, hitsMessage } from "@tickwell/core/visits";

const SEND_EVERY_MS = 1000;
export const MAX_WAITING = 5000;
/** With more messages than this in the queue, the writer is behind, and is left to its usage. */
export const MAX_BACKLOG = 100;

/** Sends at most one message a second, however many views come. What waits is in memory, and a crash loses it. */
export class HitSender {
  readonly #outlet: HitOutlet;
  readonly #chore: Chore;
  readonly #waiting: Hit[] = [];
  #isFailing = false;

  constructor(outlet: HitOutlet, context: ChoreContext) {
    this.#outlet = outlet;
    this.#chore = new Chore("page analytics", SEND_EVERY_MS, context, () => this.#send());
  }

  /** False if there is no room, and it was dropped. */
  add(hit: Hit): boolean {
    if (this.#waiting.length >= MAX_WAITING) return false;
    this.#waiting.push(hit);
    return true;
  }

  close(): Promise<void> {
    return this.#chore.stop(() => this.#send());
  }

  async #send(): Promise<void> {
    if (this.#waiting.length === 0) return;
    try {
      if ((await this.#outlet.size()) > MAX_BACKLOG) return;
      const hits = this.#waiting.slice(0, HITS_PER_MESSAGE);
      await this.#outlet.send(hitsMessage(hits));
      this.#waiting.splice(0, hits.length);
      this.#isFailing = false;
    } catch (error) {
      // An outage is logged once.
      if (this.#isFailing) return;
      this.#isFailing = true;
      throw error;
    }
  }
}
