import type { Clock } from "@tickwell/core/clock";
import type { Market } from "@tickwell/feeds";
import { History, SAMPLE_MS, type Sample, sparklinesJson } from "./history.ts";
import { SharedBody } from "./shared-body.ts";
import { Snapshot } from "./snapshot.ts";

interface Edition {
  /** Which span of `refreshSeconds` it was made in. */
  period: string;
  snapshot: Snapshot;
  samples: readonly Sample[];
}

/** What the market page shows. All of it changes together, once in `refreshSeconds`, and only if someone looks. */
export class Board implements Disposable {
  refreshSeconds = 1;
  readonly #market: Market;
  readonly #clock: Clock;
  readonly #history = new History();
  readonly #sparklines = new WeakMap<readonly Sample[], SharedBody>();
  #edition: Edition | undefined;
  readonly #stopSampling: () => void;

  constructor(market: Market, clock: Clock) {
    this.#market = market;
    this.#clock = clock;
    this.#stopSampling = clock.every(SAMPLE_MS, () => this.#history.sample(market, clock.now()));
  }

  [Symbol.dispose](): void {
    this.#stopSampling();
  }

  get snapshot(): Snapshot {
    return this.#current().snapshot;
  }

  get sparklines(): SharedBody {
    const { snapshot, samples } = this.#current();
    const body = this.#sparklines.get(samples) ?? new SharedBody(sparklinesJson(samples, snapshot.assets));
    this.#sparklines.set(samples, body);
    return body;
  }

  #current(): Edition {
    const nowMs = this.#clock.now();
    const period = `${this.refreshSeconds} ${Math.floor(nowMs / 1000 / this.refreshSeconds)}`;
    if (this.#edition?.period !== period) {
      const snapshot = new Snapshot(this.#market, nowMs, this.refreshSeconds);
      this.#edition = { period, snapshot, samples: this.#history.samples };
    }
    return this.#edition;
  }
}
