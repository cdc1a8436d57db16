import type { Clock } from "../clock/index.ts";
import type { Refusal } from "../errors/index.ts";
import { TokenBucket } from "../limits/token-bucket.ts";
import type { ChangeFeed, Topic } from "./change-feed.ts";

/** How often unknown names may make the node ask Postgres for news, however many are presented. */
const RECHECKS = { perSecond: 1, burst: 5 };
/** Past either bound, a name is judged on what the node already knows. */
const MAX_WAITING = 1000;
const MAX_WAIT_MS = 1000;

interface Options {
  changes: ChangeFeed;
  topic: Topic;
  clock: Clock;
  /** For when Postgres cannot say. */
  uncheckable: Refusal;
}

/** A new row's first use can overtake the announcement of its creation. This gives a mirror one more look. */
export class Recheck {
  readonly #options: Options;
  readonly #budget: TokenBucket;
  #waiting = 0;

  constructor(options: Options) {
    this.#options = options;
    this.#budget = new TokenBucket(RECHECKS.perSecond, RECHECKS.burst, options.clock.now());
  }

  lookAgain<T>(find: () => T | undefined, unknown: Refusal): Refusal | Promise<T | Refusal> {
    const { changes, topic, clock, uncheckable } = this.#options;
    if (!changes.connected) return uncheckable;
    if (this.#waiting >= MAX_WAITING) return unknown;
    const news = this.#budget.take(clock.now()) ? changes.refresh(topic) : changes.pending(topic);
    if (!news) return unknown;

    this.#waiting++;
    return new Promise<Refusal>((resolve) => {
      const cancel = clock.after(MAX_WAIT_MS, () => resolve(uncheckable));
      news
        .then(
          () => resolve(unknown),
          () => resolve(uncheckable),
        )
        .finally(() => {
          cancel();
          this.#waiting--;
        });
    }).then((otherwise) => find() ?? otherwise);
  }
}
